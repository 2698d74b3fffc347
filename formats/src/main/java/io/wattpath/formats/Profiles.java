package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Named sets of rules. A profile stands over the defaults, and under whatever the scenario sets itself. */
public final class Profiles {
    private static final String OPERATOR = "operator";

    private Profiles() {}

    public static List<String> names() {
        return List.of(OPERATOR);
    }

    /** A profile's settings, or an error with the nearest name. */
    public static Parameters parameters(String name) {
        if (!name.equals(OPERATOR)) {
            throw new InvalidInputException("--profile", Text.unknown("profile", name, names()));
        }
        return Parameters.DEFAULTS
                .with(Parameter.BAND_CENTER_THZ, 193.7)
                .with(Parameter.BAND_GHZ, 4800)
                .with(Parameter.FLEX_GRID, true)
                .with(Parameter.DUPLEX, true)
                .with(
                        Parameter.CATALOGUE,
                        CatalogueReader.read(Examples.file("zr-catalogue"), Map.of())
                                .value())
                .with(Parameter.MARGIN_DB, 2)
                .with(Parameter.MAX_STRETCH, 1.5);
    }

    /** Adds a profile's settings, with a warning for each that the scenario overrules. Apply {@code --set} after. */
    public static Imported<Scenario> apply(String name, Scenario scenario) {
        Parameters profile = parameters(name);
        Parameters merged = profile;
        List<String> warnings = new ArrayList<>();
        for (Map.Entry<String, Object> own : scenario.parameters().overrides().entrySet()) {
            Object overruled = profile.overrides().get(own.getKey());
            if (overruled != null && !overruled.equals(own.getValue())) {
                warnings.add("the scenario's own " + own.getKey() + " stands in place of the " + name + " profile's");
            }
            merged = merged.with(own.getKey(), own.getValue());
        }
        List<String> oneWay =
                scenario.links().stream().filter(Link::oneWay).map(Link::id).toList();
        if (merged.duplex() && !oneWay.isEmpty()) {
            warnings.add("under duplex a one-way link carries nothing (--set duplex=false uses them): "
                    + Findings.some(oneWay));
        }
        return new Imported<>(scenario.withParameters(merged), warnings);
    }
}
