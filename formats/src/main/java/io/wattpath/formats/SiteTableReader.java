package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the table that says which node each value of a monitoring label stands for. */
public final class SiteTableReader {
    private static final Column LABEL = Column.text("label", "value router device hostname host instance name");
    private static final Column NODE = Column.text("node", "site pop location city");
    private static final List<Column> COLUMNS = List.of(LABEL, NODE);

    private SiteTableReader() {}

    /** Nodes by label value, which is {@linkplain NodeNames#fold folded}. Several values may stand for one node. */
    public static Imported<Map<String, String>> read(NamedBytes file, ImportOptions options) {
        Findings findings = new Findings(file.name());
        if (Document.parse(file, options, findings) instanceof Document.Tables tables) {
            for (Sheet sheet : tables.sheets()) {
                Optional<Sheet.Row> header = Table.header(sheet, COLUMNS);
                if (header.isPresent()) {
                    return findings.result(sites(Table.under(sheet, header.get(), COLUMNS, options, findings)));
                }
            }
        }
        throw findings.fatal(0, "is not a table of sites: that has the header label,node");
    }

    private static Map<String, String> sites(Table table) {
        Map<String, String> sites = new HashMap<>();
        for (Table.Entry entry : table.entries()) {
            COLUMNS.stream().filter(column -> !entry.has(column)).forEach(column -> entry.error(column, "is empty"));
            String earlier = sites.putIfAbsent(NodeNames.fold(entry.text(LABEL)), entry.text(NODE));
            if (earlier != null && !earlier.equals(entry.text(NODE))) {
                entry.error(LABEL, "\"" + entry.text(LABEL) + "\" stands for " + earlier + " already");
            }
        }
        return sites;
    }
}
