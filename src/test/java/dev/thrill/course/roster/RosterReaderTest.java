package dev.thrill.course.roster;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RosterReaderTest {
    private static final String PLAIN = """
            username,name,email
            zexample,Zoë Example,zexample@example.edu
            sosample,Seán O'Sample,sosample@example.edu
            mtest,María José Test-Núñez,mtest@example.edu
            """;

    @ParameterizedTest
    @ValueSource(strings = {"plain.csv", "spreadsheet.csv", "canvas.csv", "moodle.csv", "blackboard.xls"})
    void everySampleGivesTheSameStudents(String name) throws IOException {
        assertTheThree(read(SampleRosters.file(name), null));
    }

    @Test
    void keepsLeadingZerosAndGroups() throws IOException {
        assertThat(read(SampleRosters.file("canvas.csv"), null).students())
                .startsWith(new RosterStudent("zexample", "Zoë Example", null, "0012345", List.of("Tutorial 1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void honoursEveryByteOrderMark(String encoding) {
        assertTheThree(read(("\ufeff" + PLAIN).getBytes(Charset.forName(encoding)), null));
    }

    @ParameterizedTest
    @CsvSource({"UTF-16LE,0", "UTF-16BE,0", "windows-1252,1", "x-MacRoman,1", "IBM850,1"})
    void recognisesUnmarkedEncodingsAndSaysWhenItGuessed(String encoding, int notes) {
        Roster roster = read(PLAIN.getBytes(Charset.forName(encoding)), null);

        assertTheThree(roster);
        assertThat(roster.notes()).hasSize(notes);
    }

    @ParameterizedTest
    @CsvSource({"windows-1251,Анна Пример", "windows-1250,Michał Przykład", "GBK,王小明", "Shift_JIS,山田太郎", "EUC-KR,홍길동"})
    void asksForAnEncodingThatItCannotTell(String encoding, String name) {
        byte[] file = ("username,name\nplain,Plain\nanna," + name).getBytes(Charset.forName(encoding));

        assertThat(read(file, null).problems()).singleElement().asString().contains("Row 3", "encoding");
        assertThat(read(file, encoding).students().get(1).name()).isEqualTo(name);
    }

    static Stream<String> layouts() {
        return Stream.of(
                PLAIN.replace("\n", "\r"),
                PLAIN.replace(',', '|'),
                "sep=:\n" + PLAIN.replace(',', ':'),
                "Algorithms, semester 1\nExported, by staff\n\n" + PLAIN.replace(',', ';') + ";;\n \n",
                "```csv\n" + PLAIN + "# checked, twice\n```",
                PLAIN + PLAIN,
                PLAIN.replace(",", ", ").replace("Zoë Example", "\"Example, Zoë\""),
                PLAIN.replace("'", "’").replace(" ", "\u00a0").replace("Example", "Example\0"),
                Normalizer.normalize(PLAIN, Normalizer.Form.NFD),
                """
                Vorname\tNachname\tE-Mail-Adresse
                Zoë\tExample\tZoë <ZExample@example.edu>
                Seán\tO'Sample\tmailto:sosample@example.edu
                María José\tTest-Núñez\tmtest@example.edu
                """,
                """
                Student,ID,SIS User ID,SIS Login ID,Section,Primes (123)
                ,,,,,Manual Posting
                    Puntos posibles,,,,,10.00
                "Example, Zoë",40,,zexample@example.edu,Tutorial 1,
                "O'Sample, Seán",41,,sosample,Tutorial 1,
                "Test-Núñez, María José",42,,mtest,Tutorial 1,
                "Student, Test",43,,0123456789abcdef0123456789abcdef01234567,Tutorial 1,
                """);
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void readsOtherLayouts(String text) {
        assertTheThree(read(text.getBytes(UTF_8), null));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            username,name/a1,Example, Zoë                  | Row 2: it has more cells
            username,name/a1,"Zoë/b2,"Seán"                | Row 2: a quotation mark is opened
            username,name/a1,Zoë//A1,Seán                  | Row 4: the username a1 is also in row 2
            email/a1@example.edu/a1@example.org            | Row 3: the username a1 is also in row 2
            username,name/,Zoë                             | Row 2: it has no username
            username,name/zoë example,Zoë                  | Row 2: "zoë example" cannot be a username
            username,name/a1,Zoë/total,                    | Row 3: it holds only "total"
            name,email/Zoë,example.edu                     | Row 2: "example.edu" is not an e-mail address
            username,username/a1,b2                        | Row 2: two columns with one heading
            username,student id/a1,1.23E+11                | Row 2: a spreadsheet has rounded
            username,student id/a1,007/b2,007              | Row 3: the student number 007 is also in row 2
            name,student id/Zoë,007                        | Row 1: no column is headed Username or Email
            username,name                                  | Row 1: there are no students
            a1,Zoë                                         | None of the first 50 rows has a heading
            """)
    void namesTheRowAndTheCause(String rows, String problem) {
        Roster roster = read(rows.replace('/', '\n').getBytes(UTF_8), null);

        assertThat(roster.problems()).singleElement().asString().startsWith(problem);
    }

    @Test
    void aStrayByteDoesNotGarbleEveryName() {
        byte[] file = (PLAIN + "x1,Ren?,x1@example.edu").getBytes(UTF_8);
        file[file.length - 16] = (byte) 0xe9;

        assertThat(read(file, null).problems()).singleElement().asString().contains("Row 5", "UTF-8");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void readsWorkbooksAsTheyAreDisplayed(boolean xlsx) throws IOException {
        Workbook workbook = WorkbookFactory.create(xlsx);
        SampleRosters.addSheet(workbook, "Cover", "Algorithms");
        Sheet sheet = SampleRosters.addSheet(workbook, "Class", PLAIN.replace("email", "email,Student ID"));
        CellStyle padded = workbook.createCellStyle();
        padded.setDataFormat(workbook.createDataFormat().getFormat("0000000"));
        sheet.getRow(1).createCell(3).setCellValue(12345);
        sheet.getRow(1).getCell(3).setCellStyle(padded);
        sheet.getRow(2).createCell(3).setCellValue(202600012346d);
        sheet.getRow(3).createCell(3).setCellValue("0012347");

        Roster roster = read(SampleRosters.saved(workbook), null);

        assertTheThree(roster);
        assertThat(roster.students())
                .map(RosterStudent::studentNumber)
                .containsExactly("0012345", "202600012346", "0012347");
        assertThat(roster.notes()).containsExactly("Only the sheet \"Class\" was read.");
    }

    @Test
    void refusesWhatIsTooLarge() throws IOException {
        ByteArrayOutputStream bomb = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bomb)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[13 << 20]);
        }

        assertThat(read(bomb.toByteArray(), null).problems().get(0)).contains("unpacks to more");
        assertThat(read("\n".repeat(60_000).getBytes(UTF_8), null).problems().get(0))
                .contains("more than 50000 rows");
    }

    @Test
    void damagedFilesGiveStudentsOrAProblem() throws IOException {
        Workbook workbook = WorkbookFactory.create(true);
        SampleRosters.addSheet(workbook, "Class", PLAIN);
        byte[][] samples = {
            SampleRosters.saved(workbook), SampleRosters.file("canvas.csv"), SampleRosters.file("blackboard.xls")
        };
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            byte[] sample = samples[trial % samples.length];
            byte[] file =
                    Arrays.copyOf(sample, random.nextBoolean() ? sample.length : 1 + random.nextInt(sample.length));
            file[random.nextInt(file.length)] = (byte) random.nextInt();

            Roster roster = read(file, null);

            assertThat(roster.students().size() + roster.problems().size()).isPositive();
        }
    }

    private static Roster read(byte[] file, @Nullable String encoding) {
        return RosterReader.read(file, new ReadingOptions(encoding, Map.of()), List.of());
    }

    private static void assertTheThree(Roster roster) {
        assertThat(roster.problems()).isEmpty();
        assertThat(roster.students())
                .extracting(RosterStudent::username, RosterStudent::name)
                .containsExactly(
                        tuple("zexample", "Zoë Example"),
                        tuple("sosample", "Seán O'Sample"),
                        tuple("mtest", "María José Test-Núñez"));
    }
}
