package dev.thrill.language.intake;

import static dev.thrill.language.intake.Uploads.C;
import static dev.thrill.language.intake.Uploads.JAVA;
import static dev.thrill.language.intake.Uploads.read;
import static dev.thrill.language.intake.Uploads.refusal;
import static dev.thrill.language.intake.Uploads.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.language.Source;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceIntakeTest {
    private static final Path SAVED = Path.of("src/test/resources/as-saved");
    private static final Path PROGRAMS = Path.of("src/test/resources/more-programs");

    @ParameterizedTest
    @CsvSource({
        "bom/Primes.java, java, class", "utf16/Primes.java, java, class", "cp1252/Primes.java, java, compté jusqu’à n",
        "gbk/Primes.java, java, 计算小于 n 的质数个数", "package/Week3.java, java, package", "decoy/Counter.java, java, class",
        "renamed/Primes (1).java, java, class", "upper/PRIMES.C, c, #include", "pybom/primes.py, python, print",
        "zip/lab.zip, java, class", "prompt/Primes.java, java, class", "args/Primes.java, java, args[0]",
        "quotes/Primes.java, java, “”"
    })
    void readsTheSavedSamples(String file, String language, String excerpt) throws Exception {
        Source source = read(file, Files.readAllBytes(SAVED.resolve(file)));
        assertThat(source.language()).isEqualTo(language);
        assertThat(source.text()).contains(excerpt).doesNotContain("\r", "\ufeff", "\ufffd", "\0");
    }

    @ParameterizedTest
    @CsvSource({"rtf/Primes.java, is rich text", "empty/Primes.java, is empty"})
    void refusesTheSavedSamplesThatAreNotPrograms(String file, String reason) throws IOException {
        assertThat(refusal(file, Files.readAllBytes(SAVED.resolve(file)))).startsWith("Primes.java " + reason);
    }

    @Test
    void knowsEachProgramsLanguageWithAndWithoutItsName() throws Exception {
        List<String> rows = Files.readAllLines(PROGRAMS.resolve("labels.tsv"));
        assertThat(rows).hasSizeGreaterThan(40);
        for (String row : rows.subList(1, rows.size())) {
            String file = row.split("\t")[1];
            String language = file.substring(file.lastIndexOf('.') + 1).replace("py", "python");
            byte[] bytes = Files.readAllBytes(PROGRAMS.resolve(file));
            assertThat(read(file, bytes).language()).as(file).isEqualTo(language);
            assertThat(read("Untitled.txt", bytes).language()).as(file).isEqualTo(language);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "Primes.java.txt, java",
        "PRIMES.JAVA, java",
        "Primes.java (1).TXT, java",
        "素数．ｐｙ, python",
        "a.c.py, python",
        "a.CPP, cpp",
        "a.cc, cpp",
        "a.c++, cpp",
        "a.c~, c",
        "a.py.bak, python",
        "week.3.c, c",
        ".java, java"
    })
    void findsTheEndingThatWasMeant(String name, String language) throws Exception {
        assertThat(read(name, utf8("x = 1;")).language()).isEqualTo(language);
    }

    @Test
    void letsPlainContentOverruleTheName() throws Exception {
        assertThat(read("primes.py", utf8(JAVA)).language()).isEqualTo("java");
        assertThat(read("Main.java", utf8(C)).language()).isEqualTo("c");
        assertThat(read("primes.c", utf8("#include <vector>\n" + C)).language()).isEqualTo("cpp");
        assertThat(read("primes.cpp", utf8(C)).language()).isEqualTo("cpp");
        assertThat(read("a.py", utf8("'''\n" + JAVA + "'''\nprint(4)\n")).language())
                .isEqualTo("python");
    }

    @Test
    void showsAShortNameWithoutFoldersOrControls() throws Exception {
        assertThat(read("C:\\Users\\Zoe\u0308\\U\u0308b\u202eung\n.java", utf8(JAVA))
                        .fileName())
                .isEqualTo("Übung.java");
        assertThat(read("x".repeat(5000) + ".java", utf8(JAVA)).fileName())
                .hasSize(120)
                .endsWith("x.java");
        assertThat(read("", utf8(JAVA)).fileName()).isEqualTo("program");
    }

    @Test
    void takesASourceUpToTheLimitAndNoFurther() throws Exception {
        String full = JAVA + " ".repeat(SourceIntake.MAX_SOURCE_BYTES - JAVA.length());
        assertThat(read("A.java", utf8(full)).text()).isEqualTo(full);
        assertThat(refusal("A.java", utf8(full + " "))).contains("too large", "256 KiB");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", " \r\n\t", "\ufeff", "\ufeff\r\n"})
    void callsABlankFileEmpty(String text) throws Exception {
        assertThat(refusal("A.java", utf8(text))).contains("is empty");
        assertThat(refusal("A.java", text.getBytes("UTF-16"))).contains("is empty");
    }

    @ParameterizedTest
    @CsvSource({
        "255044462d312e37, PDF",
        "d0cf11e0a1b11ae1, Word",
        "7f454c46020101, compiled program",
        "4d5a90000300, compiled program",
        "cffaedfe0c000001, compiled program",
        "cafebabe00000002, compiled program",
        "a70d0d0a00000000, compiled Python",
        "526172211a0700, RAR",
        "377abcaf271c, 7-Zip",
        "1f8b0800, compressed archive",
        "000000186674797068656963, image",
        "4c0000000114020000, shortcut",
        "0005160700020000, macOS"
    })
    void namesABinaryFileByItsFirstBytes(String start, String kind) {
        assertThat(refusal("Primes.java", HexFormat.of().parseHex(start))).contains(kind);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpg", "gif", "bmp", "tiff"})
    void namesAnImageHoweverLarge(String format) throws IOException {
        ByteArrayOutputStream image = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(400, 400, BufferedImage.TYPE_INT_RGB), format, image);
        assertThat(refusal("Screenshot", image.toByteArray())).contains("is an image");
    }

    @Test
    void namesAClassFile() throws IOException {
        try (InputStream compiled = Uploads.class.getResourceAsStream("Uploads.class")) {
            assertThat(refusal("Primes.class", compiled.readAllBytes())).contains("compiled Java class", ".java");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Primes.java | <!DOCTYPE html><html><body>class A {} | web page
            a.ipynb     | { "cells": [] }                        | Jupyter notebook
            pom.xml     | <?xml version="1.0"?><project/>        | project file
            main.kt     | fun main() {}                          | Kotlin
            Program.cs  | class A { static void Main() {} }      | C#
            notes.txt   | The answer is 168.                     | neither its name nor its content
            """)
    void namesTextThatIsNotAProgramWeTake(String name, String text, String kind) {
        assertThat(refusal(name, utf8(text))).contains(kind);
    }

    @Test
    void callsRandomBytesBinary() {
        Random random = new Random(1);
        for (int trial = 0; trial < 30; trial++) {
            byte[] noise = new byte[200 + random.nextInt(3000)];
            random.nextBytes(noise);
            assertThat(refusal("Primes.java", noise)).contains("binary");
        }
        assertThat(refusal("Primes.java", new byte[4096])).contains("binary");
        assertThat(refusal("Primes.java", utf8(JAVA.replace("4", "\0")))).contains("line 3 holds a zero byte");
    }
}
