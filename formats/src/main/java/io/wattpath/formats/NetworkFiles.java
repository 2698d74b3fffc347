package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.topology.LinkTable;
import io.wattpath.formats.topology.SiteTable;
import io.wattpath.planner.network.InvalidInputException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The files that describe a network.
 *
 * @param traffic in place of the network's own
 * @param sites a table of the nodes' coordinates and transceivers
 * @param moreToCome whether another table will be read with the same options, so that a hint which names no sheet or
 *     column of these files is no fault
 */
public record NetworkFiles(
        NamedBytes network,
        @Nullable NamedBytes traffic,
        @Nullable NamedBytes sites,
        boolean moreToCome) {
    /** Adds a file as the sites if it is a table of sites, and else as the traffic. The sites may also come first. */
    public NetworkFiles and(NamedBytes file, ImportOptions options) {
        if (sites == null && listsOnlySites(network, options)) {
            return new NetworkFiles(file, traffic, network, moreToCome);
        }
        boolean isSites = listsOnlySites(file, options);
        NamedBytes taken = isSites ? sites : traffic;
        if (taken != null) {
            throw new InvalidInputException(
                    file.name(), "would be the " + (isSites ? "sites" : "traffic") + ", but so is " + taken.name());
        }
        return new NetworkFiles(network, isSites ? traffic : file, isSites ? file : sites, moreToCome);
    }

    private static boolean listsOnlySites(NamedBytes file, ImportOptions options) {
        Findings findings = new Findings(file.name());
        if (!(Document.parse(file, options, findings) instanceof Document.Tables tables)) {
            return false;
        }
        List<Sheet> sheets = tables.sheets();
        return SiteTable.find(sheets, options, findings)
                .filter(table -> sheets.stream()
                        .noneMatch(
                                sheet -> !sheet.name().equals(table.sheetName()) && LinkTable.hasPairs(sheet, options)))
                .isPresent();
    }
}
