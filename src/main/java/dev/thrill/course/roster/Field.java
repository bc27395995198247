package dev.thrill.course.roster;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;

/**
 * What a column of a class list can hold, with the headings that announce it, the most telling first. They are in
 * English, German, French, Spanish, Portuguese and Dutch.
 */
public enum Field {
    USERNAME("username", "Username", """
            username sisloginid loginid login loginname netid unikey userid user uid studentusername studentlogin
            accountname benutzername anmeldename nomdutilisateur identifiant nombredeusuario usuario
            identificacaodeusuario nomedeusuario nomedeutilizador gebruikersnaam"""),
    EMAIL("email", "E-mail", """
            email emailaddress studentemail studentemailaddress universityemail schoolemail primaryemail mail emailid
            emailadresse adressedecourriel adresseemail adressecourriel adressedemessagerie courriel
            direcciondecorreo direcciondecorreoelectronico direccionemail correoelectronico correo
            enderecodeemail emailadres"""),
    FULL_NAME("name", "Whole name", """
            fullname name studentname student displayname sortablename lastnamefirstname vollstandigername nomcomplet
            nombrecompleto nomecompleto volledigenaam naam"""),
    GIVEN_NAME("givenName", "Given name", """
            firstname firstnames givenname givennames forename forenames first vorname prenom nombre nomeproprio nome
            voornaam"""),
    FAMILY_NAME("familyName", "Family name", """
            lastname surname familyname last nachname nomdefamille nom apellidos apellido sobrenome apelido
            achternaam"""),
    STUDENT_NUMBER("studentNumber", "Student number", """
            studentnumber studentsisid studentid studentno studentidnumber sisuserid idnumber orgdefinedid sid
            matriculationnumber matrikelnummer studentnummer idnummer numerodetudiant numerodidentification numerodeid
            numeroid numerodeidentificacion numerodeidentificacao numerodeidentificacaoid id"""),
    GROUP("group", "Groups", """
            group groups tutorialgroup tutorial labgroup groupname section sections sectionname gruppe gruppen
            groupe groupes grupo grupos groep groepen"""),
    ROLE("role", "Role", "role roles rolename rolle rollen rol papel papeis");

    private final String id;
    private final String label;
    private final String headings;

    Field(String id, String label, String headings) {
        this.id = id;
        this.label = label;
        this.headings = headings.replace('\n', ' ');
    }

    /** Its name in the API. */
    public String id() {
        return id;
    }

    public String label() {
        return label;
    }

    List<String> headings() {
        return List.of(headings.split(" "));
    }

    /** A heading without its case, accents, spaces, punctuation and remarks in brackets. */
    public static String key(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFKD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("\\((s|required|optional)\\)|[^\\p{L}\\p{N}]", "");
    }
}
