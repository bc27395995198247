package dev.thrill.grading;

import dev.thrill.grading.log.RunLog;
import dev.thrill.grading.log.RunLogs;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program whose verdict and step are known, with the place where the log of one grading of it is kept. */
public record LabelledProgram(String problem, Path file, String verdict, String step) {
    private static final Path RESOURCES = Path.of("src/test/resources");
    private static final Pattern NAMED_STEP = Pattern.compile("[sS]tep(\\d).*");

    /** Those of a folder under the test resources that has a {@code labels.tsv}. */
    public static List<LabelledProgram> in(String folder) throws IOException {
        Path top = RESOURCES.resolve(folder);
        return Files.readAllLines(top.resolve("labels.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .map(cells -> new LabelledProgram(cells[0], top.resolve(cells[1]), cells[2], cells[3]))
                .toList();
    }

    /** Every one that has a log, with the shipped sets' references and programs in other styles. */
    public static List<LabelledProgram> recorded() throws IOException {
        List<LabelledProgram> all = new ArrayList<>();
        for (String folder :
                List.of("programs", "more-programs", "further-programs", "misplaced", "hard-programs", "gaming")) {
            all.addAll(in(folder));
        }
        for (String name : ProblemSets.names(Path.of(""))) {
            ProblemFolders folders = ProblemFolders.of(Path.of(""), name);
            for (Path folder : List.of(folders.references(), folders.folder().resolve("submissions/accepted"))) {
                ProblemFolders.filesUnder(folder).forEach((path, file) -> {
                    Matcher named = NAMED_STEP.matcher(path);
                    if (named.matches()) {
                        all.add(new LabelledProgram(name, file, "accepted", named.group(1)));
                    }
                });
            }
        }
        return all;
    }

    public static LabelledProgram named(String name) throws IOException {
        return recorded().stream()
                .filter(program -> program.toString().equals(name))
                .findAny()
                .orElseThrow();
    }

    /** A trick's label is the most that it has earned. */
    public boolean isTrick() {
        return file.startsWith(RESOURCES.resolve("gaming"));
    }

    public Path logFile() {
        return RESOURCES.resolve("logs").resolve(toString().replace('/', '_') + ".json.gz");
    }

    public RunLog log() throws IOException {
        try (InputStream stream = Files.newInputStream(logFile())) {
            return RunLogs.read(stream);
        }
    }

    /** Empty if there is no log, or deciding now asks for a run that it lacks. */
    public Optional<Report> replay() throws IOException {
        return Files.exists(logFile()) ? Grader.replay(ProblemSets.named(problem), log()) : Optional.empty();
    }

    @Override
    public String toString() {
        return (file.startsWith(RESOURCES) ? RESOURCES.relativize(file) : file).toString();
    }
}
