package io.wattpath.formats.export;

import io.wattpath.formats.NamedBytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes tables as the sheets of one workbook. Text is stored and formatted as text, so none becomes a formula. */
public final class XlsxFile {
    private static final int MAX_CELL_LENGTH = 32_767;
    private static final int MAX_COLUMN_WIDTH = 60;
    private static final String TEXT_FORMAT = "@";

    private XlsxFile() {}

    public static NamedBytes write(List<PlanTables.Grid> tables) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(bytes, "Wattpath", null)) {
            for (PlanTables.Grid table : tables) {
                Worksheet sheet = workbook.newWorksheet(table.name());
                sheet.freezePane(0, 1);
                for (int column = 0; column < table.header().size(); column++) {
                    fill(sheet, table, column);
                }
                sheet.finish();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new NamedBytes("plan.xlsx", bytes.toByteArray());
    }

    private static void fill(Worksheet sheet, PlanTables.Grid table, int column) {
        sheet.value(0, column, table.header().get(column));
        sheet.style(0, column).bold().set();
        int width = table.header().get(column).length();
        boolean hasText = false;
        for (int row = 1; row <= table.rows().size(); row++) {
            Object value = table.rows().get(row - 1).get(column);
            String text = value.toString();
            if (value instanceof Number number) {
                sheet.value(row, column, number.doubleValue());
            } else if (!text.isEmpty()) {
                sheet.value(row, column, text.substring(0, Math.min(text.length(), MAX_CELL_LENGTH)));
                hasText = true;
            }
            width = Math.max(width, text.length());
        }
        if (hasText) {
            sheet.range(1, column, table.rows().size(), column)
                    .style()
                    .format(TEXT_FORMAT)
                    .set();
        }
        sheet.width(column, Math.min(width + 3, MAX_COLUMN_WIDTH));
    }
}
