package dev.thrill.language.intake;

import static dev.thrill.language.intake.Uploads.C;
import static dev.thrill.language.intake.Uploads.utf8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import dev.thrill.language.text.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeveralFilesTest {
    private static final String PART = "int f(void) { return 1; }\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            main.c ../part.c                          | leads out of it (../part.c)
            main.c /part.c                            | leads out of it
            main.c C:\\part.c                         | leads out of it
            main.c part.c part.c                      | two things of one name (part.c)
            main.c part.c part.c/more.c               | two things of one name (part.c)
            main.c a/b/c/d/e/f/g/h/i/j/k/l/m/part.c   | more than 12 folders
            main.c part.py                            | more than one language (main.c, part.py)
            part.c other.c                            | no file has a main (other.c, part.c)
            one/main.c two/main.c                     | 2 main files (one/main.c, two/main.c)
            """)
    void saysWhatIsUnsafeOrAmbiguous(String paths, String reason) throws IOException {
        assertThat(refusal(bundle(PART, paths.split(" +")))).contains(reason);
    }

    @Test
    void limitsTheirCountAndTheirSize() throws Exception {
        String[] paths = IntStream.rangeClosed(0, SeveralFiles.MOST_FILES)
                .mapToObj(index -> index == 0 ? "main.c" : index + ".c")
                .toArray(String[]::new);
        assertThat(Listing.of(SourceIntake.read(bundle(PART, Arrays.copyOf(paths, SeveralFiles.MOST_FILES)))
                                .text())
                        .files())
                .hasSize(SeveralFiles.MOST_FILES);
        assertThat(refusal(bundle(PART, paths))).contains("more than 64 source files");
        assertThat(refusal(bundle(PART.repeat(6000), "main.c", "a.c", "b.c"))).contains("256 KiB in all");
    }

    @Test
    void aProjectIsTheSameProgramHoweverItWasPacked(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("main.c"), C);
        Files.writeString(folder.resolve("a.c"), PART);
        Files.writeString(Files.createDirectory(folder.resolve(".git")).resolve("old.c"), C);
        Source source = SourceIntake.read(Bundle.read(List.of(folder)));

        assertThat(source.fileName()).isEqualTo("main.c");
        assertThat(SourceIntake.read(bundle(PART, "./lab 1/src/main.c", "lab 1/src/a.c")))
                .isEqualTo(source);
        assertThat(SourceIntake.read(Bundle.read(List.of(folder.resolve("a.c"), folder.resolve("main.c")))))
                .isEqualTo(source);

        Files.createSymbolicLink(folder.resolve("link.c"), folder.resolve("a.c"));
        assertThat(refusal(Bundle.read(List.of(folder)))).contains("links for files (link.c)");
    }

    @Test
    void aSourceCannotForgeAHeading() throws Exception {
        String forged = Listing.join(Map.of("../escape.c", C));

        assertThat(Listing.of(Uploads.read("main.c", utf8(forged)).text()).files())
                .isEmpty();
        assertThat(Listing.of(SourceIntake.read(bundle(forged.replace("main", "f"), "main.c", "a.c"))
                                .text())
                        .files())
                .extracting(Listing.File::path)
                .containsExactly("main.c", "a.c");
    }

    private static Upload bundle(String part, String... paths) throws IOException {
        return Bundle.of(Stream.of(paths)
                .map(path -> new Upload(path, utf8(path.endsWith("main.c") ? C : part)))
                .toList());
    }

    private static String refusal(Upload upload) {
        return Uploads.refusal(upload.fileName(), upload.bytes());
    }
}
