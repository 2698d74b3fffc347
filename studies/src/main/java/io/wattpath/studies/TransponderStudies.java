package io.wattpath.studies;

import io.wattpath.planner.Strategy;
import io.wattpath.planner.exact.ExactPlanner;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The three studies of the paper's second stage, each on the lightpaths of the paper's first. */
final class TransponderStudies {
    /** The load of the paper's run-time figure, and one at which two formats still fit the band. */
    static final double LIGHT_TBPS = 18;

    /** The paper's table of thresholds ends here. */
    static final int TABLE_FORMATS = 6;

    private TransponderStudies() {}

    static Findings solvers(Lab lab, String stage) {
        List<Double> loads = List.of(5.0, 10.0, LIGHT_TBPS, 30.0, 45.0, 60.0);
        lab.plan(lab.at(Lab.REFERENCE_TBPS), Strategy.PAPER); // so that no timing includes the JVM's warm-up
        List<Row> rows = lab.sweep(stage, 1, loads, tbps -> solverRow(lab, tbps));
        Predicate<Row> unproven = row -> row.text("optimal").equals("false");
        List<Panel> panels = List.of(
                new Panel(
                        GroomingStudies.TRAFFIC,
                        "Run time (s)",
                        true,
                        List.of(
                                Panel.Series.of(
                                        "Convex", rows, "tbps", row -> row.number("convexSeconds"), row -> false),
                                Panel.Series.of("MINLP", rows, "tbps", row -> row.number("exactSeconds"), unproven))),
                new Panel(
                        GroomingStudies.TRAFFIC,
                        "Transponder power (kW)",
                        false,
                        List.of(
                                Panel.Series.of(
                                        "Convex", rows, "tbps", row -> row.number("convexW") / 1e3, row -> false),
                                Panel.Series.of("MINLP", rows, "tbps", row -> row.number("exactW") / 1e3, unproven))));
        Row row = rows.get(loads.indexOf(LIGHT_TBPS));
        return new Findings(
                rows,
                panels,
                Findings.format(
                        "At %s Tb/s the convex stage takes %.3f s for %.1f W, and branch and bound %.3f s for %.1f W (%s).",
                        row.text("tbps"),
                        row.number("convexSeconds"),
                        row.number("convexW"),
                        row.number("exactSeconds"),
                        row.number("exactW"),
                        unproven.test(row) ? "not proven optimal" : "proven optimal"),
                "Hollow points: branch and bound ended without a proof.");
    }

    static Row solverRow(Lab lab, double paperTbps) {
        Scenario scenario = lab.at(paperTbps);
        ExactPlanner.ExactOptions solved = lab.exactSettings(scenario);
        return new Row()
                .with("tbps", scenario.totalGbps() / 1e3)
                .with("lightpaths", solved.plan().lightpaths().size())
                .with("convexSeconds", solved.convexTime().toNanos() / 1e9)
                .with("exactSeconds", solved.exactTime().toNanos() / 1e9)
                .with("convexW", solved.convexW())
                .with("exactW", solved.plan().power().transpondersW())
                .with("boundW", solved.boundW())
                .with("optimal", solved.optimal())
                .with("blockedGbps", solved.plan().blockedGbps());
    }

    static Findings formats(Lab lab, String stage) {
        List<Row> rows =
                lab.sweep(stage, IntStream.rangeClosed(2, 10).boxed().toList(), formats -> formatsRow(lab, formats));
        Row two = rows.get(0);
        Panel panel = new Panel(
                "Modulation formats",
                "Power, relative to two formats",
                false,
                Stream.concat(Elements.TRANSPONDER_PARTS.stream(), Stream.of(Map.entry("totalW", "Whole network")))
                        .map(part -> Panel.Series.of(
                                part.getValue(),
                                rows,
                                "formats",
                                row -> row.number(part.getKey()) / two.number(part.getKey()),
                                row -> row.number("formats") > TABLE_FORMATS || Elements.blocked(row)))
                        .toList());
        Row six = rows.get(TABLE_FORMATS - 2);
        return new Findings(
                rows,
                List.of(panel),
                Findings.format(
                        "At %s Tb/s, going from 2 to 6 formats changes transponder power by %+.1f%% (DSP %+.0f%%, FFT %+.0f%%), and from 6 to 10 by %+.1f%%.",
                        two.text("tbps"),
                        GroomingStudies.percent(six, two, "transpondersW"),
                        GroomingStudies.percent(six, two, "dspW"),
                        GroomingStudies.percent(six, two, "fftW"),
                        GroomingStudies.percent(rows.get(rows.size() - 1), six, "transpondersW")),
                "Hollow points: above 6 only the paper's fitted thresholds exist; below, some traffic is blocked.");
    }

    static Row formatsRow(Lab lab, int formats) {
        Scenario scenario = lab.at(LIGHT_TBPS).withParameter("maxModulation", formats);
        return Elements.addTo(
                new Row()
                        .with("formats", formats)
                        .with("fittedThresholds", formats > TABLE_FORMATS)
                        .with("tbps", scenario.totalGbps() / 1e3),
                lab.plan(scenario, Strategy.PAPER));
    }

    static Findings launch(Lab lab, String stage) {
        List<Row> rows = lab.sweep(
                stage,
                GroomingStudies.cross(List.of(false, true), GroomingStudies.LOADS_TBPS),
                point -> launchRow(lab, point.getValue(), point.getKey()));
        List<Row> adaptive = Elements.where(rows, "launch", "adaptive");
        List<Row> fixed = Elements.where(rows, "launch", "fixed");
        List<Panel> panels = Stream.of(
                        Map.entry("transpondersW", "Transponders"),
                        Map.entry("fftW", "FFT"),
                        Map.entry("dspW", "DSP"),
                        Map.entry("codecW", "Encoder and decoder"))
                .map(part -> new Panel(
                        GroomingStudies.TRAFFIC,
                        part.getValue() + " (kW)",
                        false,
                        List.of(
                                Panel.Series.of(
                                        "Adaptive launch power",
                                        adaptive,
                                        "tbps",
                                        row -> row.number(part.getKey()) / 1e3,
                                        Elements::blocked),
                                Panel.Series.of(
                                        "Fixed launch power",
                                        fixed,
                                        "tbps",
                                        row -> row.number(part.getKey()) / 1e3,
                                        Elements::blocked))))
                .toList();
        int at = GroomingStudies.LOADS_TBPS.indexOf(Lab.REFERENCE_TBPS);
        return new Findings(
                rows,
                panels,
                Findings.format(
                        "At %s Tb/s adaptive launch power changes transponder power by %+.2f%%.",
                        fixed.get(at).text("tbps"),
                        GroomingStudies.percent(adaptive.get(at), fixed.get(at), "transpondersW")),
                Findings.BLOCKED);
    }

    static Row launchRow(Lab lab, double paperTbps, boolean fixed) {
        Scenario scenario = lab.at(paperTbps).withParameter("fixedLaunch", fixed);
        return Elements.addTo(
                new Row().with("launch", fixed ? "fixed" : "adaptive").with("tbps", scenario.totalGbps() / 1e3),
                lab.plan(scenario, Strategy.PAPER));
    }
}
