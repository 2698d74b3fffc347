package io.wattpath.formats;

import io.wattpath.formats.input.Decoder;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.json.ScenarioTree;
import io.wattpath.planner.network.Scenario;

/** Reads a network in any supported format, which it recognises by content. */
public final class NetworkReader {
    private NetworkReader() {}

    /** Reads a network with whatever traffic it holds, or throws with every fault that the file has. */
    public static Imported<Scenario> read(NamedBytes network, ImportOptions options) {
        Findings findings = new Findings(network.name());
        Scenario scenario = ScenarioTree.read(JsonTree.parse(Decoder.text(network, findings), findings));
        Double totalTbps = options.totalTbps();
        return findings.result(totalTbps == null ? scenario : scenario.scaledTo(totalTbps * 1000));
    }
}
