package io.wattpath.gateway.upload;

import io.wattpath.formats.Imported;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.TrafficReader;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Set;

/** Reads traffic for a network, in any format. */
public final class TrafficUpload {
    /** The query parameter by which a live feed says how fresh its rates are. */
    public static final String MEASURED_AT = "measuredAt";

    private TrafficUpload() {}

    /** New rates. A plain list of {@code demands} is taken to the letter, as it would be from Kafka. */
    public static Imported<List<RateChange>> rates(Body body, Query query, Scenario network) {
        NamedBytes file = file(body, query, MEASURED_AT);
        if (file.bytes().length > 0
                && file.bytes()[0] == '{'
                && query.text("totalTbps").isEmpty()) {
            Findings findings = new Findings(file.name());
            Value root = JsonTree.parse(file.text(), findings);
            if (root.fields().keySet().equals(Set.of("demands"))) {
                return findings.result(Changes.rates(root.get("demands").required()));
            }
        }
        return ReaderOptions.reworded(() -> TrafficReader.rates(file, network, ReaderOptions.of(query)));
    }

    /** Demands to stand in place of all of the network's. */
    public static Imported<List<Demand>> demands(Body body, Query query, Scenario network) {
        return ReaderOptions.reworded(() -> TrafficReader.demands(file(body, query), network, ReaderOptions.of(query)));
    }

    private static NamedBytes file(Body body, Query query, String... moreOptions) {
        return body.file(
                query.only(ReaderOptions.namesAnd(moreOptions)).text("filename").orElse("body"));
    }
}
