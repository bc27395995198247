package dev.thrill.problem;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the files of a problem set by their conventional names. */
record ProblemFolders(Path folder, Path references) {
    private static final List<Map.Entry<String, String>> ENDINGS = List.of(
            Map.entry("java", ".java"), Map.entry("c", ".c"), Map.entry("cpp", ".cpp"), Map.entry("python", ".py"));

    Path file(String name) {
        return existing(folder.resolve(name));
    }

    String statement() throws IOException {
        return text(file("statement.md"));
    }

    Path generator() throws IOException {
        return program(folder, "Generator");
    }

    Path reference(int step) throws IOException {
        return program(references, "Step" + step);
    }

    Path paceSetter(String name) throws IOException {
        return program(references.resolve("pace-setters"), name);
    }

    Map<String, String> starters() throws IOException {
        Map<String, String> starters = new LinkedHashMap<>();
        List<Path> files = list(folder.resolve("starters"));
        for (Map.Entry<String, String> language : ENDINGS) {
            Optional<Path> starter = files.stream()
                    .filter(file -> name(file).endsWith(language.getValue()))
                    .findFirst();
            if (starter.isPresent()) {
                starters.put(language.getKey(), text(starter.get()));
            }
        }
        return Collections.unmodifiableMap(starters);
    }

    List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String group : List.of("sample", "secret")) {
            for (Path input : list(folder.resolve("data").resolve(group))) {
                if (name(input).endsWith(".in")) {
                    String stem = name(input).substring(0, name(input).length() - ".in".length());
                    Path answer = existing(input.resolveSibling(stem + ".ans"));
                    cases.add(new Case(stem, group.equals("secret"), input, answer));
                }
            }
        }
        return List.copyOf(cases);
    }

    /** Changes with the name or content of any file, and with nothing else. */
    String digest() throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            for (Path root : List.of(folder, references)) {
                try (Stream<Path> files = Files.walk(root.toRealPath())) {
                    for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                        String label = root.toRealPath().relativize(file) + "\0" + Files.size(file) + "\0";
                        digest.update(label.getBytes(StandardCharsets.UTF_8));
                        digest.update(Files.readAllBytes(file));
                    }
                }
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 6);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }

    private static Path program(Path in, String stem) throws IOException {
        return list(in).stream()
                .filter(file -> ENDINGS.stream().anyMatch(each -> name(file).equalsIgnoreCase(stem + each.getValue())))
                .findFirst()
                .orElseThrow(() -> new InvalidProblemException(
                        "There is no " + stem + ".java (or .c, .cpp or .py) in " + name(in) + "."));
    }

    private static Path existing(Path file) {
        if (!Files.isRegularFile(file)) {
            throw new InvalidProblemException("The file " + name(file) + " is missing.");
        }
        return file;
    }

    private static List<Path> list(Path in) throws IOException {
        if (!Files.isDirectory(in)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(in)) {
            return files.filter(Files::isRegularFile).sorted().toList();
        }
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8).replace("\uFEFF", "");
    }

    private static String name(Path file) {
        return String.valueOf(file.getFileName());
    }
}
