package io.wattpath.studies;

import io.wattpath.planner.Strategy;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The paper's headline figures under both noise models and several sub-carrier spacings, which it does not state. */
final class SensitivityStudy {
    private static final List<String> MODELS = List.of("gn", "paper");
    private static final List<Integer> SPACINGS_MHZ = List.of(20, 40, 80, 160, 320);

    private SensitivityStudy() {}

    static Findings run(Lab lab, String stage) {
        List<Row> rows = lab.sweep(
                stage,
                GroomingStudies.cross(MODELS, SPACINGS_MHZ),
                point -> headlines(
                        lab.with("noiseModel", point.getKey()).with("subcarrierMhz", point.getValue()),
                        new Row().with("noiseModel", point.getKey()).with("subcarrierMhz", point.getValue())));
        List<Panel> panels = Stream.of(
                        Map.entry("groomingTotalPercent", "Grooming: total power (%)"),
                        Map.entry("groomingTranspondersPercent", "Grooming: transponder power (%)"),
                        Map.entry("adaptiveLaunchPercent", "Adaptive launch: transponder power (%)"),
                        Map.entry("beyondSixFormatsPercent", "6 to 10 formats: transponder power (%)"))
                .map(figure -> new Panel(
                        "Sub-carrier spacing (MHz)",
                        figure.getValue(),
                        false,
                        MODELS.stream()
                                .map(model -> Panel.Series.of(
                                        model + " noise",
                                        Elements.where(rows, "noiseModel", model),
                                        "subcarrierMhz",
                                        row -> row.number(figure.getKey()),
                                        Elements::blocked))
                                .toList()))
                .toList();
        var grooming = rows.stream()
                .mapToDouble(row -> row.number("groomingTotalPercent"))
                .summaryStatistics();
        var launch = rows.stream()
                .mapToDouble(row -> row.number("adaptiveLaunchPercent"))
                .summaryStatistics();
        return new Findings(
                rows,
                panels,
                Findings.format(
                        "Grooming changes total power by %+.1f%% to %+.1f%%, and adaptive launch power changes transponder power by %+.1f%% to %+.1f%%.",
                        grooming.getMin(), grooming.getMax(), launch.getMin(), launch.getMax()),
                Findings.BLOCKED);
    }

    private static Row headlines(Lab lab, Row row) {
        Row shortest = Elements.addTo(new Row(), lab.plan(lab.reference(), Strategy.SHORTEST));
        Row adaptive = TransponderStudies.launchRow(lab, Lab.REFERENCE_TBPS, false);
        Row fixed = TransponderStudies.launchRow(lab, Lab.REFERENCE_TBPS, true);
        return row.with("groomingTotalPercent", GroomingStudies.percent(adaptive, shortest, "totalW"))
                .with("groomingTranspondersPercent", GroomingStudies.percent(adaptive, shortest, "transpondersW"))
                .with("adaptiveLaunchPercent", GroomingStudies.percent(adaptive, fixed, "transpondersW"))
                .with(
                        "beyondSixFormatsPercent",
                        GroomingStudies.percent(
                                TransponderStudies.formatsRow(lab, 10),
                                TransponderStudies.formatsRow(lab, TransponderStudies.TABLE_FORMATS),
                                "transpondersW"))
                .with(
                        "blockedGbps",
                        Stream.of(shortest, adaptive, fixed)
                                .mapToDouble(each -> each.number("blockedGbps"))
                                .max()
                                .orElseThrow());
    }
}
