package dev.thrill.grading.measure;

import dev.thrill.grading.Verdict;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Explains the common slips of one program. To teach it another, add a row to the table. */
public final class Slips {
    /** For a problem set's own programs. */
    public static final Slips NONE = new Slips("");

    private static final int JAVA = Runtime.version().feature();
    private static final Set<Verdict> COMPILING = Set.of(Verdict.COMPILE_ERROR);
    private static final Set<Verdict> CRASHING = Set.of(Verdict.RUNTIME_ERROR);
    private static final Set<Verdict> FORBIDDEN = Set.of(Verdict.FORBIDDEN);
    private static final Set<Verdict> STOPPED = Set.of(Verdict.RUNTIME_ERROR, Verdict.FORBIDDEN);
    private static final Set<Verdict> MISREADING = Set.of(
            Verdict.RUNTIME_ERROR,
            Verdict.WRONG_ANSWER,
            Verdict.TIME_LIMIT,
            Verdict.MEMORY_LIMIT,
            Verdict.OUTPUT_LIMIT);
    private static final Set<Verdict> ANY = EnumSet.allOf(Verdict.class);

    private static final String READER = "new (?:[\\w.]{0,20}\\.)?(?:Scanner|InputStreamReader) ?\\( ?System\\.in\\b";
    private static final String ONE_READER =
            " The first takes in more of the input than it is asked for, so the next misses it. Make one Scanner or reader, and pass it around.";
    private static final String NO_FILE = " The input comes on standard input, not in a file.";
    private static final String PYTHON_2 =
            "It is written for Python 2, and Thrill runs Python 3: use print(…), input() and range().";
    private static final String MAIN = "Write int main, and end it with return 0.";

    /** The first row that fits is told. Repeats are bounded, so that no text makes a pattern slow. */
    private static final List<Slip> TABLE = List.of(
            Slip.of(
                            COMPILING,
                            "Line {line} includes {code}, which exists only on Windows. Remove it, and any call such as getch() that needs it.")
                    .inCode("(?i)\\b(?:conio|windows|stdafx|pch|tchar|direct|process|intrin|io|dos|crtdbg)\\.h\\b")
                    .whenSaid(
                            "(?i)\\b(?:conio|windows|stdafx|pch|tchar|direct|process|intrin|io|dos|crtdbg)\\.h: No such file"),
            Slip.of(
                            COMPILING,
                            "Line {line} uses {code}, which only Microsoft's compiler has. Use the standard form: scanf for scanf_s, long long for __int64.")
                    .inCode(
                            "\\b(?:(?:[fs]?scanf|[fs]?printf|gets|strn?cpy|strcat|f(?:re)?open|memcpy)_s|__int64|_tmain)\\b")
                    .whenSaid("(?:undefined reference to|error:)[^\\n]{0,40}(?:_s|__int64)[’']"),
            Slip.of(COMPILING, "Line {line} calls {code}, which exists only on Windows. Remove it.")
                    .inCode("\\b(?:_?getche?|clrscr|_?kbhit)\\b")
                    .whenSaid("(?:undefined reference to|error:) .(?:_?getche?|clrscr|_?kbhit)"),
            Slip.of(CRASHING, "That module exists only on Windows. Remove it.")
                    .whenSaid("No module named '(?:msvcrt|winsound|winreg)'"),
            Slip.of(COMPILING, MAIN).whenSaid("::main. must return .int"),
            Slip.of(COMPILING, PYTHON_2)
                    .whenSaid("Missing parentheses in call to|multiple exception types must be paren"),
            Slip.of(COMPILING, PYTHON_2)
                    .inCode("^ ?print [\"'\\w>]|\\b(?:raw_input|xrange)\\(| <> ")
                    .whenSaid("SyntaxError"),
            Slip.of(CRASHING, PYTHON_2)
                    .whenSaid(
                            "name '(?:raw_input|xrange|long|unicode|unichr|basestring)' is not defined|attribute '(?:has_key|iter(?:items|keys|values)|maxint)'"),
            newerJava(
                    25,
                    "^ ?(?:public )?(?:static )?void main ?\\( ?\\)|\\bIO\\.(?:readln|println|print)\\b|^ ?import module\\b",
                    "class, interface, enum, or record expected|no class has a method|(?:variable|class) IO\\b|'\\.' expected|preview feature",
                    "Put public static void main(String[] args) in a class, and use Scanner and System.out."),
            newerJava(
                    25,
                    "^(?:public )?(?:static )?void main\\b",
                    "class, interface, enum, or record expected",
                    "Put main in a class, and make it public static."),
            newerJava(
                    21,
                    "\\.(?:(?:get|add|remove)(?:First|Last)|reversed|ofVirtual|newVirtualThreadPerTaskExecutor|clamp|ceilDiv)\\b",
                    "symbol: +method (?:(?:get|add|remove)(?:First|Last)|reversed|ofVirtual|newVirtualThreadPerTaskExecutor|clamp|ceilDiv)\\(",
                    "Use an older method, such as get(0) for getFirst()."),
            newerJava(
                    21,
                    "\\b(?:case|instanceof) [A-Z]\\w{0,60}(?:\\(| [a-z])|\\bcase null\\b",
                    "preview feature|error: '\\)' expected|error: : or -> expected",
                    "Use if and a plain instanceof."),
            Slip.of(
                            FORBIDDEN,
                            "Line {line} has {code}, which starts another process to hold or clear a console window. Remove it.")
                    .inCode("(?i)\\bsystem ?\\( ?[\"'](?:pause|cls|clear|color|chcp|title)[^\"']{0,20}[\"'] ?\\)"),
            Slip.of(
                            STOPPED,
                            "Line {line} uses {code}, which starts other processes. A program may start threads, but no process.")
                    .inCode("\\b(?:multiprocessing|ProcessPoolExecutor)\\b")
                    .whenSaid("forbidden|multiprocessing|concurrent/futures/process"),
            Slip.of(
                            ANY,
                            "Line {line} uses {code}, but there is no screen for a window or a dialog. Read standard input, and print the answer.")
                    .inCode("\\b(?:JOptionPane|JFrame|JFileChooser|javafx|[Tt]kinter|easygui|turtle|pygame)\\b")
                    .whenSaid(
                            "forbidden|Headless|java\\.awt|libawt|javafx|[Tt]kinter|TclError|named '(?:easygui|turtle|pygame)"),
            Slip.of(FORBIDDEN, "Line {line} starts another process, with {code}.")
                    .inCode(
                            "\\b(?:(?:system|popen|v?fork|posix_spawnp?|exec)(?= ?\\()|ProcessBuilder\\b|subprocess\\b|Command::new)")
                    .whenSaid("forbidden"),
            Slip.of(FORBIDDEN, "Line {line} uses the network, with {code}.")
                    .inCode(
                            "\\b(?:(?:Server|Datagram)?Socket|socket|urlopen|HttpClient|openStream|openConnection|TcpStream|TcpListener|UdpSocket)\\b")
                    .whenSaid("forbidden"),
            Slip.of(CRASHING, "It opens a file by name." + NO_FILE)
                    .whenSaid("FileNotFound(?:Exception|Error)|NoSuchFileException|kind: NotFound"),
            Slip.of(MISREADING, "Line {line} opens a file by name." + NO_FILE + " The answer goes to standard output.")
                    .inCode("\\b(?:f(?:re)?open ?\\(|[io]?fstream \\w{1,40} ?[({;])(?! ?\"/dev/)"),
            Slip.of(MISREADING, "Line {line} opens a file by name." + NO_FILE + " The answer goes to standard output.")
                    .inCode(
                            "\\b(?:open|File|File(?:Reader|Writer|InputStream|OutputStream)|PrintWriter|Path\\.of|Paths\\.get|create) ?\\( ?[\"'](?!/dev/)")
                    .whenSaid("printed nothing|other text was printed"),
            Slip.of(MISREADING, "Line {line} makes a second Scanner or reader on System.in." + ONE_READER)
                    .inCode(READER)
                    .twice()
                    .whenSaid(
                            "NoSuchElementException|NullPointerException|NumberFormatException|InputMismatch|wrong answer"),
            Slip.of(
                            CRASHING,
                            "If line {line} runs more than once, it makes a second Scanner on System.in." + ONE_READER)
                    .inCode(READER)
                    .whenSaid("NoSuchElementException"),
            Slip.of(CRASHING, "Line {line} has void main, which leaves the status to chance. " + MAIN)
                    .inCode("^ ?void main ?\\((?! ?(?:final )?String)")
                    .whenSaid("exited with status"),
            Slip.of(CRASHING, "Line {line} ends it with {code}. Use 0 there.")
                    .inCode("\\bexit ?\\( ?(?:-?[1-9]\\d{0,3}|EXIT_FAILURE) ?\\)")
                    .whenSaid("exited with status[^\\n]{0,80}answer that it printed was right"),
            Slip.of(CRASHING, "Let main return 0.")
                    .whenSaid("exited with status[^\\n]{0,80}answer that it printed was right"));

    private static final Pattern COMMENT =
            Pattern.compile("^ ?(?:/?\\*(?: |\\*|$)|#(?! ?(?:include|define))).*|(?:^| )//.*");
    private static final Pattern OFF_THE_JUDGE =
            Pattern.compile(" ?# ?(?:ifndef ONLINE_JUDGE|ifdef (?!ONLINE_JUDGE)).*");
    private static final Pattern BRANCH_ENDS = Pattern.compile(" ?# ?(?:else|elif|endif).*");

    private final String source;

    public Slips(String source) {
        this.source = source;
    }

    /** The words, with an explanation after them if one fits. {@code said} is by the compiler or the program. */
    public String explained(Verdict verdict, String words, String said) {
        List<String> lines = code();
        return TABLE.stream()
                .flatMap(slip -> slip.explain(verdict, words + "\n" + said, lines).stream())
                .findFirst()
                .map(explanation -> words + " " + explanation)
                .orElse(words);
    }

    /** Its lines with single spaces, and without comments or what the preprocessor leaves out here. */
    private List<String> code() {
        List<String> lines = new ArrayList<>();
        boolean skipped = false;
        for (String line : source.replaceAll("\\h+", " ").lines().toList()) {
            skipped = OFF_THE_JUDGE.matcher(line).matches()
                    || (skipped && !BRANCH_ENDS.matcher(line).matches());
            lines.add(skipped ? "" : COMMENT.matcher(line).replaceFirst(""));
        }
        return lines;
    }

    private static Slip newerJava(int release, String code, String said, String remedy) {
        return Slip.of(
                        JAVA < release ? COMPILING : Set.of(),
                        "Line {line} needs Java " + release + ", and this server has Java " + JAVA + ". " + remedy)
                .inCode(code)
                .whenSaid(said);
    }
}
