package dev.thrill.platform.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.thrill.authoring.SampleSet;
import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemSets;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetArchiveTest {
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private SampleSet set;

    @TempDir
    Path outside;

    private Path target;

    @BeforeEach
    void scaffold(@TempDir Path root) throws IOException {
        set = SampleSet.in(root, "words");
        target = outside.resolve("a/b/c");
        for (Map.Entry<String, Path> file : ProblemFolders.filesUnder(root).entrySet()) {
            files.put(file.getKey(), Files.readAllBytes(file.getValue()));
        }
    }

    static Stream<UnaryOperator<String>> waysOfZipping() {
        return Stream.of(
                path -> path, path -> "My course/" + path, path -> "./" + path, path -> path.replace('/', '\\'));
    }

    @ParameterizedTest
    @MethodSource("waysOfZipping")
    void unpacksToTheSameVersionHoweverItWasZipped(UnaryOperator<String> naming) throws IOException {
        files.put("__MACOSX/problem-sets/words/problem.yaml", new byte[3]);
        files.put("problem-sets/words/.DS_Store", new byte[3]);
        files.put("notes.txt", new byte[3]);

        assertThat(SetArchive.unpack(zip(naming), target)).isEqualTo("words");
        assertThat(ProblemSets.load(target, "words").version())
                .isEqualTo(set.load().version());
        assertThat(target.resolve("notes.txt")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "../escaped",
                "problem-sets/words/../../../escaped",
                "problem-sets\\words\\..\\..\\..\\escaped",
                "/problem-sets/words/escaped",
                "C:/escaped",
                "problem-sets/words/line\nbreak"
            })
    void refusesAnUnsafePathAndWritesNothing(String path) {
        files.put(path, new byte[1]);

        assertRefused("unsafe path");
        assertThat(outside).isEmptyDirectory();
    }

    @Test
    void refusesASymbolicLink() {
        files.put("problem-sets/words/data.link", "statement.md".getBytes(StandardCharsets.UTF_8));

        assertRefused("is a symbolic link");
    }

    @Test
    void refusesAFileThatIsAlsoAFolder() {
        files.put("problem-sets/words/statement.md/inside", new byte[1]);

        assertRefused("cannot be unpacked");
    }

    @Test
    void refusesWhatUnpacksTooLarge() {
        byte[] zeros = new byte[SetArchive.MOST_BYTES];
        for (int count = 0; count < SetArchive.MOST_UNPACKED_BYTES / zeros.length; count++) {
            files.put("problem-sets/words/zeros" + count, zeros);
        }

        assertRefused("larger than 128 MiB");
    }

    @Test
    void refusesTooManyFiles() {
        for (int count = 0; count < SetArchive.MOST_FILES; count++) {
            files.put("problem-sets/words/" + count, new byte[0]);
        }

        assertRefused("more than 2000 files");
    }

    @Test
    void needsExactlyOneSet() {
        files.put("problem-sets/other/problem.yaml", new byte[0]);
        assertRefused("it holds 2");

        files.keySet().removeIf(path -> path.endsWith("problem.yaml"));
        assertRefused("it holds 0");
    }

    @Test
    void refusesANameThatCannotStandInAnAddress() {
        assertThatThrownBy(() -> SetArchive.unpack(zip(path -> path.replace("/words/", "/Week 3/")), target))
                .hasMessageContaining("'Week 3' cannot name a problem set");
    }

    @Test
    void damageIsRefusedOrLeavesTheContentWhole() throws IOException {
        byte[] sound = set.zip();
        Random random = new Random(1);
        int refused = 0;
        for (int trial = 0; trial < 150; trial++) {
            byte[] zip = Arrays.copyOf(sound, trial % 10 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            zip[random.nextInt(zip.length)] ^= (byte) (1 + random.nextInt(255));
            Path root = target.resolve("trial" + trial);
            Throwable refusal = catchThrowable(() -> SetArchive.unpack(zip, root));
            if (refusal != null) {
                refused++;
                assertThat(refusal).isInstanceOf(InvalidProblemException.class);
                continue;
            }
            for (Map.Entry<String, Path> file : ProblemFolders.filesUnder(root).entrySet()) {
                assertThat(files.values()).contains(Files.readAllBytes(file.getValue()));
            }
        }
        assertThat(refused).isGreaterThan(50);
    }

    private void assertRefused(String reason) {
        assertThatThrownBy(() -> SetArchive.unpack(zip(UnaryOperator.identity()), target))
                .isInstanceOf(InvalidProblemException.class)
                .hasMessageContaining(reason);
    }

    /** A file whose name ends in ".link" is marked as a symbolic link. */
    private byte[] zip(UnaryOperator<String> naming) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(bytes)) {
            zip.setLevel(1);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                ZipArchiveEntry entry = new ZipArchiveEntry(naming.apply(file.getKey()));
                if (file.getKey().endsWith(".link")) {
                    entry.setUnixMode(UnixStat.LINK_FLAG | UnixStat.DEFAULT_LINK_PERM);
                }
                zip.putArchiveEntry(entry);
                zip.write(file.getValue());
                zip.closeArchiveEntry();
            }
        }
        return bytes.toByteArray();
    }
}
