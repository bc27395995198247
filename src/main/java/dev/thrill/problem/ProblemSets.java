package dev.thrill.problem;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The problem sets under a folder that holds {@code problem-sets} and {@code reference-solutions}. */
public final class ProblemSets {
    private ProblemSets() {}

    /** Every set that came with this installation. */
    public static SortedMap<String, Problem> shipped() {
        SortedMap<String, Problem> problems = new TreeMap<>();
        names(Home.installation()).forEach(name -> problems.put(name, load(Home.installation(), name)));
        return problems;
    }

    /** The set of this name in the working folder, where an author keeps theirs, or else the shipped one. */
    public static Problem named(String name) {
        List<Path> roots = List.of(Path.of("").toAbsolutePath(), Home.installation());
        for (Path root : roots) {
            if (names(root).contains(name)) {
                return load(root, name);
            }
        }
        List<String> known =
                roots.stream().flatMap(root -> names(root).stream()).distinct().toList();
        throw new InvalidProblemException(
                "There is no problem called '" + name + "'. The problems are: " + String.join(", ", known) + ".");
    }

    public static Problem load(Path root, String name) {
        return ProblemLoader.load(name, ProblemFolders.of(root, name));
    }

    public static List<String> names(Path root) {
        if (!Files.isDirectory(root.resolve(ProblemFolders.SETS))) {
            return List.of();
        }
        try (Stream<Path> folders = Files.list(root.resolve(ProblemFolders.SETS))) {
            return folders.filter(folder -> Files.exists(folder.resolve(ProblemFile.NAME)))
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
