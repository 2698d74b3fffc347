package io.wattpath.planner.bound;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.check.Sketch;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.PinnedLightpath;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Both tiers of the bound beside the optimum of tiny networks, under random mixes of rules. */
class BoundAgainstEnumerationTest {
    private static final int CASES = Integer.getInteger("cases", 30);
    private static final Penalties SHORT_REACH =
            new Penalties(List.of(new Penalties.Point(0, 0), new Penalties.Point(9000, 1)), List.of(), List.of());
    private static final List<CatalogueMode> MODES = List.of(
            new CatalogueMode("near", 400, 60, 75, 17, 30)
                    .withPenalties(SHORT_REACH)
                    .withTxOsnrDb(35.0),
            new CatalogueMode("far", 300, 75, 100, 12, 70));

    @Test
    void neitherTierPassesTheOptimumAndTheSearchedOneIsCloser() {
        DoubleSummaryStatistics quick = new DoubleSummaryStatistics();
        DoubleSummaryStatistics searched = new DoubleSummaryStatistics();
        for (int seed = 0; seed < CASES; seed++) {
            Scenario scenario = tiny(new SplittableRandom(seed));
            double optimumW = RelaxedOptimum.watts(scenario);
            if (Double.isFinite(optimumW)) {
                double quickW = LowerBound.of(scenario, carryingAll(scenario)).totalW();
                double searchedW =
                        LowerBound.of(scenario, carryingAll(scenario), 1).totalW();
                assertThat(searchedW).as("seed %d", seed).isBetween(quickW - 0.02, optimumW + 1e-6);
                quick.accept(1 - quickW / optimumW);
                searched.accept(1 - searchedW / optimumW);
            }
        }
        assertThat(searched.getCount()).isGreaterThan(CASES / 2);
        assertThat(searched.getAverage()).isLessThan(0.1).isLessThan(quick.getAverage());
    }

    /** The bound reads only how much is carried, and the pinned lightpaths. */
    private static Plan carryingAll(Scenario scenario) {
        Sketch sketch = new Sketch(scenario).light("token", "ab", 1, 0);
        scenario.pinned().forEach(pinned -> sketch.light(pinned.id(), String.join("", pinned.route()), 400, 0));
        scenario.demands().forEach(demand -> sketch.flow(demand.id(), demand.gbps(), "token"));
        return sketch.plan();
    }

    private static Scenario tiny(SplittableRandom random) {
        String links = Stream.of("a-b", "b-c", "c-d", "d-a", "a-c")
                .map(link -> link + " " + random.nextInt(60, link.equals("a-b") ? 200 : 700))
                .collect(Collectors.joining(", "));
        Map<String, Integer> demands = new TreeMap<>();
        int mostGbps = random.nextBoolean() ? 80 : 700;
        while (demands.size() < 4) {
            int from = random.nextInt(4);
            demands.put(
                    "abcd".charAt(from) + ">" + "abcd".charAt((from + random.nextInt(1, 4)) % 4),
                    random.nextInt(1, mostGbps));
        }
        boolean duplex = random.nextInt(3) == 0;
        Scenario scenario = Sketch.scenario(
                        links,
                        demands.entrySet().stream()
                                .map(each -> each.getKey() + " " + each.getValue())
                                .collect(Collectors.joining(", ")))
                .withParameter("catalogue", MODES)
                .withParameter("duplex", duplex)
                .withParameter("bandGhz", List.of(175, 300, 2000).get(random.nextInt(3)))
                .withParameter("groomingPjPerBit", random.nextBoolean() ? 400 : 20)
                .withParameter("amplifierSleep", random.nextInt(5) > 0)
                .withParameter("fixedLaunch", random.nextInt(5) == 0)
                .withParameter("standbyW", random.nextBoolean() ? 0 : random.nextInt(12));
        if (random.nextBoolean()) {
            scenario = scenario.withLinks(scenario.links().stream()
                    .map(link -> link.withLine(new Line(line(link.km(), random), line(link.km(), random))))
                    .toList());
        }
        if (random.nextBoolean()) {
            scenario = scenario.withNodes(scenario.nodes().stream()
                    .map(node -> node.withRoadm(35.0, null, null)
                            .withTransceivers(random.nextBoolean() ? null : Integer.valueOf(random.nextInt(1, 7))))
                    .toList());
        }
        if (random.nextInt(3) == 0) {
            scenario = scenario.withPinned(
                    duplex ? List.of(pinned("a", "b"), pinned("b", "a")) : List.of(pinned("b", "a")));
        }
        return scenario;
    }

    private static PinnedLightpath pinned(String from, String to) {
        return new PinnedLightpath(
                "pin-" + from, List.of(from, to), List.of("a-b"), "near", null, null, null, 193.55, 0);
    }

    private static List<LineElement> line(double km, SplittableRandom random) {
        List<LineElement> line = new ArrayList<>();
        int spans = (int) Math.ceil(km / random.nextDouble(60, 100));
        for (int span = 0; span < spans; span++) {
            line.add(new LineElement.Fibre(km / spans, 0.2, random.nextBoolean() ? 16.7 : 6.0, null, null));
            line.add(new LineElement.Amplifier(
                    0.2 * km / spans, random.nextDouble(4, 8), 20.0, random.nextDouble(2, 30), null, null));
        }
        return line;
    }
}
