package dev.thrill.authoring;

import dev.thrill.platform.catalog.SetName;
import dev.thrill.problem.Home;
import dev.thrill.problem.InvalidProblemException;
import dev.thrill.problem.ProblemFolders;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;

/** Writes a small working problem set for an author to change into their own. */
public final class Scaffold {
    private static final Path SCHEMA = Path.of(ProblemFolders.SETS, "problem.schema.json");
    private static final List<String> REFERENCE_FILES = List.of("Step0.java", "Step1.java");
    private static final List<String> SET_FILES = List.of(
            "problem.yaml",
            "statement.md",
            "Generator.java",
            "data/sample/1-clear-winner.in",
            "data/sample/1-clear-winner.ans",
            "data/sample/2-one-word.in",
            "data/sample/2-one-word.ans",
            "data/secret/tie.in",
            "data/secret/tie.ans",
            "starters/Main.java",
            "starters/main.c",
            "starters/main.cpp",
            "starters/main.py",
            "starters/main.rs",
            "submissions/accepted/step1-counter.py",
            "submissions/wrong-answer/ignores_ties.py");

    private Scaffold() {}

    /** Never writes over a set. Throws {@link InvalidProblemException} when the name cannot be used. */
    public static ProblemFolders write(Path root, String name) throws IOException {
        SetName.check(name);
        ProblemFolders folders = ProblemFolders.of(root, name);
        for (Path folder : List.of(folders.folder(), folders.references())) {
            if (Files.exists(folder)) {
                throw new InvalidProblemException(ProblemFolders.shown(folder) + " exists already.");
            }
        }
        SetName.checkNotShipped(name);
        copy("set", SET_FILES, folders.folder());
        copy("references", REFERENCE_FILES, folders.references());
        // An editor finds it beside the sets. Copying a file onto itself does nothing.
        Files.copy(Home.installation().resolve(SCHEMA), root.resolve(SCHEMA), StandardCopyOption.REPLACE_EXISTING);
        return folders;
    }

    private static void copy(String part, List<String> files, Path folder) throws IOException {
        for (String file : files) {
            Path target = folder.resolve(file);
            Files.createDirectories(target.getParent());
            try (InputStream content = Scaffold.class.getResourceAsStream("/scaffold/" + part + "/" + file)) {
                Files.copy(Objects.requireNonNull(content, file), target);
            }
        }
    }
}
