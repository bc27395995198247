package dev.thrill.cli;

import dev.thrill.problem.Home;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemSets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where an author keeps problem sets. */
final class SetsOption {
    @Option(
            names = "--in",
            paramLabel = "DIR",
            defaultValue = "",
            description = "The folder that holds problem-sets and reference-solutions (default: the working folder).")
    Path folder;

    /** The author's sets, or the shipped ones if they have none. */
    List<String> names() {
        List<String> own = ProblemSets.names(folder);
        if (own.isEmpty() && !folder.toString().isEmpty()) {
            throw new CommandException("There is no problem set under " + folder.resolve(ProblemFolders.SETS) + ".");
        }
        return own.isEmpty() ? ProblemSets.names(Home.installation()) : own;
    }

    Path rootOf(String name) {
        List<Path> roots = List.of(folder.toAbsolutePath(), Home.installation());
        for (Path root : roots) {
            if (name.matches("[^/\\\\.][^/\\\\]*")
                    && Files.isDirectory(ProblemFolders.of(root, name).folder())) {
                return root;
            }
        }
        Stream<String> known = roots.stream().flatMap(root -> ProblemSets.names(root).stream());
        throw new CommandException("There is no problem set called '" + name + "'. The sets are: "
                + String.join(", ", known.distinct().toList())
                + ". For one of your own, run this in the folder that holds problem-sets.");
    }
}
