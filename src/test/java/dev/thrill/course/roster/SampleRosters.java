package dev.thrill.course.roster;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;

/** Made-up class lists in the layouts that users bring. Each holds the same three students. */
public final class SampleRosters {
    private SampleRosters() {}

    public static byte[] file(String name) throws IOException {
        try (InputStream sample = SampleRosters.class.getResourceAsStream("/rosters/" + name)) {
            return Objects.requireNonNull(sample, name).readAllBytes();
        }
    }

    /** Adds a sheet with a row for each line of comma-separated text. */
    public static Sheet addSheet(Workbook workbook, String name, String lines) {
        Sheet sheet = workbook.createSheet(name);
        for (String line : lines.lines().toList()) {
            Row row = sheet.createRow(sheet.getLastRowNum() + 1);
            String[] cells = line.split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                row.createCell(column).setCellValue(cells[column]);
            }
        }
        return sheet;
    }

    public static byte[] saved(Workbook workbook) throws IOException {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (workbook) {
            workbook.write(file);
        }
        return file.toByteArray();
    }
}
