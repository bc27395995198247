package dev.thrill.submission.similarity;

import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.language.text.Listing;
import dev.thrill.language.tools.Jdk;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Printable;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds similar programs with JPlag. It parses what students wrote, so it runs as a process in the sandbox. */
final class Comparer {
    static final double LEAST_SIMILARITY = 0.5;
    static final int MOST_PAIRS = 500;

    private static final Limits LIMITS = Limits.of(600, 2_048 * Limits.MIB).withOutput(64 * Limits.MIB);
    private static final String BOX = "/box/jplag";

    /** One of JPlag's parsers, and the languages that it reads. */
    record Parser(String name, String suffix, List<String> languages) {
        static Parser of(List<Language> alike) {
            Language last = alike.get(alike.size() - 1);
            return new Parser(
                    last.notation().parser(),
                    last.extension(),
                    alike.stream().map(Language::id).toList());
        }
    }

    static final List<Parser> PARSERS = Languages.all().stream()
            .collect(Collectors.groupingBy(
                    language -> language.notation().parser(), LinkedHashMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(Parser::of)
            .toList();

    record Program(Long id, String language, String source) {}

    /** Two programs, with the lines on which they match. */
    record Pair(
            long first,
            long second,
            double similarity,
            int tokens,
            List<Integer> firstLines,
            List<Integer> secondLines) {}

    /**
     * The most similar pairs first. Programs that are too short are not among those compared.
     *
     * @param unparsed those that JPlag could not parse, which were compared with the others as plain tokens
     */
    record Findings(int compared, List<Long> unparsed, List<Pair> pairs) {}

    private final Sandbox sandbox;

    Comparer(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    Findings compare(List<Program> programs, Map<String, String> starters) throws IOException {
        int compared = 0;
        List<Long> unparsed = new ArrayList<>();
        List<Pair> pairs = new ArrayList<>();
        try (Scratch scratch = Scratch.folder()) {
            JPlagClassPath.copyInto(scratch.path());
            for (Parser parser : PARSERS) {
                List<Program> readable = programs.stream()
                        .filter(program -> parser.languages.contains(program.language))
                        .toList();
                if (readable.isEmpty()) {
                    continue;
                }
                write(scratch.path().resolve(parser.name), parser, readable, starters);
                List<String> lines = run(scratch.path(), parser);
                compared += Integer.parseInt(lines.get(0));
                Stream.of(lines.get(1).split(" ", -1))
                        .filter(id -> !id.isEmpty())
                        .map(Long::valueOf)
                        .sorted()
                        .forEach(unparsed::add);
                lines.stream().skip(2).map(Comparer::pair).forEach(pairs::add);
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::similarity)
                .thenComparingInt(Pair::tokens)
                .reversed());
        return new Findings(compared, unparsed, pairs.stream().limit(MOST_PAIRS).toList());
    }

    private static void write(Path folder, Parser parser, List<Program> programs, Map<String, String> starters)
            throws IOException {
        Path programFolder = Files.createDirectories(folder.resolve("programs"));
        Path starterFolder = Files.createDirectories(folder.resolve("starters"));
        for (Program program : programs) {
            Path own = Files.createDirectory(programFolder.resolve(String.valueOf(program.id)));
            int number = 0;
            for (String file : Listing.split(program.source, "").values()) {
                Files.writeString(own.resolve("file" + number++ + parser.suffix), file);
            }
        }
        for (String language : parser.languages) {
            if (starters.containsKey(language)) {
                Files.writeString(starterFolder.resolve(language + parser.suffix), starters.get(language));
            }
        }
    }

    private List<String> run(Path folder, Parser parser) {
        List<String> arguments = List.of(
                "-Xmx1500m",
                "-cp",
                BOX + ":" + BOX + "/*",
                JPlagClassPath.DRIVER,
                parser.name,
                BOX + "/" + parser.name,
                String.valueOf(LEAST_SIMILARITY),
                String.valueOf(MOST_PAIRS));
        Outcome outcome = sandbox.run(Jdk.job(arguments, LIMITS).mount(folder, BOX));
        if (!outcome.succeeded()) {
            throw new IllegalStateException("JPlag stopped on the " + parser.name + " programs (" + outcome.ending()
                    + "): " + Printable.ends(outcome.errorOutput(), 1_000));
        }
        return new String(outcome.output(), StandardCharsets.UTF_8).lines().toList();
    }

    private static Pair pair(String line) {
        String[] parts = line.split(" ", -1);
        return new Pair(
                Long.parseLong(parts[0]),
                Long.parseLong(parts[1]),
                Math.min(1, Double.parseDouble(parts[2])),
                Integer.parseInt(parts[3]),
                numbers(parts[4]),
                numbers(parts[5]));
    }

    private static List<Integer> numbers(String list) {
        return Stream.of(list.split(",", -1)).map(Integer::valueOf).sorted().toList();
    }
}
