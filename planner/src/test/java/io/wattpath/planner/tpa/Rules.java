package io.wattpath.planner.tpa;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;

/** The rules of a scenario that the convex stage must keep, each as a change to a plain job. */
public enum Rules {
    CATALOGUE,
    FLEX_GRID,
    RESERVED,
    DUPLEX,
    MARGIN,
    OWN_SPANS,
    LAUNCH_CAP,
    FIXED_LAUNCH,
    EQUIPMENT_NOISE,
    PAPER_NOISE,
    ONE_MODULATION,
    MORE_MODULATIONS,
    NO_GUARD,
    NARROW_BAND;

    public static TpaJob job(Collection<Rules> rules, int count, long seed) {
        Parameters parameters = Parameters.DEFAULTS;
        for (Rules rule : rules) {
            parameters = rule.apply(parameters);
        }
        List<Link> links = new ArrayList<>(
                Jobs.line(new SplittableRandom(seed).doubles(4, 150, 900).toArray()));
        if (rules.contains(RESERVED)) {
            links.set(
                    1,
                    links.get(1)
                            .withReserved(List.of(new FrequencyRange(192.8, 192.9), new FrequencyRange(194.5, 195))));
        }
        if (rules.contains(OWN_SPANS)) {
            double km = links.get(2).km();
            links.set(2, links.get(2).withSpans(Collections.nCopies(9, km / 9), 0.19));
        }
        return Jobs.random(parameters, links, count, seed);
    }

    private Parameters apply(Parameters parameters) {
        return switch (this) {
            case CATALOGUE ->
                parameters.with(
                        Parameter.CATALOGUE,
                        List.of(
                                new CatalogueMode("400-short", 400, 60, 75, 17, 40),
                                new CatalogueMode("400-long", 400, 80, 100, 12, 55),
                                new CatalogueMode("200", 200, 60, 75, 9, 42),
                                new CatalogueMode("100", 100, 30, 50, 8, 30)));
            case FLEX_GRID -> parameters.with(Parameter.FLEX_GRID, true);
            case DUPLEX -> parameters.with(Parameter.DUPLEX, true);
            case MARGIN -> parameters.with(Parameter.MARGIN_DB, 2);
            case LAUNCH_CAP -> parameters.with(Parameter.MAX_LAUNCH_DBM, -1.5);
            case FIXED_LAUNCH -> parameters.with(Parameter.FIXED_LAUNCH, true);
            case EQUIPMENT_NOISE ->
                parameters.with(Parameter.TRANSMITTER_SNR_DB, 28).with(Parameter.ROADM_SNR_DB, 35);
            case PAPER_NOISE -> parameters.with(Parameter.NOISE_MODEL, "paper");
            case ONE_MODULATION -> parameters.with(Parameter.MAX_MODULATION, 1);
            case MORE_MODULATIONS -> parameters.with(Parameter.MAX_MODULATION, 10);
            case NO_GUARD -> parameters.with(Parameter.GUARD_GHZ, 0);
            case NARROW_BAND -> parameters.with(Parameter.BAND_GHZ, 500);
            case RESERVED, OWN_SPANS -> parameters;
        };
    }
}
