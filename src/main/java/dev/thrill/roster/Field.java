package dev.thrill.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/** What a column of a class list can hold, with the headings that announce it, the most telling first. */
public enum Field {
    USERNAME("username sisloginid loginid login loginname netid unikey userid user uid studentusername studentlogin"
            + " accountname benutzername anmeldename nomdutilisateur identifiant nombredeusuario usuario"),
    EMAIL("email emailaddress studentemail studentemailaddress universityemail schoolemail primaryemail mail emailid"
            + " emailadresse adressedecourriel adresseemail courriel direcciondecorreo correoelectronico correo"),
    FULL_NAME("fullname name studentname student displayname sortablename lastnamefirstname nombrecompleto"),
    GIVEN_NAME("firstname firstnames givenname givennames forename forenames first vorname prenom nombre"),
    FAMILY_NAME("lastname surname familyname last nachname nomdefamille nom apellidos apellido"),
    STUDENT_NUMBER("studentnumber studentid studentno studentidnumber sisuserid idnumber orgdefinedid sid"
            + " matriculationnumber matrikelnummer id"),
    GROUP("group groups tutorialgroup tutorial labgroup groupname section sections gruppe groupe grupo");

    private final String headings;

    Field(String headings) {
        this.headings = headings;
    }

    List<String> headings() {
        return List.of(headings.split(" "));
    }

    /** A heading without its case, accents, spaces, punctuation and remarks in brackets. */
    static String key(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\((s|required|optional)\\)|[^\\p{L}\\p{N}]", "");
    }
}
