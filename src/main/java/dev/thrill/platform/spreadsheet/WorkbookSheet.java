package dev.thrill.platform.spreadsheet;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.ss.util.NumberToTextConverter;

/** A visible sheet of an Excel workbook, read as it is displayed so that student numbers keep their zeros. */
@SuppressWarnings("ArrayRecordComponent") // Read and never compared.
record WorkbookSheet(byte[] file, int index, List<String> notes, List<Row> rows) implements Sheet {
    /** Parsed XML takes some twenty times its size in memory. */
    private static final int MAX_UNPACKED_BYTES = 12 << 20;

    private static final int MAX_PARTS = 1000;
    private static final int MAX_CELL_LENGTH = 1000;
    private static final String CURE = " Save it as .xlsx or CSV.";

    /** Counts what really unpacks, since the sizes that a zip declares may be false. */
    static void checkUnpackedSize(byte[] file) throws UnreadableTableException {
        try (var zip = new ZipArchiveInputStream(new ByteArrayInputStream(file), "UTF-8", false, true)) {
            long room = MAX_UNPACKED_BYTES;
            for (int parts = 1; zip.getNextEntry() != null; parts++) {
                room -= zip.skip(room + 1);
                if (room < 0 || parts > MAX_PARTS) {
                    throw new UnreadableTableException("The workbook unpacks to more than " + (MAX_UNPACKED_BYTES >> 20)
                            + " MiB or " + MAX_PARTS + " parts. Save the sheet as CSV.");
                }
            }
        } catch (IOException damaged) {
            throw unreadable(damaged);
        }
    }

    static List<Sheet> allOf(byte[] file) throws UnreadableTableException {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            List<Sheet> sheets = new ArrayList<>();
            int cells = 0;
            for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
                if (workbook.getSheetVisibility(index) == SheetVisibility.VISIBLE) {
                    List<String> notes = workbook.getNumberOfSheets() == 1
                            ? List.of()
                            : List.of("Only the sheet \"" + workbook.getSheetName(index) + "\" was read.");
                    WorkbookSheet sheet = new WorkbookSheet(file, index, notes, new ArrayList<>());
                    cells = sheet.read(workbook, cells);
                    sheets.add(sheet);
                }
            }
            return sheets;
        } catch (EncryptedDocumentException locked) {
            throw new UnreadableTableException("The workbook has a password. Save a copy without one.", locked);
        } catch (IOException | RuntimeException damaged) { // POI reports damage with many unchecked types.
            throw unreadable(damaged);
        }
    }

    private int read(Workbook workbook, int cellsBefore) throws UnreadableTableException {
        DataFormatter formatter = new DataFormatter(Locale.ROOT);
        formatter.setUseCachedValuesForFormulaCells(true);
        int cells = cellsBefore;
        for (var source : workbook.getSheetAt(index)) {
            cells += Math.max(0, source.getLastCellNum());
            Sheets.checkSize(rows.size(), cells);
            List<String> values = new ArrayList<>();
            for (int column = 0; column < source.getLastCellNum(); column++) {
                Cell cell = source.getCell(column);
                String shown = cell == null ? "" : shown(cell, formatter);
                // Shared strings let a small file repeat a huge text in every cell.
                values.add(shown.substring(0, Math.min(shown.length(), MAX_CELL_LENGTH)));
            }
            Row row = Row.of(source.getRowNum() + 1, values);
            if (row.filledCells() > 0) {
                rows.add(row);
            }
        }
        return cells;
    }

    /** The General format would show a long student number with an exponent. */
    private static String shown(Cell cell, DataFormatter formatter) {
        return cell.getCellType() == CellType.NUMERIC && cell.getCellStyle().getDataFormat() == 0
                ? NumberToTextConverter.toText(cell.getNumericCellValue())
                : formatter.formatCellValue(cell);
    }

    @Override
    public Optional<String> fault() {
        return Optional.empty();
    }

    @Override
    public char usualDecimalPoint() {
        return '.';
    }

    @Override
    public byte[] filled(List<Entry> entries, char decimalPoint) throws UnreadableTableException {
        try (Workbook workbook = WorkbookFactory.create(new ByteArrayInputStream(file))) {
            for (Entry entry : entries) {
                Cell cell = CellUtil.getCell(workbook.getSheetAt(index).getRow(entry.row() - 1), entry.column());
                cell.setBlank();
                cell.setCellValue(entry.value().doubleValue());
            }
            workbook.setForceFormulaRecalculation(true);
            ByteArrayOutputStream result = new ByteArrayOutputStream();
            workbook.write(result);
            return result.toByteArray();
        } catch (IOException | RuntimeException damaged) {
            throw unreadable(damaged);
        }
    }

    private static UnreadableTableException unreadable(Exception cause) {
        return new UnreadableTableException("The file is damaged, or is not an Excel workbook." + CURE, cause);
    }
}
