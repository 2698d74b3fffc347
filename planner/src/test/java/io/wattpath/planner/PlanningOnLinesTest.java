package io.wattpath.planner;

import static io.wattpath.planner.Networks.demands;
import static io.wattpath.planner.Networks.flowOf;
import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.Networks.plan;
import static io.wattpath.planner.Networks.replan;
import static io.wattpath.planner.Networks.routes;
import static io.wattpath.planner.Networks.scenario;
import static io.wattpath.planner.Networks.withEveryDemand;
import static io.wattpath.planner.Networks.withLink;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.check.Distances;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.explain.Explainer;
import io.wattpath.planner.explain.LightpathExplanation;
import io.wattpath.planner.explain.SignalBudget;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every plan here has passed the exact check. */
class PlanningOnLinesTest {
    /** Bears 150 km of the default fibre. */
    private static final CatalogueMode SHORT = new CatalogueMode("short", 400, 60, 75, 15, 20)
            .withTxOsnrDb(36.0)
            .withPenalties(new Penalties(
                    List.of(new Penalties.Point(0, 0), new Penalties.Point(2400, 0.5)), List.of(), List.of()));

    private static final CatalogueMode LONG = new CatalogueMode("long", 400, 60, 75, 13, 30);

    @ParameterizedTest
    @EnumSource
    void trafficIsRegeneratedWhereDispersionBinds(Strategy strategy) {
        Plan plan = plan(real(scenario(links("a-b 70", "b-c 70", "c-d 140"), demands("a>d 400")), SHORT), strategy);

        assertThat(flowOf(plan, "a>d").lightpaths()).hasSize(2);
        assertThat(plan.lightpaths()).allMatch(lightpath -> lightpath.route().contains("c"));
    }

    @ParameterizedTest
    @EnumSource
    void aLinkThatNoModeBearsIsGoneAround(Strategy strategy) {
        Plan plan = plan(real(scenario(links("a-b 160", "a-c 100", "c-b 100"), demands("a>b 400")), SHORT), strategy);

        assertThat(flowOf(plan, "a>b").lightpaths()).hasSize(2);
    }

    @ParameterizedTest
    @EnumSource
    void stretchIsMeasuredRoundALineThatNoModeBears(Strategy strategy) {
        Scenario scenario = real(scenario(links("a-b 160", "a-c 140", "c-b 140"), demands("a>b 400")), SHORT);
        Plan plan = plan(scenario.withParameter("maxStretch", 1.5), strategy);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.statistics().worstStretch()).isEqualTo(1);
    }

    @Test
    void aBlockNamesTheLimitThatBinds() {
        Scenario pair = scenario(links("a-b 160"), demands("a>b 400"));
        Scenario saturated = real(pair, LONG).withParameter("fullLoad", "60/75/12");

        assertThat(reason(real(pair, SHORT))).contains("link a-b", "dispersion is 2558", "past the 2400");
        assertThat(reason(real(pair, LONG.withTuningRange(186.0, 190.0)))).contains("no mode tunes");
        assertThat(reason(saturated)).contains("link a-b", "maxOutputDbm", "fullLoad");
        assertThat(reason(real(pair, LONG.withTxOsnrDb(18.0)))).contains("lacks", "link a-b");
    }

    @Test
    void aBlockOnABusyLinkNamesTheLimitThatBinds() {
        Scenario busy = scenario(links("a-b 320"), demands("a>b 8000"));
        Scenario capped = withLink(real(busy, LONG), "a-b", link -> link.withLine(Line.of(elements(320, 3))));

        assertThat(reason(capped)).contains("an amplifier of link a-b is at its maxOutputDbm");
        assertThat(reason(real(busy, SHORT, LONG.withTuningRange(193.0, 193.3))))
                .contains("link a-b", "outside the tuning ranges");
    }

    @ParameterizedTest
    @EnumSource
    void aDearerModeTakesWhatTheTuningRangeOfTheCheapOneCannotHold(Strategy strategy) {
        Scenario scenario =
                real(scenario(links("a-b 80"), demands("a>b 2000")), SHORT.withTuningRange(193.6, 193.75), LONG);
        Plan plan = plan(scenario, strategy);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.lightpaths())
                .filteredOn(each -> "short".equals(each.mode()))
                .hasSize(2 * 3);
    }

    @ParameterizedTest
    @EnumSource
    void theTwoWaysOfALinkMayDiffer(Strategy strategy) {
        Scenario scenario = withLink(
                real(scenario(links("a-b 140"), demands("a>b 400", "b>a 100")), SHORT, LONG),
                "a-b",
                link -> link.withLine(new Line(elements(140, 21), elements(200, 21))));
        Plan plan = plan(scenario, strategy);

        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.lightpaths()).extracting(Lightpath::mode).containsExactly("long", "long");
        assertThat(plan.lightpaths())
                .extracting(each -> Objects.requireNonNull(each.details()).km())
                .containsExactly(140.0, 200.0);
        assertThat(plan.power().amplifiersW()).isEqualTo((3 + 4) * 12);
    }

    @ParameterizedTest
    @EnumSource
    void aDelayCapCountsTheWayThatTrafficGoes(Strategy strategy) {
        Scenario scenario = withLink(
                real(scenario(links("a-b 100", "a-c 60", "c-b 60"), demands("a>b 100", "b>a 100")), LONG),
                "a-b",
                link -> link.withLine(new Line(elements(100, 21), elements(200, 21))));
        Plan plan = plan(withEveryDemand(scenario, demand -> demand.withMaxDelayMs(0.65)), strategy);

        assertThat(plan.blocked()).isEmpty();
        assertThat(String.join("", routes(plan, flowOf(plan, "b>a").lightpaths())))
                .contains("c");
    }

    @ParameterizedTest
    @EnumSource
    void aTightOutputCapIsSharedByRegenerating(Strategy strategy) {
        Scenario roomy = real(scenario(links("a-b 320", "b-c 320"), demands("a>c 8000")), LONG);
        Scenario tight = roomy.withLinks(roomy.links().stream()
                .map(link -> link.withLine(Line.of(elements(320, 7))))
                .toList());

        assertThat(plan(roomy, strategy).lightpaths()).hasSize(40);
        Plan plan = plan(tight, strategy);
        assertThat(plan.blocked()).isEmpty();
        assertThat(plan.lightpaths().size()).isGreaterThan(40);
        assertThat(PlanCheck.check(tight, plan(roomy, strategy)).faults())
                .anyMatch(fault -> fault.contains("past its maxOutputDbm"));
    }

    @Test
    void aReplanReplacesLightpathsThatNewLimitsRuleOut() {
        Scenario network = scenario(links("a-b 100", "b-c 100"), demands("a>c 400"));
        Plan before = plan(real(network, SHORT.withPenalties(null), LONG), Strategy.ENERGY);
        Scenario limited = real(network, SHORT, LONG);
        Scenario retuned = real(network, SHORT.withPenalties(null).withTuningRange(195.0, 196.0), LONG);

        assertThat(PlanCheck.check(limited, before).faults())
                .anyMatch(fault -> fault.contains("its dispersion is 3197"));
        assertThat(PlanCheck.check(retuned, before).faults())
                .anyMatch(fault -> fault.contains("tunes no lower than 195 THz"));
        assertThat(replan(limited, before).lightpaths())
                .extracting(Lightpath::mode)
                .containsExactly("long", "long");
        assertThat(replan(retuned, before).blocked()).isEmpty();
    }

    @Test
    void theBudgetAddsUpToThePlansOwnMargin() {
        Scenario scenario = real(scenario(links("a-b 100", "b-c 100"), demands("a>b 400", "a>c 400")), SHORT, LONG)
                .withParameter("marginDb", 2)
                .withParameter("fullLoad", "60/75/0");
        Plan plan = plan(scenario, Strategy.SHORTEST);

        for (Lightpath lightpath : plan.lightpaths()) {
            LightpathExplanation explanation = Explainer.lightpath(scenario, plan, lightpath.id());
            SignalBudget budget = Objects.requireNonNull(explanation.budget());
            assertThat(budget.marginDb())
                    .isEqualTo(Objects.requireNonNull(lightpath.details()).marginDb());
            assertThat(budget.gsnrDb() - budget.penaltyDb() - budget.thresholdDb() - 2)
                    .isCloseTo(budget.spareDb(), within(0.003));
            assertThat(budget.sources().stream()
                            .mapToDouble(SignalBudget.Source::share)
                            .sum())
                    .isCloseTo(1, within(1e-3));
            assertThat(budget.sources()).extracting(SignalBudget.Source::name).contains("ROADMs", "full load");
            assertThat(explanation.cheaperModes())
                    .hasSize(lightpath.links().size() - 1)
                    .allMatch(mode -> mode.reason().contains("past the 2400"));
        }
        assertThat(plan.lightpaths()).hasSize(4);
    }

    /** A link counts as crossable here only with 2 dB to spare, which covers the few neighbours. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 33, 53, 108, 149})
    void onMixedEquipmentNothingIsBlockedThatRegenerationCouldCarry(long seed) {
        Scenario scenario = RandomLines.scenario(seed);
        Physics cautious = Physics.of(
                scenario.withParameter("marginDb", scenario.parameters().marginDb() + 2));
        Topology topology = cautious.topology();
        List<Signal> signals = cautious.transponder().options(100);
        Distances shortest = Distances.inKm(topology);
        Distances crossable = new Distances(
                topology,
                fibre -> signals.stream().anyMatch(signal -> cautious.worksLone(new int[] {fibre}, signal))
                        ? topology.km(fibre)
                        : 1e9);
        List<String> carriable = scenario.demands().stream()
                .filter(demand -> {
                    int from = topology.node(demand.from());
                    int to = topology.node(demand.to());
                    return crossable.between(from, to)
                            < Math.min(1e8, scenario.parameters().maxStretch() * shortest.between(from, to));
                })
                .map(Demand::id)
                .toList();

        for (Strategy strategy : Strategy.values()) {
            assertThat(plan(scenario, strategy).blocked())
                    .as(strategy.name())
                    .noneMatch(part -> carriable.contains(part.demand()));
        }
    }

    private static String reason(Scenario scenario) {
        return plan(scenario, Strategy.ENERGY).blocked().get(0).reason();
    }

    private static Scenario real(Scenario plain, CatalogueMode... modes) {
        List<Link> links = plain.links().stream()
                .map(link -> link.withLine(Line.of(elements(link.km(), 21))))
                .toList();
        return plain.withLinks(links)
                .withNodes(plain.nodes().stream()
                        .map(node -> node.withRoadm(38.0, 1.0, 0.5))
                        .toList())
                .withParameter("duplex", true)
                .withParameter("flexGrid", true)
                .withParameter("catalogue", List.of(modes));
    }

    /** A ROADM, a booster, and spans of at most 80 km. */
    private static List<LineElement> elements(double km, double maxOutputDbm) {
        List<LineElement> elements = new ArrayList<>(List.of(new LineElement.Loss(15), LineElement.Amplifier.of(15)));
        int spans = (int) Math.ceil(km / 80);
        for (int span = 0; span < spans; span++) {
            elements.add(LineElement.Fibre.of(km / spans));
            elements.add(new LineElement.Amplifier(0.22 * km / spans, 5.0, maxOutputDbm, null, null, null));
        }
        return elements;
    }
}
