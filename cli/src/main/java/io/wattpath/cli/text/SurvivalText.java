package io.wattpath.cli.text;

import static io.wattpath.cli.text.Figures.count;
import static io.wattpath.cli.text.Figures.fixed;
import static io.wattpath.cli.text.Figures.rate;

import io.wattpath.operations.survive.Survival.Cut;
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
                        .thenComparingDouble(Cut::waitingGbps)
                        .thenComparingDouble(Cut::hitGbps)
                        .reversed())
                .toList();
        List<String> lines = new ArrayList<>();
        if (!felt.isEmpty()) {
            Table table = new Table("lrrrrrrrl")
                    .row(
                            "Cut",
                            "Hit Gb/s",
                            "On backup",
                            "Restored",
                            "Waiting",
                            "Lost",
                            "Set up or retuned",
                            "Watts",
                            "Fibres that wake");
            for (Cut cut : felt) {
                table.row(
                        name(cut),
                        fixed(cut.hitGbps(), 1),
                        fixed(cut.protectedGbps(), 1),
                        fixed(cut.restoredGbps(), 1),
                        fixed(cut.waitingGbps(), 1),
                        fixed(cut.lostGbps(), 1),
                        cut.setUpOrRetuned(),
                        (cut.deltaW() >= 0.5 ? "+" : "") + fixed(cut.deltaW(), 0),
                        woken(cut.fibresWoken()));
            }
            lines.addAll(table.lines());
            lines.add("");
        }
        long groups = cuts.stream().filter(cut -> cut.riskGroup() != null).count();
        lines.add(count(cuts.size() - groups, "link") + (groups == 0 ? "" : " and " + count(groups, "risk group"))
                + " cut in turn, of which " + (cuts.size() - felt.size()) + " had no effect.");
        Optional<String> lost = worst(felt, Cut::lostGbps, "Traffic is lost");
        Optional<String> waiting =
                worst(felt, Cut::waitingGbps, "Traffic is down until sleeping amplifiers have woken");
        lost.ifPresent(lines::add);
        waiting.ifPresent(line -> lines.addAll(List.of(
                line, "Waking takes many minutes. Plan with --set surviveCuts=true to keep those fibres awake.")));
        if (lost.isEmpty() && waiting.isEmpty() && felt.stream().allMatch(cut -> cut.displacedGbps() == 0)) {
            lines.add("No single cut loses traffic: all of it has a backup, or is restored on fibres that are awake.");
        }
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
                .map(cut -> what + " in " + count(affected.size(), "cut") + "; the worst is " + name(cut) + ", with "
                        + rate(gbps.applyAsDouble(cut)) + ".");
    }

    private static String name(Cut cut) {
        return cut.riskGroup() == null ? cut.link() : "risk group " + cut.riskGroup();
    }

    private static String woken(List<String> fibres) {
        String named = String.join(", ", fibres.subList(0, Math.min(fibres.size(), MOST_FIBRES_NAMED)));
        return fibres.size() > MOST_FIBRES_NAMED
                ? named + " and " + (fibres.size() - MOST_FIBRES_NAMED) + " more"
                : named;
    }
}
