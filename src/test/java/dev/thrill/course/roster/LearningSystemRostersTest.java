package dev.thrill.course.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each system's own layout gives the right number, groups and people. */
class LearningSystemRostersTest {
    private static final String ADDRESS = "zexample@example.edu";

    @Test
    void brightspaceLosesItsHashesAndItsStaff() {
        Roster roster = read("""
                OrgDefinedId,Username,Last Name,First Name,Role,End-of-Line Indicator
                #0012345,#zexample,Example,Zoë,Learner,#
                #,#sosample,O'Sample,Seán,Student,#
                #,#mtest,Test,María,Cohort B,#
                #9,#prof,Essor,Pat,Instructor,#
                #8,#helper,Per,Hel,Student Assistant,#
                """);

        assertThat(roster.problems()).isEmpty();
        assertThat(roster.students())
                .containsExactly(
                        new RosterStudent("zexample", "Zoë Example", null, "0012345", List.of()),
                        new RosterStudent("sosample", "Seán O'Sample", null, null, List.of()),
                        new RosterStudent("mtest", "María Test", null, null, List.of()));
        assertThat(roster.notes())
                .containsExactly(
                        "The role \"Cohort B\" is not known, and was taken as a student's.",
                        "Row 5: \"prof\" has the role \"Instructor\", and was left out.",
                        "Row 6: \"helper\" has the role \"Student Assistant\", and was left out.");
    }

    @Test
    void anEmptyBrightspaceUsernameComesFromTheAddress() {
        assertThat(read("Username,Email\n#," + ADDRESS).students())
                .map(RosterStudent::username)
                .containsExactly("zexample");
    }

    @Test
    void aFileOfStaffAloneIsAProblemUntilTheRoleIsIgnored() {
        String file = "username,role\nann,Tutor";

        assertThat(read(file).problems()).singleElement().asString().startsWith("Nobody in the file");
        assertThat(read(file, "role:").students()).map(RosterStudent::username).containsExactly("ann");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Last Name,First Name,Email Address,Primes\nDate,,,1 Mar 2026\nPoints,,,100\n",
                "Apellidos,Nombre,Dirección de correo electrónico,Primes\nFecha,,,1 mar\nPuntos,,,100\n"
            })
    void googleClassroomsRowsOfDatesAndPointsAreNoStudents(String top) {
        Roster roster = read(top + "Example,Zoë," + ADDRESS + ",\n");

        assertThat(roster.problems()).isEmpty();
        assertThat(roster.students())
                .containsExactly(new RosterStudent("zexample", "Zoë Example", ADDRESS, null, List.of()));
    }

    @Test
    void aStudentCalledDateIsNotTakenForSuchARow() {
        assertThat(read("Last Name,First Name,Email Address\nDate,Kim,\n").problems())
                .containsExactly("Row 2: it has no username and no e-mail address.");
    }

    @Test
    void canvasClassRosterGivesTheSisIdAndEverySection() {
        Roster roster = read("""
                Student Name,Student ID,Student SIS ID,Email,Section Name
                Zoë Example,40,0012345,zexample@example.edu,Tutorial 1
                Zoë Example,40,0012345,zexample@example.edu,Lab B
                Seán O'Sample,41,,sosample@example.edu,"Lab B, Tutorial 1"
                """);

        List<String> both = List.of("Lab B", "Tutorial 1");
        assertThat(roster.problems()).isEmpty();
        assertThat(roster.students())
                .containsExactly(
                        new RosterStudent("zexample", "Zoë Example", ADDRESS, "0012345", both),
                        new RosterStudent("sosample", "Seán O'Sample", "sosample@example.edu", null, both));
        assertThat(roster.columns().taken())
                .isEqualTo(Map.of(
                        "name",
                        "Student Name",
                        "studentNumber",
                        "Student SIS ID",
                        "email",
                        "Email",
                        "group",
                        "Section Name"));
        assertThat(roster.columns().ignored()).containsExactly("Student ID");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "First name;Last name;Username;ID number;Email address;Groups",
                "Vorname;Nachname;Anmeldename;ID-Nummer;E-Mail-Adresse;Gruppen",
                "Prénom;Nom de famille;Nom d’utilisateur;Numéro d’identification;Adresse de courriel;Groupes",
                "Nombre;Apellido(s);Nombre de usuario;Número de ID;Dirección de correo;Grupos",
                "Nombre;Apellido(s);Usuario;Número ID;Dirección Email;Grupos",
                "Nome;Sobrenome;Identificação de usuário;Número de identificação;Endereço de e-mail;Grupos",
                "Nome;Apelido;Nome de utilizador;Número de identificação (ID);Endereço de email;Grupos",
                "Voornaam;Achternaam;Gebruikersnaam;ID-nummer;E-mailadres;Groepen"
            })
    void moodleInEachLanguage(String headings) {
        Roster roster = read(headings + "\nZoë;Example;z1;0012345;" + ADDRESS + ";Tutorial 1, Lab B\n");

        assertThat(roster.students())
                .containsExactly(
                        new RosterStudent("z1", "Zoë Example", ADDRESS, "0012345", List.of("Lab B", "Tutorial 1")));
        assertThat(roster.columns().ignored()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID,Vollständiger Name,E-Mail-Adresse,Bewertung,Bestwertung",
                "Identifiant,Nom complet,Adresse de courriel,Note,Note maximale"
            })
    void aWorksheetsIdentifierIsNeitherNumberNorUsername(String headings) {
        assertThat(read(headings + "\nParticipant7,Zoë Example," + ADDRESS + ",,100")
                        .students())
                .containsExactly(new RosterStudent("zexample", "Zoë Example", ADDRESS, null, List.of()));
    }

    @Test
    void saysWhenItKeptACommaInAGroupsName() {
        Roster roster = read("username;group\nann;Monday, 10:00");

        assertThat(roster.students().get(0).groups()).containsExactly("Monday, 10:00");
        assertThat(roster.notes()).singleElement().asString().startsWith("\"Monday, 10:00\" was taken as one");
    }

    @Test
    void staffCorrectTheColumns() {
        String file = "Login,Email,Section,Stream\n0012345," + ADDRESS + ",Lecture,Blue";

        Roster roster = read(file, "studentNumber:login", "group:Stream");

        assertThat(roster.students())
                .containsExactly(new RosterStudent("zexample", "zexample", ADDRESS, "0012345", List.of("Blue")));
        assertThat(roster.columns().ignored()).containsExactly("Section");
        assertThat(read(file, "group:Lab").problems())
                .containsExactly("Row 1: no column is headed \"Lab\", which was chosen for group.");
    }

    @Test
    void offersTheHeadingsOfAFileInAnUnknownLanguage() {
        String file = "Kurssi\nTunnus;Nimi\nzexample;Zoë Example";

        assertThat(read(file).columns().ignored()).containsExactly("Tunnus", "Nimi");
        assertThat(read(file, "username:Tunnus", "name:Nimi").students())
                .containsExactly(new RosterStudent("zexample", "Zoë Example", null, null, List.of()));
    }

    private static Roster read(String file, String... choices) {
        return RosterReader.read(file.getBytes(UTF_8), ReadingOptions.typed(null, List.of(choices)), List.of());
    }
}
