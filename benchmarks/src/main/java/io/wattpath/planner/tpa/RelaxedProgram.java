package io.wattpath.planner.tpa;

import io.wattpath.planner.convex.Affine;
import io.wattpath.planner.convex.ConvexProgram;
import io.wattpath.planner.convex.ExponentialProgram;
import io.wattpath.planner.convex.ProgramFile;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.program.LightpathVariables;
import io.wattpath.planner.tpa.program.ProgramRunner;
import io.wattpath.planner.tpa.program.RelaxedModes;
import io.wattpath.planner.tpa.program.TpaProgram;
import io.wattpath.planner.tpa.state.Interference;
import io.wattpath.planner.tpa.state.OrderedLightpaths;
import org.jspecify.annotations.NullMarked;

/** The first program that round-and-fix solves for a job. It lies in the solver's package so that it can build one. */
@NullMarked
public final class RelaxedProgram {
    private final Interference interference;
    private final TpaProgram program;

    public RelaxedProgram(TpaJob job) {
        OrderedLightpaths ordered = new OpenJob(job).ordered;
        Admission.fit(ordered);
        ProgramRunner runner = TpaSolver.methodFor(ordered).runner(ordered, Monitor.NONE);
        runner.spread();
        interference = runner.interference();
        program = new TpaProgram(runner, new RoundAndFix(runner).goal());
    }

    public ConvexProgram program() {
        return program;
    }

    public int lightpaths() {
        return interference.lightpaths.size();
    }

    /** The same functions, term by term, with none of the solver's derivatives. */
    public ProgramFile file() {
        ProgramFile file = new ProgramFile(program.terms);
        RelaxedModes modes = program.modes;
        for (Affine logCount : modes.logSubcarriers) {
            file.add(
                    ExponentialProgram.OBJECTIVE,
                    logCount,
                    logCount.times(modes.fftW).plus(modes.dspW),
                    1);
        }
        for (int number = 0; number < lightpaths(); number++) {
            LightpathVariables victim = program.of(interference.lightpaths.get(number));
            for (int pair = interference.starts[number]; pair < interference.starts[number + 1]; pair++) {
                LightpathVariables source = program.of(interference.lightpaths.get(interference.sources[pair]));
                Affine exponent = victim.logSnr().plus(2, source.logDensity()).plus(1, source.logWidth());
                Affine distanceGhz = source.center()
                        .minus(victim.center())
                        .times(Math.copySign(TpaProgram.UNIT_GHZ, interference.sources[pair] - number));
                file.add(
                        victim.snrConstraint(),
                        exponent.plus(Math.log(interference.gains[pair])),
                        distanceGhz.plus(interference.offsetsGhz[pair]),
                        -1);
            }
        }
        return file;
    }
}
