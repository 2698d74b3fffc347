package io.wattpath.formats.table;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.jspecify.annotations.Nullable;

/** Reads Excel workbooks. A formula gives the value that was saved with it, and is never run. */
public final class Workbooks {
    private Workbooks() {}

    public static List<Sheet> read(byte[] bytes, Findings findings) {
        try {
            return bytes[0] == 'P' ? XlsxSheets.read(bytes, findings) : readXls(bytes, findings);
        } catch (InvalidInputException e) {
            throw e;
        } catch (EncryptedDocumentException e) {
            throw findings.fatal(0, "is protected by a password; save a copy without one");
        } catch (IOException | RuntimeException e) {
            throw findings.fatal(0, "is no Excel workbook, or a damaged one; save it as .xlsx or CSV, or unpack it");
        }
    }

    /** A stored number, or as ISO 8601 the date or time that its format makes of it. */
    static Sheet.Cell number(double value, int formatIndex, @Nullable String format, boolean from1904) {
        if (!DateUtil.isADateFormat(formatIndex, format) || !DateUtil.isValidExcelDate(value)) {
            return new Sheet.Cell(Decimals.format(value), true);
        }
        LocalDateTime time = DateUtil.getLocalDateTime(value, from1904, true).truncatedTo(ChronoUnit.SECONDS);
        return Sheet.Cell.of(
                time.format(value < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }

    static void put(List<Sheet.Cell> cells, int column, Sheet.Cell cell) {
        if (!cell.text().isEmpty()) {
            while (cells.size() <= column) {
                cells.add(Sheet.Cell.EMPTY);
            }
            cells.set(column, cell);
        }
    }

    private static List<Sheet> readXls(byte[] bytes, Findings findings) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            List<Sheet> sheets = new ArrayList<>();
            int values = 0;
            for (var sheet : workbook) {
                List<Sheet.Row> rows = new ArrayList<>();
                for (Row row : sheet) {
                    List<Sheet.Cell> cells = new ArrayList<>();
                    row.forEach(cell -> put(cells, cell.getColumnIndex(), cell(cell, from1904)));
                    values += cells.size();
                    FileLimits.checkTree(findings, 0, 1, values, FileLimits.VALUES);
                    Sheet.Row.of(row.getRowNum() + 1, cells).ifPresent(rows::add);
                }
                sheets.add(new Sheet(sheet.getSheetName().strip(), rows, false));
            }
            return sheets;
        }
    }

    private static Sheet.Cell cell(Cell cell, boolean from1904) {
        CellType type = cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType();
        return switch (type) {
            case NUMERIC ->
                number(
                        cell.getNumericCellValue(),
                        cell.getCellStyle().getDataFormat(),
                        cell.getCellStyle().getDataFormatString(),
                        from1904);
            case STRING -> Sheet.Cell.of(cell.getStringCellValue());
            case BOOLEAN -> Sheet.Cell.of(String.valueOf(cell.getBooleanCellValue()));
            case ERROR -> Sheet.Cell.of("#ERROR");
            default -> Sheet.Cell.EMPTY;
        };
    }
}
