package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.fixed;
import static io.wattpath.cli.text.Figures.percent;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.planner.replay.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The outcome of a replay: a row for each step, then the energy of the whole. */
public final class ReplayText {
    private ReplayText() {}

    /** {@code afresh} names the way that steps were planned afresh, if they were. */
    public static List<String> lines(Replay.Result result, String afresh) {
        Table steps = new Table("lrrrrrrr")
                .row("Time", "Gb/s", "Watts", "Afresh", "Lightpaths", "Set up or retuned", "Churn", "Blocked");
        for (Replay.StepResult step : result.steps()) {
            steps.row(
                    step.time(),
                    fixed(step.gbps(), 0),
                    fixed(step.watts(), 0),
                    step.afreshW() == null ? "-" : fixed(step.afreshW(), 0),
                    step.lightpaths(),
                    step.disturbed(),
                    percent(step.churn()),
                    step.blockedGbps() > 0 ? rate(step.blockedGbps()) : "-");
        }
        Table energy = new Table("lrl")
                .row("Re-planning", kwh(result.kwh()))
                .row("One fixed plan for the peak", kwh(result.peakKwh()), compared(result.kwh(), result.peakKwh()));
        result.afreshKwh()
                .ifPresent(
                        kwh -> energy.row("Each step afresh (" + afresh + ")", kwh(kwh), compared(result.kwh(), kwh)));

        List<String> lines = new ArrayList<>(steps.lines());
        lines.addAll(
                List.of("", count(result.steps().size(), "step") + " over " + fixed(result.hours(), 1) + " hours"));
        lines.addAll(energy.lines());
        lines.add("");
        if (!result.peak().blocked().isEmpty()) {
            lines.add("The fixed plan blocks " + rate(result.peak().blockedGbps()) + " of the peak.");
        }
        lines.add("Churn: " + percent(result.meanChurn())
                + " of lightpaths are set up or retuned in a step, on average.");
        long blocked =
                result.steps().stream().filter(step -> step.blockedGbps() > 0).count();
        lines.add(blocked == 0 ? "Nothing is blocked." : "Traffic is blocked in " + count(blocked, "step") + ".");
        List<String> faults = result.steps().stream()
                .filter(step -> !step.faults().isEmpty())
                .map(step -> "The plan for " + step.time() + " is not valid: "
                        + step.faults().get(0))
                .toList();
        lines.addAll(faults.isEmpty() ? List.of("Every step passes the exact check.") : faults);
        return lines;
    }

    /** A header and a line for each step. */
    public static String csv(Replay.Result result) {
        StringBuilder csv = new StringBuilder(
                "time,hours,gbps,watts,afreshW,peakW,blockedGbps,lightpaths,setUpOrRetuned,churn,valid\n");
        for (Replay.StepResult step : result.steps()) {
            csv.append(String.format(
                    Locale.ROOT,
                    "%s,%.6f,%.3f,%.2f,%s,%.2f,%.3f,%d,%d,%.4f,%b\n",
                    step.time(),
                    step.hours(),
                    step.gbps(),
                    step.watts(),
                    step.afreshW() == null ? "" : String.format(Locale.ROOT, "%.2f", step.afreshW()),
                    result.peak().power().totalW(),
                    step.blockedGbps(),
                    step.lightpaths(),
                    step.disturbed(),
                    step.churn(),
                    step.faults().isEmpty()));
        }
        return csv.toString();
    }

    private static String kwh(double kwh) {
        return fixed(kwh, 2) + " kWh";
    }

    private static String compared(double kwh, double otherKwh) {
        return otherKwh == 0
                ? ""
                : "re-planning uses " + percent(Math.abs(kwh / otherKwh - 1)) + (kwh > otherKwh ? " more" : " less");
    }
}
