package dev.thrill.authoring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.platform.catalog.SetArchive;
import dev.thrill.problem.Problem;
import dev.thrill.problem.ProblemFolders;
import dev.thrill.problem.ProblemSets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A scaffolded set for a test to spoil. */
public record SampleSet(Path root, String name) {
    public static SampleSet in(Path root, String name) throws IOException {
        Scaffold.write(root, name);
        return new SampleSet(root, name);
    }

    public Path file(String path) {
        return ProblemFolders.of(root, name).folder().resolve(path);
    }

    public Path reference(String fileName) {
        return ProblemFolders.of(root, name).references().resolve(fileName);
    }

    public SampleSet write(String path, String text) throws IOException {
        Files.createDirectories(file(path).getParent());
        Files.writeString(file(path), text);
        return this;
    }

    /** Replaces text of problem.yaml, and returns the line on which the change begins. */
    public int edit(String old, String replacement) throws IOException {
        return replace(file("problem.yaml"), old, replacement);
    }

    public static int replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).containsOnlyOnce(old);
        Files.writeString(file, text.replace(old, replacement));
        return text.substring(0, text.indexOf(old)).split("\n", -1).length;
    }

    public Problem load() {
        return ProblemSets.load(root, name);
    }

    public byte[] zip() throws IOException {
        return SetArchive.pack(root, name);
    }
}
