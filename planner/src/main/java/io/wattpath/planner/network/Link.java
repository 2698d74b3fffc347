package io.wattpath.planner.network;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Two fibres between two nodes, one each way, or a single one if {@code oneWay}.
 *
 * @param spansKm the real spans, adding up to {@code km}; empty for equal spans
 * @param reserved spectrum to keep free on both fibres
 * @param riskGroups names of ducts or other risks; links that share one may fail together
 * @param line its real equipment, which stands in place of {@code spansKm}
 */
public record Link(
        String id,
        String from,
        String to,
        double km,
        boolean oneWay,
        boolean down,
        boolean alwaysOn,
        List<Double> spansKm,
        @Nullable Double lossDbPerKm,
        List<FrequencyRange> reserved,
        List<String> riskGroups,
        @Nullable Line line) {
    public Link {
        spansKm = List.copyOf(spansKm);
        reserved = List.copyOf(reserved);
        riskGroups = List.copyOf(riskGroups);
        Problems problems = new Problems()
                .name("id", id)
                .range("km", km, 0.001, Limits.LINK_KM)
                .range("lossDbPerKm", lossDbPerKm, 0.01, 100);
        if (from.equals(to)) {
            problems.add("to", "a link cannot join \"" + from + "\" to itself");
        }
        spansKm.forEach(span -> problems.range("spansKm", span, 0.001, Limits.LINK_KM));
        double sumKm = spansKm.stream().mapToDouble(Double::doubleValue).sum();
        if (!spansKm.isEmpty() && Math.abs(sumKm - km) > 0.5 + 1e-3 * km) {
            problems.add("spansKm", "add up to " + Text.number(sumKm) + " km, but km is " + Text.number(km));
        }
        if (line != null && Math.abs(line.km(true) - km) > 0.5 + 1e-3 * km) {
            problems.add(
                    "line.forward",
                    "its fibres add up to " + Text.number(line.km(true)) + " km, but km is " + Text.number(km));
        }
        problems.throwIfAny();
    }

    /** A link with no line. */
    public Link(
            String id,
            String from,
            String to,
            double km,
            boolean oneWay,
            boolean down,
            boolean alwaysOn,
            List<Double> spansKm,
            @Nullable Double lossDbPerKm,
            List<FrequencyRange> reserved,
            List<String> riskGroups) {
        this(id, from, to, km, oneWay, down, alwaysOn, spansKm, lossDbPerKm, reserved, riskGroups, null);
    }

    public static Link of(String from, String to, double km) {
        return of(defaultId(from, to), from, to, km);
    }

    public static Link of(String id, String from, String to, double km) {
        return new Link(id, from, to, km, false, false, false, List.of(), null, List.of(), List.of());
    }

    public static String defaultId(String from, String to) {
        return from + "-" + to;
    }

    public Link withOneWay(boolean value) {
        return new Link(id, from, to, km, value, down, alwaysOn, spansKm, lossDbPerKm, reserved, riskGroups, line);
    }

    public Link withDown(boolean value) {
        return new Link(id, from, to, km, oneWay, value, alwaysOn, spansKm, lossDbPerKm, reserved, riskGroups, line);
    }

    public Link withAlwaysOn(boolean value) {
        return new Link(id, from, to, km, oneWay, down, value, spansKm, lossDbPerKm, reserved, riskGroups, line);
    }

    public Link withSpans(List<Double> spans, @Nullable Double loss) {
        return new Link(id, from, to, km, oneWay, down, alwaysOn, spans, loss, reserved, riskGroups, line);
    }

    public Link withReserved(List<FrequencyRange> ranges) {
        return new Link(id, from, to, km, oneWay, down, alwaysOn, spansKm, lossDbPerKm, ranges, riskGroups, line);
    }

    public Link withRiskGroups(List<String> groups) {
        return new Link(id, from, to, km, oneWay, down, alwaysOn, spansKm, lossDbPerKm, reserved, groups, line);
    }

    public Link withLine(@Nullable Line value) {
        return new Link(id, from, to, km, oneWay, down, alwaysOn, spansKm, lossDbPerKm, reserved, riskGroups, value);
    }
}
