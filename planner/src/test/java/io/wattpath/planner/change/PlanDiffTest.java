package io.wattpath.planner.change;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.check.Sketch;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PlanDiffTest {
    private static final Scenario TRIANGLE = Sketch.scenario("a-b 80, b-c 80, a-c 80", "a>b 100, a>c 100");

    private static Sketch one(Scenario scenario, String id, String route, double offsetGhz) {
        return new Sketch(scenario).light(id, route, 100, offsetGhz).flow("a>b", 100, id);
    }

    /** Each step as its action and subject, with "!" if it interrupts. */
    private static List<String> steps(Scenario scenario, Sketch before, Sketch after) {
        assertThat(after.faults()).isEmpty();
        return Rehearsal.of(scenario, before.plan(), after.plan()).steps().stream()
                .map(step -> step.action() + " " + step.subject() + (step.interrupts() ? "!" : ""))
                .toList();
    }

    @Test
    void aNewRateThatFitsNeedsNoStep() {
        Scenario less = TRIANGLE.withTraffic(List.of(RateChange.of("a", "b", 60)));

        assertThat(steps(
                        less,
                        one(TRIANGLE, "1", "ab", 0),
                        new Sketch(less).light("1", "ab", 100, 0).flow("a>b", 60, "1")))
                .isEmpty();
    }

    @Test
    void makesBeforeItBreaks() {
        Sketch before = one(TRIANGLE, "1", "ab", 0);
        Sketch after = one(TRIANGLE, "2", "acb", 0);
        Change change = PlanDiff.between(TRIANGLE, before.plan(), after.plan());

        assertThat(steps(TRIANGLE, before, after))
                .containsExactly(
                        "WAKE_FIBRE a-c",
                        "WAKE_FIBRE b-c",
                        "SET_UP 2",
                        "MOVE_FLOW a>b",
                        "TEAR_DOWN 1",
                        "DARKEN_FIBRE a-b");
        assertThat(change).isEqualTo(new Change(1, 0, 0, 1, 1, 2, 1, 24, change.steps()));
    }

    @Test
    void stepsWaitOnlyForWhatTheyNeed() {
        Scenario slow =
                TRIANGLE.withParameter("transceiverWakeSeconds", 180).withParameter("amplifierWakeSeconds", 1200);
        Sketch after = one(slow, "2", "acb", 0).light("3", "ab", 100, 100);

        Change change = PlanDiff.between(slow, one(slow, "1", "ab", 0).plan(), after.plan());

        assertThat(change.steps())
                .extracting(step -> step.action() + " " + step.subject() + " " + step.startSeconds())
                .containsExactly(
                        "WAKE_FIBRE a-c 0.0",
                        "WAKE_FIBRE b-c 0.0",
                        "SET_UP 2 1200.0",
                        "SET_UP 3 0.0",
                        "MOVE_FLOW a>b 1380.0",
                        "TEAR_DOWN 1 1380.0");
        assertThat(change.durationSeconds()).isEqualTo(1380);
    }

    @Test
    void breaksFirstWhenTheSpectrumOrTheLastTransponderIsTaken() {
        Scenario scarce = TRIANGLE.withParameter("transpondersPerNode", 1);
        List<String> expected = List.of("MOVE_FLOW a>b!", "TEAR_DOWN 1", "SET_UP 2", "MOVE_FLOW a>b");

        assertThat(steps(TRIANGLE, one(TRIANGLE, "1", "ab", 0), one(TRIANGLE, "2", "ab", 10)))
                .isEqualTo(expected);
        assertThat(steps(scarce, one(scarce, "1", "ab", 0), one(scarce, "2", "ab", 100)))
                .isEqualTo(expected);
    }

    @Test
    void shrinksBeforeANeighbourGrowsAndGrowsBeforeFlowsArrive() {
        Sketch before = one(TRIANGLE, "1", "ab", 0).light("2", "ab", 400, 45).light("3", "bc", 100, 0);
        Sketch after = new Sketch(TRIANGLE)
                .light("1", "ab", 200, 0)
                .light("2", "ab", 100, 45)
                .light("3", "bc", 100, 0)
                .flow("a>b", 100, "1")
                .flow("a>c", 100, "1", "3");

        assertThat(steps(TRIANGLE, before, after)).containsExactly("RESIZE 2", "RESIZE 1", "MOVE_FLOW a>c");
    }

    @Test
    void twoLightpathsThatSwapSpectrumTakeTurns() {
        Sketch before = one(TRIANGLE, "1", "ab", 0).light("2", "ab", 100, 50);
        Sketch after = one(TRIANGLE, "1", "ab", 50).light("2", "ab", 100, 0);

        assertThat(steps(TRIANGLE, before, after)).containsExactly("TEAR_DOWN 2", "RETUNE 1!", "RETUNE 2");
    }

    @Test
    void restoringCutTrafficInterruptsNothing() {
        Scenario cut = TRIANGLE.withLinkChanges(List.of(new LinkChange("a-b", true)));

        assertThat(steps(cut, one(TRIANGLE, "1", "ab", 0), one(cut, "1", "acb", 0)))
                .containsExactly("WAKE_FIBRE a-c", "WAKE_FIBRE b-c", "RETUNE 1");
    }

    @Test
    void trafficThatStillFlowsStaysUntilItsCutChainIsRestored() {
        Scenario both = TRIANGLE.withTraffic(List.of(RateChange.of("a", "b", 200)));
        Scenario cut = TRIANGLE.withLinkChanges(List.of(new LinkChange("a-b", true)));
        Sketch before = one(both, "1", "ab", 0)
                .light("2", "acb", 100, 50)
                .flow("a>b", 100, "2")
                .light("3", "ac", 100, 0);

        assertThat(steps(cut, before, one(cut, "1", "acb", 0)))
                .containsExactly("TEAR_DOWN 3", "RETUNE 1", "MOVE_FLOW a>b", "TEAR_DOWN 2");
    }

    @Test
    void blockingTrafficThatFlowedInterruptsIt() {
        Sketch after = new Sketch(TRIANGLE).light("1", "ab", 100, 0).flow("a>b", 40, "1");

        assertThat(steps(TRIANGLE, one(TRIANGLE, "1", "ab", 0), after)).containsExactly("MOVE_FLOW a>b!");
    }

    @Test
    void aReplacedNetworkMayUseAnIdElsewhere() {
        Scenario other = Sketch.scenario("x-y 80", "x>y 10");
        Plan after =
                new Sketch(other).light("1", "xy", 100, 0).flow("x>y", 10, "1").plan();
        Change change = Rehearsal.of(other, one(TRIANGLE, "1", "ab", 0).plan(), after);

        assertThat(change).isEqualTo(new Change(0, 1, 0, 0, 2, 1, 0, 0, change.steps()));
    }

    @Property(tries = 50, seed = "4")
    void anyChangeIsSafeAtEveryStep(@ForAll long seed) {
        Random random = new Random(seed);
        Scenario whole = Sketch.scenario("a-b 80, b-c 80, a-c 80", "a>b 300, a>c 500, b>c 200, c>a 300, b>a 100")
                .withParameter("transpondersPerNode", 3 + random.nextInt(4));
        Scenario next = whole.withLinkChanges(List.of(new LinkChange("b-c", random.nextInt(4) == 0)))
                .withTraffic(List.of(RateChange.of("a", "b", 200 * random.nextInt(3))));
        Sketch before = crowded(whole, seed, random);
        Sketch after = crowded(next, seed, random);

        assertThat(after.faults()).isEmpty();
        Rehearsal.of(next, before.plan(), after.plan());
    }

    /** Random lightpaths in a sliver of spectrum. Plans of one {@code layoutSeed} agree on most routes and centres. */
    private static Sketch crowded(Scenario scenario, long layoutSeed, Random random) {
        record Path(String id, String route, double gbps, double offsetGhz) {}
        List<String> routes = List.of("ab", "acb", "ac", "abc", "bc", "ca", "cba", "ba", "cb");
        Random usual = new Random(layoutSeed + 1);
        List<Path> paths = new ArrayList<>();
        Supplier<Sketch> sketchOfPaths = () -> {
            Sketch sketch = new Sketch(scenario);
            paths.forEach(path -> sketch.light(path.id(), path.route(), path.gbps(), path.offsetGhz()));
            return sketch;
        };
        for (int id = 0; id < 16; id++) {
            int route = (usual.nextInt(routes.size()) + (random.nextInt(8) == 0 ? 1 : 0)) % routes.size();
            int slot = usual.nextInt(3) + (random.nextInt(5) == 0 ? 1 : 0);
            paths.add(new Path("lp-" + id, routes.get(route), 100 * (1 + random.nextInt(4)), 45 * (slot % 3)));
            if (random.nextInt(5) == 0 || !sketchOfPaths.get().faults().isEmpty()) {
                paths.remove(paths.size() - 1);
            }
        }
        Sketch sketch = sketchOfPaths.get();
        for (Demand demand : scenario.demands()) {
            for (int part = 0; part < demand.gbps() / 100; part++) {
                Collections.shuffle(paths, random);
                List<String> chain = new ArrayList<>();
                String at = demand.from();
                for (Path path : paths) {
                    if (!at.equals(demand.to())
                            && path.route().startsWith(at)
                            && sketch.loadGbps(path.id()) + 100 <= path.gbps()) {
                        chain.add(path.id());
                        at = path.route().substring(path.route().length() - 1);
                    }
                }
                if (at.equals(demand.to())) {
                    sketch.flow(new Flow(demand.id(), 100, chain, List.of()));
                }
            }
        }
        return sketch;
    }
}
