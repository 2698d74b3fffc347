package io.wattpath.planner.tpa.program;

import io.wattpath.planner.convex.InteriorPoint;
import io.wattpath.planner.convex.Solution;
import io.wattpath.planner.convex.Termination;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.state.Channel;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import io.wattpath.planner.tpa.state.OutputCaps;
import io.wattpath.planner.tpa.state.SpectrumOrder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A job with its spectrum and interference kept up to date, on which convex programs are solved and counted. */
public final class ProgramRunner {
    private static final double START_COMPLEMENTARITY = 0.1;
    private static final double END_COMPLEMENTARITY = 1e-3;
    private static final int MOST_STEPS = 120;

    /** The margin objective's scale, beside that of watts. */
    private static final double MARGIN_UNIT = 0.3;

    /** Refitting and solving again cures a near miss that comes from the fit alone. This many tries are allowed. */
    private static final int MOST_REFITS = 3;

    public final OrderedLightpaths ordered;
    private final Monitor monitor;
    private final Interference.HeldPairs heldPairs;
    private SpectrumOrder spectrum;
    private Interference interference;
    private OutputCaps caps;
    private @Nullable Elimination elimination;
    private int programs;
    private int newtonSteps;
    private int failedPrograms;

    /** Takes a job that fits its spectrum, and moves it no more than it must. */
    public ProgramRunner(OrderedLightpaths ordered, Interference.HeldPairs heldPairs, Monitor monitor) {
        this.ordered = ordered;
        this.heldPairs = heldPairs;
        this.monitor = monitor;
        spectrum = new SpectrumOrder(ordered);
        spectrum.place();
        caps = new OutputCaps(ordered);
        caps.enforce();
        interference = new Interference(ordered, heldPairs);
    }

    public SpectrumOrder spectrum() {
        return spectrum;
    }

    public Interference interference() {
        return interference;
    }

    public OutputCaps caps() {
        return caps;
    }

    /** Whether every threshold and every output cap is met. */
    public boolean valid() {
        return interference.belowThreshold().isEmpty() && !caps.overdriven();
    }

    /** The least margin of any lit channel, in nepers. */
    public double worstLogMargin() {
        return ordered.lit().stream().mapToDouble(interference::logMargin).min().orElse(0);
    }

    /** False under a full load, where free spectrum is about as noisy as a neighbour, so that distance gains nothing. */
    public boolean distanceHelps() {
        return ordered.physics.fillerMwPerGhz() == 0;
    }

    public Elimination elimination() {
        if (elimination == null) {
            elimination = Elimination.of(ordered, spectrum);
        }
        return elimination;
    }

    public void throwIfCancelled() {
        monitor.throwIfCancelled();
    }

    public int programs() {
        return programs;
    }

    public int newtonSteps() {
        return newtonSteps;
    }

    /** How many programs ended with no answer. Each is feasible by design, so that is always a numerical failure. */
    public int failedPrograms() {
        return failedPrograms;
    }

    /** To be called when channels have gone dark or been released. */
    public void rebuild() {
        elimination = null;
        spectrum = new SpectrumOrder(ordered);
        spectrum.place();
        caps = new OutputCaps(ordered);
        caps.enforce();
        interference = new Interference(ordered, heldPairs);
    }

    /** To be called when modes or settings have changed. */
    public void refresh() {
        spectrum.invalidate();
        spectrum.place();
        caps.enforce();
        interference.fit();
    }

    /** Shares out the free spectrum, which lowers noise and gives the interior-point method a central start. */
    public void spread() {
        spectrum.spread();
        interference.fit();
    }

    /** A program and the point where its solve ended. */
    public record Solved(TpaProgram program, Solution solution) {}

    /** Solves one program and sets the lightpaths to its answer. If there is none, they stay as they are. */
    public Solved solve(Goal goal) {
        TpaProgram program = new TpaProgram(this, goal);
        double unit = goal.margin() ? MARGIN_UNIT : 1;
        Termination enough = new Termination(unit * END_COMPLEMENTARITY, TpaProgram.SAFETY / 2, MOST_STEPS);
        Solution solution = new InteriorPoint(program, unit * START_COMPLEMENTARITY, enough).solve(monitor::cancelled);
        monitor.throwIfCancelled();
        programs++;
        newtonSteps += solution.steps();
        if (solution.status() == Solution.Status.SOLVED || solution.status() == Solution.Status.NEARLY_SOLVED) {
            program.apply(solution.point());
        } else {
            failedPrograms++;
        }
        return new Solved(program, solution);
    }

    /** Finds powers and legal centres for the modes as they are, and returns the channels that miss their thresholds. */
    public List<Channel> settle(Goal goal) {
        Goal next = distanceHelps() ? goal : goal.withFixedCenters();
        for (int refits = 0; ; refits++) {
            Solved solved = solve(next);
            refresh();
            List<Channel> below = interference.belowThreshold();
            boolean snapped = next.moveCenters() && ordered.physics.band().onGrid();
            boolean curable = true;
            for (Channel channel : below) {
                curable &= goal.margin() || solved.program.meetsThreshold(channel, solved.solution.point());
            }
            // With nothing moved the fit stays exact, so the same program would give the same answer.
            boolean refitted = next.moveCenters() || interference.lags();
            if (below.isEmpty() || refits == MOST_REFITS || !refitted || !(curable || snapped)) {
                return below;
            }
            next = snapped || refits > 0 ? goal.withFixedCenters() : next;
        }
    }
}
