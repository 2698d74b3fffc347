package io.wattpath.formats.export;

import io.wattpath.formats.NamedBytes;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** Writes a table as RFC 4180 CSV in UTF-8. */
public final class CsvFiles {
    private static final Pattern FORMULA = Pattern.compile("[\t\r\n]|\\s*+[=+@-]");
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private CsvFiles() {}

    public static NamedBytes write(PlanTables.Grid table) {
        StringBuilder text = new StringBuilder();
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(table.header());
            for (List<Object> row : table.rows()) {
                printer.printRecord(row.stream().map(CsvFiles::cell));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        // Excel needs the mark to see UTF-8, and scripts trip over it, so it is there only where it matters.
        if (text.chars().anyMatch(c -> c > 127)) {
            text.insert(0, BYTE_ORDER_MARK);
        }
        return NamedBytes.of(table.name() + ".csv", text.toString());
    }

    /** An apostrophe keeps a spreadsheet from running text as a formula. */
    private static String cell(Object value) {
        if (value instanceof BigDecimal number) {
            return number.toPlainString();
        }
        return FORMULA.matcher(value.toString()).lookingAt() ? "'" + value : value.toString();
    }
}
