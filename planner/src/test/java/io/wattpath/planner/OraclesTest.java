package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.exact.ExactPlanner;
import io.wattpath.planner.exact.IlpWeights;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.time.Duration;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Sets the heuristics and the lower bound beside exact answers, and prints the gaps that docs/paper.md quotes. */
class OraclesTest {
    private static final Duration AMPLE = Duration.ofMinutes(2);

    @Test
    void noStrategyBeatsEnumerationAndTheBoundNeverPassesIt() {
        Map<String, DoubleSummaryStatistics> gaps = new TreeMap<>();
        for (int seed = 0; seed < 40; seed++) {
            Scenario scenario = tiny(seed, 4, 6, 60);
            double optimumW = Enumeration.fewestWatts(scenario);
            for (Strategy strategy : Strategy.values()) {
                Plan plan = Networks.checked(scenario, PlanOptions.defaults().withStrategy(strategy));
                assertThat(plan.power().totalW()).isGreaterThanOrEqualTo(optimumW - 0.01);
                assertThat(plan.bounds().totalW()).isLessThanOrEqualTo(optimumW + 0.01);
                note(gaps, strategy.name(), plan.power().totalW() / optimumW - 1);
                note(gaps, "bound", 1 - plan.bounds().totalW() / optimumW);
            }
        }
        print("watts against enumeration", gaps);
        assertThat(gaps.get("ENERGY").getMax()).isLessThan(2);
    }

    @Test
    void noStrategyBeatsTheIlpAtItsOwnObjective() {
        Map<String, DoubleSummaryStatistics> gaps = new TreeMap<>();
        for (int seed = 0; seed < 12; seed++) {
            Scenario scenario = tiny(seed, 5, 8, 300);
            ExactPlanner.Routing exact =
                    ExactPlanner.routing(scenario, IlpWeights.of(scenario.parameters()), false, AMPLE, Monitor.NONE);

            assertThat(exact.optimal()).isTrue();
            assertThat(exact.plan().blocked()).isEmpty();
            assertThat(PlanCheck.check(scenario, exact.plan()).faults()).isEmpty();
            exact.heuristicsKm().forEach((strategy, km) -> {
                assertThat(km).isGreaterThanOrEqualTo(exact.objectiveKm() - 1e-3);
                note(gaps, strategy.name(), km / exact.objectiveKm() - 1);
            });
        }
        assertThat(gaps).hasSize(Strategy.values().length);
        print("objective against the ILP", gaps);
    }

    @Test
    void theIlpAsPrintedAndItsReducedFormHaveOneOptimum() {
        Scenario line = scenario(links("a-b 100", "b-c 150"), demands("a>b 100", "b>c 100", "a>c 250"))
                .withParameter("transpondersPerNode", 2);
        for (boolean asPrinted : List.of(true, false)) {
            ExactPlanner.Routing exact =
                    ExactPlanner.routing(line, new IlpWeights(200, 0), asPrinted, AMPLE, Monitor.NONE);

            // Unrepaired, b and c could drop traffic that nobody sent, and the optimum would be lower.
            assertThat(exact.objectiveKm()).isCloseTo(100 + 150 + 2 * 200, within(1e-6));
            assertThat(exact.plan().lightpaths()).extracting(Lightpath::gbps).containsExactly(350.0, 350.0);
        }
    }

    @Test
    void theIlpRefusesRulesThatItCannotExpress() {
        Scenario duplex = scenario(links("a-b 100"), demands("a>b 100")).withParameter("duplex", true);

        assertThatThrownBy(() -> ExactPlanner.routing(duplex, new IlpWeights(1, 0), false, AMPLE, Monitor.NONE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("duplex");
    }

    /** A ring with one chord, of links under 300 km. */
    private static Scenario tiny(long seed, int nodes, int demandCount, int mostGbps) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Link> links = IntStream.rangeClosed(0, nodes)
                .mapToObj(i ->
                        Link.of("n" + i % nodes, "n" + (i < nodes ? (i + 1) % nodes : 2), 40 + random.nextInt(260)))
                .toList();
        Map<String, Demand> demands = new TreeMap<>();
        while (demands.size() < demandCount) {
            int from = random.nextInt(nodes);
            Demand demand = Demand.of(
                    "n" + from, "n" + (from + 1 + random.nextInt(nodes - 1)) % nodes, 1 + random.nextInt(mostGbps));
            demands.put(demand.id(), demand);
        }
        return scenario(links, List.copyOf(demands.values()));
    }

    private static void note(Map<String, DoubleSummaryStatistics> gaps, String name, double gap) {
        gaps.computeIfAbsent(name, key -> new DoubleSummaryStatistics()).accept(100 * gap);
    }

    private static void print(String title, Map<String, DoubleSummaryStatistics> gaps) {
        gaps.forEach((name, gap) -> System.out.printf(
                Locale.ROOT, "%s, %s: mean %.2f%%, worst %.2f%%%n", title, name, gap.getAverage(), gap.getMax()));
    }
}
