package dev.thrill.platform.spreadsheet;

import dev.thrill.platform.spreadsheet.Splitter.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Text split at one separator. */
final class TextSheet implements Sheet {
    private static final Pattern DECLARED_SEPARATOR = Pattern.compile("(?i)\ufeff?\"?sep=([^\"\r\n])");
    private static final Pattern HARMLESS = Pattern.compile("\\s*[-+]?[\\d.,]*\\s*%?");

    private final EncodedText file;
    private final char separator;
    private final Splitter split;
    private final List<Row> rows = new ArrayList<>();

    private TextSheet(EncodedText file, char separator) throws UnreadableTableException {
        this.file = file;
        this.separator = separator;
        split = new Splitter(file.text(), separator);
        int number = 0;
        for (List<Cell> cells : split.rows()) {
            Row row = Row.of(++number, cells.stream().map(Cell::value).toList());
            if (row.filledCells() > 0) {
                rows.add(row);
            }
        }
    }

    static List<Sheet> allOf(EncodedText file) throws UnreadableTableException {
        Matcher declared = DECLARED_SEPARATOR.matcher(file.text());
        String separators = declared.lookingAt() ? declared.group(1) + ",\t;" : ",\t;|";
        List<Sheet> sheets = new ArrayList<>();
        for (int separator : separators.chars().distinct().toArray()) {
            if (sheets.isEmpty() || file.text().indexOf(separator) >= 0) {
                sheets.add(new TextSheet(file, (char) separator));
            }
        }
        return sheets;
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public List<String> notes() {
        return file.guessed()
                ? List.of("The file does not name its encoding, and was read as "
                        + file.charset().name() + ". If accented names look wrong, name the encoding.")
                : List.of();
    }

    @Override
    public Optional<String> fault() {
        return Optional.ofNullable(split.fault());
    }

    /** Semicolons are used where the comma is the decimal point. */
    @Override
    public char usualDecimalPoint() {
        return separator == ';' ? ',' : '.';
    }

    @Override
    public byte[] filled(List<Entry> entries, char decimalPoint) {
        Map<Integer, Map<Integer, String>> numbers = entries.stream()
                .collect(Collectors.groupingBy(
                        Entry::row,
                        Collectors.toMap(
                                Entry::column,
                                entry -> entry.value().toPlainString().replace('.', decimalPoint))));
        String text = file.text();
        StringBuilder result = new StringBuilder();
        int copied = 0;
        int number = 0;
        for (List<Cell> cells : split.rows()) {
            result.append(text, copied, cells.get(0).start());
            result.append(written(cells, numbers.getOrDefault(++number, Map.of())));
            copied = cells.get(cells.size() - 1).end();
        }
        return result.append(text, copied, text.length()).toString().getBytes(file.charset());
    }

    private String written(List<Cell> cells, Map<Integer, String> numbers) {
        int width = numbers.keySet().stream().map(column -> column + 1).reduce(cells.size(), Math::max);
        List<String> written = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            String number = numbers.get(column);
            if (column >= cells.size()) {
                written.add(number == null ? "" : quotedIfNeeded(number, false));
            } else {
                Cell cell = cells.get(column);
                written.add(number == null ? kept(cell) : quotedIfNeeded(number, cell.quoted()));
            }
        }
        return String.join(String.valueOf(separator), written);
    }

    /** Students often choose their own names in the system that made the file. */
    private String kept(Cell cell) {
        String inert = Csv.inert(cell.value());
        boolean safe = inert.equals(cell.value())
                || HARMLESS.matcher(cell.value()).matches()
                || cell.value().matches("=\"\\d+\"");
        return safe ? file.text().substring(cell.start(), cell.end()) : quotedIfNeeded(inert, true);
    }

    private String quotedIfNeeded(String value, boolean always) {
        return always || value.indexOf(separator) >= 0 ? '"' + value.replace("\"", "\"\"") + '"' : value;
    }
}
