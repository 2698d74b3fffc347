package io.wattpath.formats.table;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** Reads Excel workbooks. A formula gives the value that was saved with it, and is never run. */
public final class Workbooks {
    private static final int XLS_COLUMNS = 256;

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
            return new Sheet.Cell(
                    Decimals.format(value), true, format == null || format.equals("General") ? "" : format, "");
        }
        LocalDateTime time = DateUtil.getLocalDateTime(value, from1904, true).truncatedTo(ChronoUnit.SECONDS);
        return Sheet.Cell.of(
                time.format(value < 1 ? DateTimeFormatter.ISO_LOCAL_TIME : DateTimeFormatter.ISO_LOCAL_DATE_TIME));
    }

    private static List<Sheet> readXls(byte[] bytes, Findings findings) throws IOException {
        try (HSSFWorkbook workbook = new HSSFWorkbook(new ByteArrayInputStream(bytes))) {
            boolean from1904 = workbook.getInternalWorkbook().isUsing1904DateWindowing();
            SheetBuilder sheets = new SheetBuilder(findings);
            for (int index = 0; index < workbook.getNumberOfSheets(); index++) {
                HSSFSheet sheet = workbook.getSheetAt(index);
                sheets.startSheet(sheet.getSheetName(), workbook.getSheetVisibility(index) != SheetVisibility.VISIBLE);
                sheet.getMergedRegions().forEach(sheets::merge);
                sheet.getCellComments().values().stream()
                        .filter(note -> note.getString() != null)
                        .forEach(note -> sheets.note(note.getString().getString()));
                IntStream.range(0, XLS_COLUMNS)
                        .filter(sheet::isColumnHidden)
                        .forEach(column -> sheets.hideColumns(column, column));
                for (Row row : sheet) {
                    if (row.getZeroHeight()) {
                        sheets.hideRow(row.getRowNum());
                    }
                    for (Cell cell : row) {
                        Sheet.Cell read = cell(cell, from1904);
                        boolean struck = workbook.getFontAt(cell.getCellStyle().getFontIndex())
                                .getStrikeout();
                        sheets.put(row.getRowNum(), cell.getColumnIndex(), read, struck);
                        if (cell.getCellType() == CellType.FORMULA) {
                            sheets.formula(row.getRowNum(), cell.getColumnIndex(), read.text());
                        }
                    }
                }
            }
            // An .xls file has no way to leave a formula's value out.
            return sheets.sheets(true);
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
