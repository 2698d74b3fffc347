package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.fixed;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.planner.survive.Survival.Cut;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** What each single cut does to a plan, the worst first. */
public final class SurvivalText {
    private static final int MOST_FIBRES_NAMED = 4;

    private SurvivalText() {}

    public static List<String> lines(List<Cut> cuts) {
        List<Cut> felt = cuts.stream()
                .filter(cut -> cut.hitGbps() > 0 || cut.unprotectedGbps() > 0 || cut.setUpOrRetuned() > 0)
                .sorted(Comparator.comparingDouble(Cut::lostGbps)
                        .thenComparingDouble(Cut::hitGbps)
                        .reversed())
                .toList();
        List<String> lines = new ArrayList<>();
        if (!felt.isEmpty()) {
            Table table = new Table("lrrrrrrl")
                    .row(
                            "Link cut",
                            "Hit Gb/s",
                            "On backup",
                            "Restored",
                            "Lost",
                            "Set up or retuned",
                            "Watts",
                            "Fibres that wake");
            for (Cut cut : felt) {
                table.row(
                        cut.link(),
                        fixed(cut.hitGbps(), 1),
                        fixed(cut.protectedGbps(), 1),
                        fixed(cut.restoredGbps(), 1),
                        fixed(cut.lostGbps(), 1),
                        cut.setUpOrRetuned(),
                        (cut.deltaW() >= 0.5 ? "+" : "") + fixed(cut.deltaW(), 0),
                        woken(cut.fibresWoken()));
            }
            lines.addAll(table.lines());
            lines.add("");
        }
        lines.add(count(cuts.size(), "link") + " cut in turn, of which " + (cuts.size() - felt.size())
                + " had no effect.");
        lines.add(worst(felt, Cut::lostGbps, "Traffic is lost").orElse("No single cut loses traffic."));
        worst(felt, Cut::unprotectedGbps, "Protected traffic is left with no backup")
                .ifPresent(lines::add);
        worst(felt, Cut::displacedGbps, "Traffic that was not hit must give way")
                .ifPresent(lines::add);
        return lines;
    }

    private static Optional<String> worst(List<Cut> cuts, ToDoubleFunction<Cut> gbps, String what) {
        List<Cut> affected =
                cuts.stream().filter(cut -> gbps.applyAsDouble(cut) > 0).toList();
        return affected.stream()
                .max(Comparator.comparingDouble(gbps))
                .map(cut -> what + " in " + count(affected.size(), "cut") + "; the worst is " + cut.link() + ", with "
                        + rate(gbps.applyAsDouble(cut)) + ".");
    }

    private static String woken(List<String> fibres) {
        String named = String.join(", ", fibres.subList(0, Math.min(fibres.size(), MOST_FIBRES_NAMED)));
        return fibres.size() > MOST_FIBRES_NAMED
                ? named + " and " + (fibres.size() - MOST_FIBRES_NAMED) + " more"
                : named;
    }
}
