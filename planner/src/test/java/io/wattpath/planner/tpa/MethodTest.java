package io.wattpath.planner.tpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.tpa.TpaJob.Request;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Which method a job gets, on each side of every limit. */
class MethodTest {
    @Test
    void aJobIsCrowdedPast60000Pairs() {
        assertThat(Jobs.methodOf(endToEnd(links(6), 100))).isEqualTo(Method.PROGRAMS);
        assertThat(Jobs.methodOf(endToEnd(links(6), 101))).isEqualTo(Method.CROWDED);
    }

    @Test
    void aJobIsVeryLargePast3MillionPairs() {
        assertThat(Jobs.methodOf(endToEnd(links(75), 200))).isEqualTo(Method.CROWDED);
        assertThat(Jobs.methodOf(endToEnd(links(75), 201))).isEqualTo(Method.VERY_LARGE);
    }

    @Test
    void unlikeSpansEachCountTowardsThe3Million() {
        assertThat(Jobs.methodOf(endToEnd(oneLinkOfUnlikeSpans(75), 200))).isEqualTo(Method.PROGRAMS);
        assertThat(Jobs.methodOf(endToEnd(oneLinkOfUnlikeSpans(75), 201))).isEqualTo(Method.MANY_SPANS);
    }

    @Test
    void onePinnedLightpathMakesAReplanWhichMattersOnlyInALargeJob() {
        assertThat(Jobs.methodOf(firstPinned(endToEnd(links(6), 100)))).isEqualTo(Method.PROGRAMS);
        assertThat(Jobs.methodOf(firstPinned(endToEnd(links(6), 101)))).isEqualTo(Method.CROWDED_REPLAN);
        assertThat(Jobs.methodOf(firstPinned(endToEnd(links(75), 201)))).isEqualTo(Method.CROWDED_REPLAN);
        assertThat(Jobs.methodOf(firstPinned(endToEnd(oneLinkOfUnlikeSpans(75), 201))))
                .isEqualTo(Method.MANY_SPANS_REPLAN);
    }

    @Test
    void realEquipmentIsRunForItsWorstMargin() {
        assertThat(TpaSolver.tieBreakFor(endToEnd(links(1), 1).physics())).isEqualTo(TieBreak.BY_SUM);
        assertThat(TpaSolver.tieBreakFor(endToEnd(oneLinkOfUnlikeSpans(1), 1).physics()))
                .isEqualTo(TieBreak.WORST_FIRST);
    }

    private static List<Link> links(int count) {
        return Jobs.line(DoubleStream.generate(() -> 10).limit(count).toArray());
    }

    private static List<Link> oneLinkOfUnlikeSpans(int count) {
        List<LineElement> line = new ArrayList<>();
        for (int span = 0; span < count; span++) {
            line.add(new LineElement.Fibre(10, 0.2, 16 + 0.01 * span, null, null));
            line.add(new LineElement.Amplifier(2, 5.0, null, null, null, null));
        }
        return List.of(Link.of("n0", "n1", 10.0 * count).withLine(new Line(line, line)));
    }

    private static TpaJob endToEnd(List<Link> links, int count) {
        Jobs jobs = new Jobs(Parameters.DEFAULTS.with(Parameter.BAND_GHZ, 20_000), links);
        IntStream.range(0, count).forEach(k -> jobs.along(0, links.size(), 100));
        return jobs.job();
    }

    private static TpaJob firstPinned(TpaJob job) {
        List<Request> requests = new ArrayList<>(job.lightpaths());
        Request old = requests.get(0);
        requests.set(
                0,
                new Request(
                        old.id(),
                        old.route(),
                        old.links(),
                        old.gbps(),
                        null,
                        old.mode(),
                        old.centerThz(),
                        /* pinned= */ true,
                        null));
        return job.part(job.links(), requests);
    }
}
