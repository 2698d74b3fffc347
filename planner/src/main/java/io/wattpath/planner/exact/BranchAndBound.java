package io.wattpath.planner.exact;

import io.wattpath.planner.convex.InteriorPoint;
import io.wattpath.planner.convex.Solution;
import io.wattpath.planner.convex.Termination;
import io.wattpath.planner.exact.ExactTpa.BestFound;
import io.wattpath.planner.exact.ExactTpa.Proof;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.OpenJob;
import io.wattpath.planner.tpa.Repair;
import io.wattpath.planner.tpa.TieBreak;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaSolver;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.DirectedLightpath;
import io.wattpath.planner.tpa.state.ModeOption;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Best-first search over the modes of one connected job. A node allows each channel a run of its modes, and a
 * {@link HullProgram} bounds it. Settings count only once they pass under the exact noise model.
 */
final class BranchAndBound {
    static final double TOLERANCE_W = 0.01;

    private static final Termination EXACTLY = new Termination(1e-7, 1e-7, 150);

    /** A mode with this much of a channel's weight is taken to be chosen. */
    private static final double WHOLE = 0.999;

    private record Branch(List<List<ModeOption>> allowed, double boundW, long number) {}

    private final TpaJob job;
    private final Monitor monitor;
    private final OpenJob opened;
    private final OrderedLightpaths ordered;
    private final PriorityQueue<Branch> open =
            new PriorityQueue<>(Comparator.comparingDouble(Branch::boundW).thenComparingLong(node -> -node.number));
    private TpaResult best;
    private double bestW;

    /** Nodes at or above this are pruned: the best watts, or more than any choice of modes draws. */
    private double cutoffW;

    /** The lowest bound among nodes that were closed without being refuted. */
    private double closedW = Double.POSITIVE_INFINITY;

    private long created;
    private long solved;

    BranchAndBound(TpaJob job, Monitor monitor) {
        this.job = job;
        this.monitor = monitor;
        opened = new OpenJob(job);
        ordered = opened.ordered;
        ordered.channels.forEach(channel -> channel.lightpaths.forEach(DirectedLightpath::release));
        best = TpaSolver.solve(job, monitor);
        bestW = best.watts(ordered.physics.transponder());
    }

    BestFound search(BooleanSupplier outOfTime) {
        if (ordered.channels.stream().noneMatch(Channel::dark)) {
            List<List<ModeOption>> all =
                    ordered.channels.stream().map(this::undominated).toList();
            double dearestW = all.stream()
                    .mapToDouble(options -> options.get(options.size() - 1).watts())
                    .sum();
            cutoffW = best.failures().isEmpty() ? bestW : dearestW + 1;
            offer(all, 0);
        }
        while (!open.isEmpty() && !pruned(open.element().boundW) && !outOfTime.getAsBoolean()) {
            expand(open.remove());
        }
        boolean lit = best.failures().isEmpty();
        double openW = open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().boundW;
        double boundW = Math.min(Math.min(openW, closedW), lit ? bestW : Double.POSITIVE_INFINITY);
        if (pruned(boundW)) {
            return lit
                    ? new BestFound(best, bestW, boundW, Proof.OPTIMAL, solved)
                    : new BestFound(best, bestW, Double.POSITIVE_INFINITY, Proof.INFEASIBLE, solved);
        }
        return new BestFound(best, bestW, boundW, pruned(openW) ? Proof.UNDECIDED : Proof.OUT_OF_TIME, solved);
    }

    private boolean pruned(double boundW) {
        return boundW >= cutoffW - TOLERANCE_W;
    }

    /** A mode is left out if a cheaper one needs no more SNR and is no wider. */
    private List<ModeOption> undominated(Channel channel) {
        if (job.parameters().fixedLaunch() && Double.isFinite(ordered.physics.maxLaunchMw())) {
            return channel.options; // a wider mode is then forced to be quieter, which may help its neighbours
        }
        if (!ordered.physics.isPlain()) {
            // Modes then differ in more: in tuning range, own noise, and what they leave to a full load.
            return channel.options;
        }
        List<ModeOption> kept = new ArrayList<>();
        for (ModeOption option : channel.options) {
            if (kept.stream()
                    .noneMatch(other ->
                            other.logSnr() <= option.logSnr() && noWider(other, option, channel.lightpaths.get(0)))) {
                kept.add(option);
            }
        }
        return kept;
    }

    private static boolean noWider(ModeOption option, ModeOption than, DirectedLightpath lightpath) {
        return option.slotGhz() <= than.slotGhz()
                && option.signal(lightpath).widthGhz() <= than.signal(lightpath).widthGhz();
    }

    /** Queues a node without the modes that alone would cost too much. */
    private void offer(List<List<ModeOption>> allowed, double parentW) {
        double floorW = cheapestW(allowed);
        List<List<ModeOption>> affordable = allowed.stream()
                .map(options -> options.stream()
                        .filter(option -> option.watts() - options.get(0).watts() <= Math.max(0, cutoffW - floorW))
                        .toList())
                .toList();
        open.add(new Branch(affordable, Math.max(parentW, floorW), created++));
    }

    private static double cheapestW(List<List<ModeOption>> allowed) {
        return allowed.stream().mapToDouble(options -> options.get(0).watts()).sum();
    }

    private void expand(Branch node) {
        solved++;
        Optional<ProgramRunner> narrowest = setUp(node.allowed.stream()
                .map(options -> Collections.min(options, Comparator.comparingDouble(ModeOption::slotGhz)))
                .toList());
        if (narrowest.isEmpty()) {
            if (node.allowed.stream().anyMatch(BranchAndBound::differInTuningRange)) {
                // A wider mode may tune to where there is room.
                branch(
                        node.allowed,
                        node.allowed.stream().map(BranchAndBound::evenMix).toList(),
                        node.boundW);
            }
            return;
        }
        HullProgram program = new HullProgram(narrowest.get(), node.allowed);
        Solution solution = new InteriorPoint(program, 1, EXACTLY).solve(monitor::cancelled);
        monitor.throwIfCancelled();
        double provedW = solution.status() == Solution.Status.SOLVED
                ? solution.objective() - 2 * EXACTLY.complementarity() * program.constraintCount()
                : 0;
        boolean leaf = node.allowed.stream().allMatch(options -> options.size() == 1);
        if (leaf && provedW > cheapestW(node.allowed) + TOLERANCE_W) {
            return;
        }
        double boundW = Math.max(node.boundW, provedW);
        List<double[]> weights = program.weights(solution.point());
        if (!pruned(boundW) && weights.stream().allMatch(mix -> mix[heaviest(mix)] >= WHOLE)) {
            tryToLight(IntStream.range(0, weights.size())
                    .mapToObj(index -> node.allowed.get(index).get(heaviest(weights.get(index))))
                    .toList());
        }
        if (leaf || pruned(boundW)) {
            closedW = Math.min(closedW, boundW);
        } else {
            branch(node.allowed, weights, boundW);
        }
    }

    private static boolean differInTuningRange(List<ModeOption> options) {
        return options.stream()
                        .map(option -> List.of(option.lowestGhz(), option.highestGhz()))
                        .distinct()
                        .count()
                > 1;
    }

    private static double[] evenMix(List<ModeOption> options) {
        return options.stream().mapToDouble(option -> 1.0 / options.size()).toArray();
    }

    private static int heaviest(double[] mix) {
        int heaviest = 0;
        for (int k = 1; k < mix.length; k++) {
            heaviest = mix[k] > mix[heaviest] ? k : heaviest;
        }
        return heaviest;
    }

    /** Cuts one channel's modes in two, where the relaxed solution mixes the most watts across the cut. */
    private void branch(List<List<ModeOption>> allowed, List<double[]> weights, double boundW) {
        int channel = 0;
        int cut = 0;
        double most = Double.NEGATIVE_INFINITY;
        for (int index = 0; index < allowed.size(); index++) {
            List<ModeOption> options = allowed.get(index);
            double cheaper = 0;
            for (int k = 1; k < options.size(); k++) {
                cheaper += weights.get(index)[k - 1];
                double mixed = Math.min(cheaper, 1 - cheaper)
                        * (options.get(k).watts() - options.get(0).watts() + TOLERANCE_W);
                if (cut == 0 || mixed > most) {
                    channel = index;
                    cut = k;
                    most = mixed;
                }
            }
        }
        List<ModeOption> options = allowed.get(channel);
        for (List<ModeOption> half : List.of(options.subList(0, cut), options.subList(cut, options.size()))) {
            List<List<ModeOption>> child = new ArrayList<>(allowed);
            child.set(channel, half);
            offer(child, boundW);
        }
    }

    /** Empty if those modes do not fit the spectrum. */
    private Optional<ProgramRunner> setUp(List<ModeOption> modes) {
        for (Channel channel : ordered.channels) {
            channel.restart(modes.get(channel.index));
        }
        if (!new SpectrumOrder(ordered).fits()) {
            return Optional.empty();
        }
        ProgramRunner runner = TpaSolver.methodFor(ordered).runner(ordered, monitor);
        runner.spread();
        return Optional.of(runner);
    }

    private void tryToLight(List<ModeOption> modes) {
        setUp(modes).ifPresent(runner -> {
            if (ordered.watts() < cutoffW && Repair.holdsUnchanged(runner)) {
                if (job.maximiseMargin()) {
                    TpaSolver.tieBreakFor(ordered.physics).run(runner, TieBreak.Placement.MOVED);
                }
                best = opened.result(runner);
                bestW = ordered.watts();
                cutoffW = bestW;
            }
        });
    }
}
