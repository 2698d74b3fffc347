package io.wattpath.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Makes workbooks for tests. */
final class Spreadsheets {
    private static final short DATE_AND_TIME = 22;

    private Spreadsheets() {}

    /** Each sheet is its name on one line, then rows of cells parted by commas; numbers and times are typed. */
    static NamedBytes workbook(String extension, String... sheets) {
        return workbook(extension, workbook -> {}, sheets);
    }

    /** The same, with a last edit. A cell that begins with = is a formula with no value. */
    static NamedBytes workbook(String extension, Consumer<Workbook> edit, String... sheets) {
        try (Workbook workbook = extension.equals("xls") ? new HSSFWorkbook() : new XSSFWorkbook()) {
            CellStyle time = workbook.createCellStyle();
            time.setDataFormat(DATE_AND_TIME);
            for (String text : sheets) {
                List<String> lines = text.lines().toList();
                Sheet sheet = workbook.createSheet(lines.get(0));
                for (int line = 1; line < lines.size(); line++) {
                    Row row = sheet.createRow(line - 1);
                    String[] cells = lines.get(line).split(",", -1);
                    for (int column = 0; column < cells.length; column++) {
                        fill(row.createCell(column), cells[column], time);
                    }
                }
            }
            edit.accept(workbook);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            workbook.write(bytes);
            return new NamedBytes("book." + extension, bytes.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void fill(Cell cell, String text, CellStyle time) {
        if (text.matches("[\\d.]+")) {
            cell.setCellValue(Double.parseDouble(text));
        } else if (text.matches("\\d{4}-.*T.*")) {
            cell.setCellValue(LocalDateTime.parse(text));
            cell.setCellStyle(time);
        } else if (text.startsWith("=")) {
            cell.setCellFormula(text.substring(1));
        } else if (!text.isEmpty()) {
            cell.setCellValue(text);
        }
    }
}
