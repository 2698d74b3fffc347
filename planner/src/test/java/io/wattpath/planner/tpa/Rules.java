package io.wattpath.planner.tpa;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Penalties;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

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
    NARROW_BAND,
    LINES,
    OUTPUT_CAPS,
    ROADMS,
    MODE_LIMITS,
    FULL_LOAD;

    public static TpaJob job(Collection<Rules> rules, int count, long seed) {
        return job(rules, 4, count, seed);
    }

    /** The line is about as long whatever its number of links. */
    static TpaJob job(Collection<Rules> rules, int hops, int count, long seed) {
        Parameters parameters = Parameters.DEFAULTS;
        for (Rules rule : rules) {
            parameters = rule.apply(parameters);
        }
        List<Link> links = new ArrayList<>(Jobs.line(new SplittableRandom(seed)
                .doubles(hops, 600.0 / hops, 3600.0 / hops)
                .toArray()));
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
        if (rules.contains(LINES) || rules.contains(OUTPUT_CAPS)) {
            SplittableRandom random = new SplittableRandom(seed);
            Double capDbm = rules.contains(OUTPUT_CAPS) ? Double.valueOf(rules.contains(FULL_LOAD) ? 13 : 3) : null;
            links.replaceAll(link -> link.withSpans(List.of(), null)
                    .withLine(new Line(line(link.km(), capDbm, random), line(link.km(), capDbm, random))));
        }
        TpaJob job = Jobs.random(parameters, links, count, seed);
        List<Node> roadms = IntStream.range(0, rules.contains(ROADMS) ? 5 : 0)
                .mapToObj(k -> Node.of("n" + k).withRoadm(33.0 + k, 2.0, 0.5))
                .toList();
        return new TpaJob(parameters, links, job.lightpaths(), true, roadms);
    }

    /** A ROADM's loss and a booster, then spans of two kinds of fibre, each with a loss of its own. */
    private static List<LineElement> line(double km, Double capDbm, SplittableRandom random) {
        List<LineElement> line = new ArrayList<>(
                List.of(new LineElement.Loss(18), new LineElement.Amplifier(18, 5.5, capDbm, null, null, null)));
        int spans = (int) Math.ceil(km / random.nextDouble(60, 85));
        for (int span = 0; span < spans; span++) {
            double lossDbPerKm = random.nextDouble(0.19, 0.23);
            line.add(new LineElement.Fibre(km / spans, lossDbPerKm, random.nextInt(4) == 0 ? 5.0 : 16.7, null, null));
            line.add(new LineElement.Amplifier(lossDbPerKm * km / spans, 5.0, capDbm, null, null, 0.1));
        }
        return line;
    }

    private static Penalties dispersionUpTo(double psPerNm) {
        return new Penalties(
                List.of(new Penalties.Point(0, 0), new Penalties.Point(psPerNm, 1)),
                List.of(),
                List.of(new Penalties.Point(0, 0), new Penalties.Point(4, 2)));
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
            case MODE_LIMITS ->
                parameters.with(
                        Parameter.CATALOGUE,
                        List.of(
                                new CatalogueMode("400-short", 400, 60, 75, 15, 40)
                                        .withTxOsnrDb(34.0)
                                        .withPenalties(dispersionUpTo(12_000))
                                        .withTuningRange(192.7, 193.6),
                                new CatalogueMode("400-long", 400, 80, 100, 10, 55)
                                        .withTxOsnrDb(37.0)
                                        .withPenalties(dispersionUpTo(40_000)),
                                new CatalogueMode("400-wide", 400, 95, 112.5, 8, 55).withTuningRange(192.65, 194.4),
                                new CatalogueMode("100", 100, 30, 50, 8, 30).withTuningRange(193.0, 194.5)));
            case FULL_LOAD -> parameters.with(Parameter.FULL_LOAD, new FullLoad(60, 75, -2));
            case RESERVED, OWN_SPANS, LINES, OUTPUT_CAPS, ROADMS -> parameters;
        };
    }
}
