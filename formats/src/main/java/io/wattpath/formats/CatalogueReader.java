package io.wattpath.formats;

import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.planner.network.CatalogueMode;
import java.util.List;
import java.util.Map;

/** Reads transceiver modes. */
public final class CatalogueReader {
    private CatalogueReader() {}

    /**
     * Reads a list of modes, or any file with a {@code catalogue}.
     *
     * @param watts {@code --mode-watts}: of a transmitter and its receiver, by the name of a mode or of a GNPy
     *     transceiver type, or under {@code *} for all the rest; needed where the file gives none
     */
    public static Imported<List<CatalogueMode>> read(NamedBytes file, Map<String, Double> watts) {
        Findings findings = new Findings(file.name());
        Value root = JsonTree.parse(Decoder.text(file, findings), findings);
        return findings.result(root.get("catalogue").required().items().stream()
                .flatMap(mode ->
                        ScenarioTree.mode(
                                mode,
                                () -> watts.getOrDefault(
                                        mode.get("name").text(),
                                        mode.get("watts").number()))
                                .stream())
                .toList());
    }
}
