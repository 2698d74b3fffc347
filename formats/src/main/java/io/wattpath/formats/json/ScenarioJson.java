package io.wattpath.formats.json;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.NetworkReader;
import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;

/** Wattpath's own scenario file. {@link NetworkReader} reads it too, and gives the warnings. */
public final class ScenarioJson {
    private ScenarioJson() {}

    /** Reads a scenario, or throws {@link InvalidInputException} with every fault and its line. */
    public static Scenario read(NamedBytes file) {
        Findings findings = new Findings(file.name());
        return ScenarioTree.read(JsonTree.parse(Decoder.text(file, findings), findings));
    }

    /** UTF-8, with a line for each node, link and demand. */
    public static byte[] write(Scenario scenario) {
        return JsonLayout.write(Json.fields(scenario));
    }
}
