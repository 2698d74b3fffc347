package io.wattpath.studies;

import io.wattpath.operations.replay.AheadReplay;
import io.wattpath.operations.replay.AheadReplay.AheadStep;
import io.wattpath.planner.plan.Power;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A replay that planned ahead, as one HTML page that needs no other file. */
public final class ReplayPage {
    private static final String PAGE = """
            <!doctype html>
            <html lang="en">
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <link rel="icon" href="data:,">
            <title>%1$s, planned ahead</title>
            <style>
            body { font: 16px/1.5 system-ui, sans-serif; max-width: 58rem; margin: 2rem auto; padding: 0 1rem; color: #1c1c1c; background: #fff }
            h1 { overflow-wrap: anywhere }
            table { border-collapse: collapse } th, td { padding: .3rem 1rem .3rem 0; text-align: left; border-bottom: 1px solid #ddd }
            td:nth-child(2) { text-align: right; white-space: nowrap; font-variant-numeric: tabular-nums }
            figure { margin: 1.5rem 0; overflow-x: auto } svg { width: 100%%; min-width: 36rem; height: auto }
            </style>
            <h1>%1$s, planned ahead</h1>
            <p>The plan for each step was made from earlier steps alone. Hindsight re-plans with each step's own rates,
            and the fixed plan carries every demand's highest rate all the time. Neither has headroom.</p>
            <table>
            %2$s</table>
            %3$s%4$s</html>
            """;

    private final List<AheadStep> steps;
    private final Instant midnight;

    private ReplayPage(List<AheadStep> steps) {
        this.steps = steps;
        midnight = steps.get(0).time().truncatedTo(ChronoUnit.DAYS);
    }

    /**
     * Draws the page. All of the text that it is given is shown as text.
     *
     * @param energy rows of a label and its figures
     * @param remarks a sentence each
     */
    public static String of(
            String network, AheadReplay.Outcome outcome, List<List<String>> energy, List<String> remarks) {
        return Findings.format(
                PAGE,
                SvgPlot.escape(network),
                energy.stream().map(ReplayPage::row).collect(Collectors.joining()),
                remarks.stream()
                        .map(remark -> "<p>" + SvgPlot.escape(remark) + "</p>\n")
                        .collect(Collectors.joining()),
                new ReplayPage(outcome.steps()).plots(outcome.hindsight().peak().power()));
    }

    private static String row(List<String> cells) {
        return "<tr><th scope='row'>" + SvgPlot.escape(cells.get(0))
                + cells.stream()
                        .skip(1)
                        .map(cell -> "<td>" + SvgPlot.escape(cell))
                        .collect(Collectors.joining())
                + "\n";
    }

    private String plots(Power peak) {
        return plot(
                        "Traffic",
                        "Tb/s",
                        line("Provided for", step -> step.providedGbps() / 1e3),
                        line("Came", step -> step.gbps() / 1e3))
                + plot(
                        "Power of transceivers and switches",
                        "W",
                        line("Planned ahead", step -> AheadReplay.withoutAmplifiersW(step.power())),
                        line("Hindsight", step -> AheadReplay.withoutAmplifiersW(step.hindsight())),
                        line("Fixed plan for the peak", step -> AheadReplay.withoutAmplifiersW(peak)))
                + plot("Traffic that found no room", "Gb/s", line("No room", AheadStep::noRoomGbps))
                + plot("Lightpaths", "Count", line("Lit", AheadStep::lightpaths));
    }

    private String plot(String title, String unit, Panel.Series... lines) {
        return "<figure>" + SvgPlot.overTime(title, new Panel("Time (UTC)", unit, false, List.of(lines)), midnight)
                + "</figure>\n";
    }

    /** A value holds for the whole of its step. */
    private Panel.Series line(String name, ToDoubleFunction<AheadStep> figure) {
        List<Panel.Point> points = new ArrayList<>();
        for (AheadStep step : steps) {
            double hour = Duration.between(midnight, step.time()).toMillis() / 3.6e6;
            points.add(new Panel.Point(hour, figure.applyAsDouble(step), false));
            points.add(new Panel.Point(hour + step.hours(), figure.applyAsDouble(step), false));
        }
        return new Panel.Series(name, points);
    }
}
