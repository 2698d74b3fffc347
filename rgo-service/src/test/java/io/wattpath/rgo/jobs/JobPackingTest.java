package io.wattpath.rgo.jobs;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.LightpathJob;
import io.wattpath.events.Records;
import io.wattpath.formats.Examples;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.Components;
import io.wattpath.planner.tpa.TpaJob;
import io.wattpath.planner.tpa.TpaResult;
import io.wattpath.planner.tpa.TpaSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JobPackingTest {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void packsSentAsRecordsSolveToTheSameResultAsTheWhole(boolean duplex) {
        TpaJob job = firstJob(duplex);

        List<TpaJob> packs = JobPacking.pack(job, 3);

        assertThat(packs).hasSize(3);
        List<TpaResult> results = packs.stream()
                .map(pack -> Records.read(Records.write(new LightpathJob("n", 1, pack)), LightpathJob.class)
                        .job())
                .map(pack -> TpaSolver.solve(pack, Monitor.NONE))
                .toList();
        assertThat(Components.merge(job, results)).isEqualTo(TpaSolver.solve(job, Monitor.NONE));
    }

    @Test
    void aSmallJobStaysWholeAndAnEmptyOneIsNotSent() {
        TpaJob job = firstJob(false);
        IntFunction<TpaJob> first = count ->
                new TpaJob(job.parameters(), job.links(), job.lightpaths().subList(0, count), true);

        assertThat(JobPacking.pack(first.apply(JobPacking.SMALLEST_JOB), 4)).hasSize(1);
        assertThat(JobPacking.pack(first.apply(0), 4)).isEmpty();
    }

    private static TpaJob firstJob(boolean duplex) {
        List<TpaJob> seen = new ArrayList<>();
        new Planner((jobs, monitor) -> {
                    seen.addAll(jobs);
                    return jobs.stream()
                            .map(job -> TpaSolver.solve(job, monitor))
                            .toList();
                })
                .plan(
                        Examples.scenario("cost239-18").withParameter("duplex", duplex),
                        PlanOptions.defaults().withStrategy(Strategy.SHORTEST));
        return seen.get(0);
    }
}
