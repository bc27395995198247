package dev.thrill.submission.marks;

import dev.thrill.course.roster.ClassList;
import dev.thrill.course.roster.Field;
import dev.thrill.platform.spreadsheet.Row;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * A column of a gradebook that could take marks.
 *
 * @param title the heading's words, in lower case and without what the system added to them
 * @param maxima what the file says it is worth, as written. Only a worksheet, which says so in each row, can give two
 * @param ofWorksheet whether it is the one grade of a Moodle worksheet, whose heading names no assignment
 */
record GradebookColumn(int position, String heading, String title, List<String> maxima, boolean ofWorksheet) {
    /** Blackboard's, whose words follow the site's language, and then Brightspace's. */
    private static final Pattern WORTH_IN_HEADING = Pattern.compile(
            "(?i)(?:\\[Total Pts:|\\[[^\\[\\]:]{1,40}:(?=[^\\[\\]]{1,60}\\] ?\\|\\d)|<Numeric.Max.?Points:)"
                    + "[^\\d\\]>:]{0,20}(\\d(?:[\\d.,'’ ]{0,30}\\d)?)");

    private static final Pattern ADDED = Pattern.compile(
            "(?i)^(Assignment|Aufgabe|Devoir|Tarea|Tarefa|Trabalho|Opdracht) ?: ?"
                    + "| \\((\\d+|Real|Punkte|Brut)\\)$| ?\\[Total Pts:.*| ?\\[[^\\[\\]]{1,100}\\] ?\\|\\d+$| Points Grade( <.*)?$");

    /** Other views of a mark, and totals that the system works out itself. */
    private static final Pattern DERIVED = Pattern.compile(
            "(?iu)\\((Percentage|Prozent(satz)?|Pourcentage|Porcentaje|P[eo]rcentagem|Letter|Note|Lettre|Letra|Feedback)\\)$"
                    + "|\\btotal \\(Real\\)$|\\b(Current|Final) (Score|Points|Grade)$"
                    + "| (Weighted Grade|Scheme Symbol|Numerator|Denominator)( <.*)?$|^End-of-Line Indicator$");

    private static final Set<String> WORKSHEET_GRADE =
            Set.of("grade", "bewertung", "note", "calificacion", "nota", "avaliacao", "cijfer", "beoordeling");

    static List<GradebookColumn> allOf(ClassList gradebook) {
        Optional<Row> points = gradebook.pointsPossible();
        Optional<Integer> maximum = gradebook.maximumGrade();
        Optional<Integer> grade = maximum.map(column -> gradeBeside(gradebook.header(), column));
        return IntStream.range(0, gradebook.header().cells().size())
                .filter(position -> !gradebook.describesStudents(position) && position != maximum.orElse(-1))
                .mapToObj(position -> {
                    String heading = gradebook.header().cell(position);
                    boolean ofWorksheet = position == grade.orElse(-1);
                    List<String> maxima = ofWorksheet
                            ? valuesIn(gradebook.students(), maximum.orElseThrow())
                            : statedIn(heading)
                                    .orElseGet(() -> valuesIn(points.stream().toList(), position));
                    return new GradebookColumn(
                            position, heading, words(ADDED.matcher(heading).replaceAll("")), maxima, ofWorksheet);
                })
                .filter(column -> !column.heading.isEmpty()
                        && !DERIVED.matcher(column.heading).find())
                .toList();
    }

    boolean isCalled(String name) {
        return heading.equals(name) || title.equals(words(name));
    }

    boolean mentions(String name) {
        return (" " + title + " ").contains(" " + words(name) + " ");
    }

    private static int gradeBeside(Row header, int maximum) {
        return IntStream.range(0, header.cells().size())
                .filter(position -> WORKSHEET_GRADE.contains(Field.key(header.cell(position))))
                .findFirst()
                .orElse(maximum - 1);
    }

    private static Optional<List<String>> statedIn(String heading) {
        Matcher stated = WORTH_IN_HEADING.matcher(heading);
        return stated.find() ? Optional.of(List.of(stated.group(1))) : Optional.empty();
    }

    private static List<String> valuesIn(List<Row> rows, int position) {
        return rows.stream()
                .map(row -> row.cell(position))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
    }

    private static String words(String text) {
        return text.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", " ").strip();
    }
}
