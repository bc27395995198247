package dev.thrill.submission.similarity;

import de.jplag.JPlag;
import de.jplag.JPlagComparison;
import de.jplag.Language;
import de.jplag.Match;
import de.jplag.ParsingException;
import de.jplag.Submission;
import de.jplag.Token;
import de.jplag.TokenType;
import de.jplag.clustering.ClusteringOptions;
import de.jplag.exceptions.ExitException;
import de.jplag.options.JPlagOptions;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The only class that touches JPlag. It runs in the sandbox, alone with JPlag's jars, so it can use no other class of
 * ours and have no nested one. It is also JPlag's parser, guarded so that one odd program cannot end the comparison.
 */
public final class JPlagProcess implements Language {
    private static final int SHORTEST_PLAIN_MATCH = 30;

    /** A comment, which is skipped, or else a text, a number, a word or any other character. */
    private static final Pattern PLAIN_TOKEN = Pattern.compile(
            "(?s:/\\*.*?(?:\\*/|\\z))|(?://|#).*"
                    + "|(?<text>\"(?:\\\\.|[^\"\\\\\\n])*+\"?|'(?:\\\\.|[^'\\\\\\n]){0,200}+')|(?<number>\\d[\\w.']*+)|(?<word>[\\p{L}_$][\\p{L}\\p{M}\\w$]*+)|(?<other>\\S)");

    /** All other words are one token, so that renaming hides nothing. */
    private static final Set<String> KEYWORDS =
            Set.of("if else elif for while do loop switch match case break continue return new in".split(" ", -1));

    private final Optional<Language> parser;
    private final Map<Set<File>, List<Token>> parsed = new HashMap<>();
    private final Set<Set<File>> unreadable = new HashSet<>();
    private final Map<String, TokenType> plainTypes = new HashMap<>();

    /** Without a parser it reads plain tokens. */
    private JPlagProcess(Optional<Language> parser) {
        this.parser = parser;
    }

    /**
     * Takes a parser's name, a folder with {@code programs} and {@code starters} in it, the least similarity and the
     * most pairs. Each program is a folder. Prints how many could be compared, then a line with the names of those
     * that could not be parsed, and then a line for each pair.
     */
    public static void main(String[] arguments) throws ExitException {
        PrintStream results = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        JPlagProcess language = new JPlagProcess(ServiceLoader.load(Language.class).stream()
                .map(ServiceLoader.Provider::get)
                .filter(each -> each.getIdentifier().equals(arguments[0]))
                .findFirst());
        JPlagProcess plain = new JPlagProcess(Optional.empty());
        Set<File> programs = filesIn(new File(arguments[1], "programs"));
        Set<String> compared = language.matchable(programs);
        List<String> unparsed = programs.stream()
                .filter(program -> language.unreadable.contains(filesIn(program)))
                .map(File::getName)
                .toList();
        List<JPlagComparison> pairs = new ArrayList<>(language.pairs(programs, arguments));
        if (!unparsed.isEmpty()) {
            plain.matchable(programs).stream().filter(unparsed::contains).forEach(compared::add);
            plain.pairs(programs, arguments).stream()
                    .filter(pair -> unparsed.contains(pair.firstSubmission().getName())
                            || unparsed.contains(pair.secondSubmission().getName()))
                    .forEach(pairs::add);
        }
        results.println(compared.size());
        results.println(String.join(" ", unparsed));
        pairs.stream()
                .sorted(Comparator.comparingDouble(JPlagComparison::similarity).reversed())
                .limit(Integer.parseInt(arguments[3]))
                .forEach(pair -> results.println(line(pair)));
        results.flush();
    }

    private Set<String> matchable(Set<File> programs) {
        return programs.stream()
                .filter(program -> canMatch(filesIn(program)))
                .map(File::getName)
                .collect(Collectors.toCollection(HashSet::new));
    }

    private List<JPlagComparison> pairs(Set<File> programs, String[] arguments) throws ExitException {
        if (matchable(programs).size() < 2) {
            return List.of();
        }
        JPlagOptions options = new JPlagOptions(this, Set.of(new File(arguments[1], "programs")), Set.of())
                .withClusteringOptions(new ClusteringOptions().withEnabled(false))
                .withSimilarityThreshold(Double.parseDouble(arguments[2]));
        File starters = new File(arguments[1], "starters");
        // JPlag refuses starter code that is too short to be matched, and then there is nothing to leave out.
        return new JPlag(canMatch(filesIn(starters)) ? options.withBaseCodeSubmissionDirectory(starters) : options)
                .run()
                .getAllComparisons();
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
                List<Token> tokens = new ArrayList<>();
                for (File file : new TreeSet<>(unparsed)) {
                    tokens.addAll(parser.isPresent() ? parser.get().parse(Set.of(file)) : plainTokens(file));
                }
                return tokens;
            } catch (IOException | ParsingException | RuntimeException | Error failure) {
                // The parsers report bad text with errors too: a lexer's own, and stack overflow.
                unreadable.add(unparsed);
                return List.of();
            }
        });
    }

    private List<Token> plainTokens(File file) throws IOException {
        String text = Files.readString(file.toPath());
        List<Token> tokens = new ArrayList<>();
        int line = 1;
        int counted = 0;
        for (Matcher token = PLAIN_TOKEN.matcher(text); token.find(); ) {
            line += (int) text.substring(counted, token.start())
                    .chars()
                    .filter(each -> each == '\n')
                    .count();
            counted = token.start();
            for (String kind : List.of("text", "number", "word", "other")) {
                if (token.group(kind) != null) {
                    String name = kind.equals("other") || KEYWORDS.contains(token.group()) ? token.group() : kind;
                    tokens.add(new Token(plainTypes.computeIfAbsent(name, key -> () -> key), file, line, 1, 1));
                }
            }
        }
        tokens.add(Token.fileEnd(file));
        return tokens;
    }

    /** Every file that it is shown is source. */
    @Override
    public String[] suffixes() {
        return new String[0];
    }

    @Override
    public String getName() {
        return getIdentifier();
    }

    @Override
    public String getIdentifier() {
        return parser.map(Language::getIdentifier).orElse("plain");
    }

    @Override
    public int minimumTokenMatch() {
        return parser.map(Language::minimumTokenMatch).orElse(SHORTEST_PLAIN_MATCH);
    }
}
