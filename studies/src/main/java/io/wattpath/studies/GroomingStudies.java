package io.wattpath.studies;

import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Statistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** The three studies of the paper's first stage. */
final class GroomingStudies {
    static final List<Double> LOADS_TBPS = List.of(5.0, 10.0, 18.0, 30.0, 40.0, 50.0, 60.0, 67.0);
    static final String TRAFFIC = "Traffic (Tb/s)";

    private GroomingStudies() {}

    static Findings power(Lab lab, String stage) {
        List<Row> rows = lab.sweep(
                stage, cross(List.of(Strategy.SHORTEST, Strategy.PAPER, Strategy.ENERGY), LOADS_TBPS), point -> {
                    Scenario scenario = lab.at(point.getValue());
                    return Elements.addTo(
                            new Row()
                                    .with("strategy", point.getKey().name().toLowerCase(Locale.ROOT))
                                    .with("tbps", scenario.totalGbps() / 1e3),
                            lab.plan(scenario, point.getKey()));
                });
        List<Panel> panels = Stream.of(
                        Map.entry("totalW", "Total power (kW)"), Map.entry("transpondersW", "Transponder power (kW)"))
                .map(part -> new Panel(
                        TRAFFIC,
                        part.getValue(),
                        false,
                        Stream.of(
                                        Map.entry("shortest", "No grooming"),
                                        Map.entry("paper", "Paper's grooming"),
                                        Map.entry("energy", "Energy search"))
                                .map(line -> Panel.Series.of(
                                        line.getValue(),
                                        Elements.where(rows, "strategy", line.getKey()),
                                        "tbps",
                                        row -> row.number(part.getKey()) / 1e3,
                                        Elements::blocked))
                                .toList()))
                .toList();
        int at = LOADS_TBPS.indexOf(Lab.REFERENCE_TBPS);
        Row shortest = rows.get(at);
        Row paper = rows.get(at + LOADS_TBPS.size());
        return new Findings(
                rows,
                panels,
                Findings.format(
                        "At %s Tb/s the paper's grooming changes total power by %+.1f%% and transponder power by %+.1f%%; the energy search changes the total by %+.1f%%.",
                        shortest.text("tbps"),
                        percent(paper, shortest, "totalW"),
                        percent(paper, shortest, "transpondersW"),
                        percent(rows.get(at + 2 * LOADS_TBPS.size()), shortest, "totalW")),
                Findings.BLOCKED);
    }

    static Findings capacity(Lab lab, String stage) {
        List<Row> rows = lab.sweep(
                stage,
                List.of(100, 200, 300, 400, 500, 600, 800, 1000),
                capacity -> ratios(lab, Lab.REFERENCE_TBPS, capacity));
        Panel panel = new Panel(
                "Transponder capacity (Gb/s)",
                "Ratio",
                false,
                Stream.of("tur", "tgr")
                        .map(ratio -> Panel.Series.of(
                                ratio.toUpperCase(Locale.ROOT),
                                rows,
                                "capacityGbps",
                                row -> row.number(ratio),
                                Elements::blocked))
                        .toList());
        Row low = rows.get(1);
        Row high = rows.get(rows.size() - 1);
        return new Findings(
                rows,
                List.of(panel),
                Findings.format(
                        "From %s to %s Gb/s, TUR goes from %.2f to %.2f and TGR from %.2f to %.2f.",
                        low.text("capacityGbps"),
                        high.text("capacityGbps"),
                        low.number("tur"),
                        high.number("tur"),
                        low.number("tgr"),
                        high.number("tgr")),
                Findings.BLOCKED);
    }

    static Findings groomingRatio(Lab lab, String stage) {
        List<Integer> capacities = List.of(200, 300, 400);
        List<Row> rows =
                lab.sweep(stage, cross(capacities, LOADS_TBPS), point -> ratios(lab, point.getValue(), point.getKey()));
        Panel panel = new Panel(
                TRAFFIC,
                "Traffic grooming ratio",
                false,
                capacities.stream()
                        .map(capacity -> Panel.Series.of(
                                capacity + " Gb/s",
                                Elements.where(rows, "capacityGbps", capacity.toString()),
                                "tbps",
                                row -> row.number("tgr"),
                                Elements::blocked))
                        .toList());
        Row low = rows.get(LOADS_TBPS.size() - 1);
        Row high = rows.get(rows.size() - 1);
        return new Findings(
                rows,
                List.of(panel),
                Findings.format(
                        "At %s Tb/s, TGR is %.3f at 200 Gb/s and %.3f at 400 Gb/s.",
                        low.text("tbps"), low.number("tgr"), high.number("tgr")),
                Findings.BLOCKED);
    }

    static Row ratios(Lab lab, double paperTbps, int capacityGbps) {
        Scenario scenario = lab.at(paperTbps).withParameter("capacityGbps", capacityGbps);
        Plan plan = lab.plan(scenario, Strategy.PAPER);
        Statistics statistics = Objects.requireNonNull(plan.statistics());
        return new Row()
                .with("capacityGbps", capacityGbps)
                .with("tbps", scenario.totalGbps() / 1e3)
                .with("tur", statistics.tur())
                .with("tgr", statistics.tgr())
                .with("lightpaths", plan.lightpaths().size())
                .with("blockedGbps", plan.blockedGbps());
    }

    /** By how many percent a row's figure lies above another's. */
    static double percent(Row row, Row base, String column) {
        return 100 * (row.number(column) / base.number(column) - 1);
    }

    static <A, B> List<Map.Entry<A, B>> cross(List<A> outer, List<B> inner) {
        return outer.stream()
                .flatMap(first -> inner.stream().map(second -> Map.entry(first, second)))
                .toList();
    }
}
