package dev.thrill.language.intake;

import static dev.thrill.language.intake.Uploads.C;
import static dev.thrill.language.intake.Uploads.JAVA;
import static dev.thrill.language.intake.Uploads.read;
import static dev.thrill.language.intake.Uploads.refusal;
import static dev.thrill.language.intake.Uploads.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.text.Listing;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ZippedProjectTest {
    private static final Source PRIMES = new Source("java", "Primes.java", JAVA);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "__MACOSX/lab/._Primes.java",
                "lab/._Primes.java",
                "lab/.history/Primes_1.java",
                "lab/src/module-info.java",
                "lab/.mvn/wrapper/MavenWrapperDownloader.java",
                "lab/venv/bin/activate_this.py",
                "lab/bin/Primes.class",
                "lab/cmake-build-debug/CMakeFiles/3.28/CompilerIdC/CMakeCCompilerId.c",
                "lab/src/test/java/AppTest.java",
                "lab/Primes.java~",
                "lab/out/production/Primes.java",
                "lab/report.docx",
                "lab/README.txt",
                "lab/old.java/"
            })
    void looksPastWhatElseAProjectHolds(String other) throws Exception {
        assertThat(read("lab.zip", zip(JAVA, other, "lab/src/Primes.java"))).isEqualTo(PRIMES);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"lab\\src\\Primes.java", "./Primes.java", "../Primes.java", "test/Primes.java", "课程/Primes.java"
            })
    void findsTheSourceUnderAnyPath(String path) throws Exception {
        assertThat(read("lab.ZIP", zip(Charset.forName("GBK"), utf8(JAVA), path)))
                .isEqualTo(PRIMES);
    }

    @Test
    void treatsTheFileInsideLikeAnyOther() throws Exception {
        byte[] wide = JAVA.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16);
        assertThat(read("Primes.java", zip(StandardCharsets.UTF_8, wide, "answer.txt")))
                .isEqualTo(new Source("java", "answer.txt", JAVA));
        assertThat(refusal("lab.zip", zip("{\\rtf1 class}", "Primes.java"))).contains("Primes.java is rich text");
        assertThat(refusal("lab.zip", zip(StandardCharsets.UTF_8, zip(JAVA, "A.java"), "inner.zip")))
                .contains("inside a zip");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Main.java Sieve.java                 | 2 main files (Main.java, Sieve.java)
            a.pdf b.png                          | no source file (a.pdf, b.png)
            lab/                                 | an empty zip
            META-INF/MANIFEST.MF Primes.class    | compiled Java classes
            [Content_Types].xml word/document.xml | a Word document
            mimetype META-INF/manifest.xml       | LibreOffice
            Index/Document.iwa preview.jpg       | Pages
            """)
    void saysWhatItFoundInstead(String paths, String reason) throws IOException {
        assertThat(refusal("lab.zip", zip(JAVA, paths.split(" ")))).contains(reason);
    }

    @Test
    void takesAHeaderOnlyIfTheProgramNeedsIt() throws Exception {
        Upload files = Bundle.of(List.of(
                new Upload("main.c", utf8("#include \"sieve.h\"\n" + C)), new Upload("sieve.h", utf8("int f();"))));
        assertThat(Listing.of(SourceIntake.read(files).text()).files())
                .extracting(Listing.File::path)
                .containsExactly("main.c", "sieve.h");
        assertThat(read("lab.zip", zip(C, "main.c", "sieve.h")).text()).isEqualTo(C);
    }

    @Test
    void limitsEntriesAndSizes() throws Exception {
        String[] paths = IntStream.rangeClosed(0, ZippedProject.MAX_ENTRIES)
                .mapToObj(index -> index == 0 ? "Primes.java" : index + "/")
                .toArray(String[]::new);
        assertThat(read("lab.zip", zip(JAVA, Arrays.copyOf(paths, ZippedProject.MAX_ENTRIES))))
                .isEqualTo(PRIMES);
        assertThat(refusal("lab.zip", zip(JAVA, paths))).contains("more than 5000 entries");
        assertThat(refusal("lab.zip", zip(" ".repeat(20 << 20), "Primes.java"))).contains("256 KiB");
        assertThat(refusal("lab.zip", Arrays.copyOf(zip(JAVA, "Primes.java"), SourceIntake.MAX_UPLOAD_BYTES + 1)))
                .contains("8 MiB");
    }

    @Test
    void namesAPassword() throws IOException {
        byte[] zip = zip(JAVA, "Primes.java");
        int flags = new String(zip, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 8;
        zip[flags] |= 1;
        assertThat(refusal("lab.zip", zip)).contains("password");
    }

    @Test
    void aDamagedZipIsRefusedOrGivesTheSameProgram() throws IOException {
        byte[] zip = zip(JAVA, "lab/", "lab/Primes.java");
        for (int at = 4; at < zip.length; at++) {
            assertThat(refusal("lab.zip", Arrays.copyOf(zip, at))).contains("damaged");
            for (int flipped : new int[] {0x01, 0x08, 0x80, 0xff}) {
                byte[] damaged = zip.clone();
                damaged[at] ^= (byte) flipped;
                try {
                    assertThat(read("lab.zip", damaged).text()).isEqualTo(JAVA);
                } catch (RejectedUploadException refused) {
                    assertThat(refused.reason()).containsAnyOf("zip", "is empty");
                }
            }
        }
    }

    private static byte[] zip(String content, String... paths) throws IOException {
        return zip(StandardCharsets.UTF_8, utf8(content), paths);
    }

    private static byte[] zip(Charset names, byte[] content, String... paths) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes, names)) {
            for (String path : paths) {
                zip.putNextEntry(new ZipEntry(path));
                zip.write(content, 0, path.endsWith("/") ? 0 : content.length);
            }
        }
        return bytes.toByteArray();
    }
}
