package dev.thrill.submission.similarity;

import de.jplag.JPlag;
import de.jplag.JPlagComparison;
import de.jplag.Language;
import de.jplag.Match;
import de.jplag.ParsingException;
import de.jplag.Submission;
import de.jplag.Token;
import de.jplag.clustering.ClusteringOptions;
import de.jplag.exceptions.ExitException;
import de.jplag.options.JPlagOptions;
import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/**
 * The only class that touches JPlag. It runs in the sandbox, alone with JPlag's jars, so it can use no other class of
 * ours and have no nested one. It is also JPlag's parser, guarded so that one odd program cannot end the comparison.
 */
public final class JPlagProcess implements Language {
    private final Language parser;
    private final Map<Set<File>, List<Token>> parsed = new HashMap<>();

    private JPlagProcess(Language parser) {
        this.parser = parser;
    }

    /**
     * Takes a parser's name, a folder with {@code programs} and {@code starters} in it, the least similarity and the
     * most pairs. Prints how many programs could be compared, and then a line for each pair.
     */
    public static void main(String[] arguments) throws ExitException {
        PrintStream results = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        JPlagProcess language = new JPlagProcess(ServiceLoader.load(Language.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(each -> each.getIdentifier().equals(arguments[0]))
                .findFirst()
                .orElseThrow());
        File programs = new File(arguments[1], "programs");
        File starters = new File(arguments[1], "starters");
        long usable = filesIn(programs).stream()
                .filter(file -> language.canMatch(Set.of(file)))
                .count();
        results.println(usable);
        if (usable >= 2) {
            JPlagOptions options = new JPlagOptions(language, Set.of(programs), Set.of())
                    .withClusteringOptions(new ClusteringOptions().withEnabled(false))
                    .withSimilarityThreshold(Double.parseDouble(arguments[2]));
            // JPlag refuses starter code that is too short to be matched, and then there is nothing to leave out.
            if (language.canMatch(filesIn(starters))) {
                options = options.withBaseCodeSubmissionDirectory(starters);
            }
            new JPlag(options)
                    .run()
                    .getComparisons(Integer.parseInt(arguments[3]))
                    .forEach(pair -> results.println(line(pair)));
        }
        results.flush();
    }

    private static String line(JPlagComparison pair) {
        return String.join(
                " ",
                pair.firstSubmission().getName(),
                pair.secondSubmission().getName(),
                String.valueOf(pair.similarity()),
                String.valueOf(pair.getNumberOfMatchedTokens()),
                matchedLines(pair, pair.firstSubmission(), Match::startOfFirst),
                matchedLines(pair, pair.secondSubmission(), Match::startOfSecond));
    }

    private static String matchedLines(JPlagComparison pair, Submission side, ToIntFunction<Match> start) {
        return pair.matches().stream()
                .flatMap(
                        match -> side
                                .getTokenList()
                                .subList(start.applyAsInt(match), start.applyAsInt(match) + match.length())
                                .stream())
                .map(token -> String.valueOf(token.getLine()))
                .distinct()
                .collect(Collectors.joining(","));
    }

    private static Set<File> filesIn(File folder) {
        return Set.of(Objects.requireNonNull(folder.listFiles()));
    }

    private boolean canMatch(Set<File> files) {
        return !files.isEmpty() && parse(files).size() > minimumTokenMatch();
    }

    /** A program that cannot be parsed has no tokens, and JPlag leaves it out. */
    @Override
    public List<Token> parse(Set<File> files) {
        return parsed.computeIfAbsent(files, unparsed -> {
            try {
                return List.copyOf(parser.parse(unparsed));
            } catch (ParsingException | RuntimeException | Error unreadable) {
                // The parsers report bad text with errors too: a lexer's own, and stack overflow.
                return List.of();
            }
        });
    }

    @Override
    public String[] suffixes() {
        return parser.suffixes();
    }

    @Override
    public String getName() {
        return parser.getName();
    }

    @Override
    public String getIdentifier() {
        return parser.getIdentifier();
    }

    @Override
    public int minimumTokenMatch() {
        return parser.minimumTokenMatch();
    }
}
