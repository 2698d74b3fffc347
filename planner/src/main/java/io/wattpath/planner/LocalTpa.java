package io.wattpath.planner;

import io.wattpath.planner.parallel.Parallel;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.Components;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaRunner;
import io.wattpath.planner.tpa.TpaSolver;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs the convex stage in this process, with the independent parts of all jobs side by side. */
record LocalTpa(int threads) implements TpaRunner {
    @Override
    public List<TpaResult> solve(List<TpaJob> jobs, Monitor monitor) {
        List<List<TpaJob>> parts = jobs.stream().map(Components::split).toList();
        Iterator<TpaResult> results = Parallel.map(
                        threads, parts.stream().flatMap(List::stream).toList(), part -> TpaSolver.solve(part, monitor))
                .iterator();
        return IntStream.range(0, jobs.size())
                .mapToObj(i -> Components.merge(
                        jobs.get(i),
                        Stream.generate(results::next)
                                .limit(parts.get(i).size())
                                .toList()))
                .toList();
    }
}
