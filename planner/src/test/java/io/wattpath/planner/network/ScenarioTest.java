package io.wattpath.planner.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ScenarioTest {
    private static final Demand PLAIN = Demand.of("Paris", "London", 100);
    private static final Scenario CHANNEL = new Scenario(
            "test",
            List.of(Node.of("Paris"), Node.of("London")),
            List.of(Link.of("Paris", "London", 343)),
            List.of(PLAIN),
            Parameters.DEFAULTS);

    private static void assertRefused(ThrowingCallable input, String... causes) {
        assertThatThrownBy(input).isInstanceOf(InvalidInputException.class).hasMessageContainingAll(causes);
    }

    @Test
    void reportsEveryFaultOfAScenarioAtOnce() {
        assertRefused(
                () -> CHANNEL.withLinks(List.of(
                        Link.of("Paris", "London", 1), Link.of("Paris", "London", 2), Link.of("Pariss", "London", 3))),
                "links[1].id: \"Paris-London\" is used twice; parallel links need their own ids",
                "links[2].from: unknown node \"Pariss\"; did you mean \"Paris\"?");
    }

    @Test
    void refusesValuesOutOfRange() {
        assertRefused(() -> Link.of("a", "a", Double.NaN), "km: must be from", "to itself");
        assertRefused(
                () -> Link.of("a", "b", 100).withSpans(List.of(40.0, 40.0), null), "add up to 80 km, but km is 100");
        assertRefused(() -> Demand.of("a", "b", 1e15), "gbps: must be from 0 to 10000000");
        assertRefused(() -> new Node(" ", 91.0, 0.0), "id: must not be empty", "lat");
        assertRefused(() -> new FrequencyRange(194, 193), "toThz");
        assertRefused(() -> new CatalogueMode("m", 100, 60, 50, 10, 10), "slotGhz");
        assertRefused(() -> CHANNEL.withParameter("capacityGbps", 1).scaledTo(1e6), "the limit is 200000");
    }

    @Test
    void parametersAreReadFromTextAndChecked() {
        assertThat(Parameters.DEFAULTS
                        .with("bandGhz", " 4800")
                        .with("duplex", "TRUE")
                        .overrides())
                .isEqualTo(Map.of("bandGhz", 4800.0, "duplex", true));
        assertThat(Parameters.DEFAULTS.with("bandGhz", 4800).with("bandGhz", null))
                .isEqualTo(Parameters.DEFAULTS);
        assertRefused(() -> CHANNEL.withParameter("bandGz", 1), "did you mean \"bandGhz\"?");
        assertRefused(() -> CHANNEL.withParameter("bandGhz", "wide"), "must be a number");
        assertRefused(() -> CHANNEL.withParameter("transpondersPerNode", 1.5), "must be a whole number");
        assertRefused(() -> CHANNEL.withParameter("noiseModel", "egn"), "must be gn or paper");
    }

    @Test
    void ratesAreAbsoluteAndZeroRemovesAPlainDemand() {
        assertThat(CHANNEL.withTraffic(
                                List.of(RateChange.of("Paris", "London", 30), RateChange.of("London", "Paris", 5)))
                        .demands())
                .containsExactly(PLAIN.withGbps(30), Demand.of("London", "Paris", 5));
        assertThat(CHANNEL.withTraffic(List.of(RateChange.of("Paris", "London", 0)))
                        .demands())
                .isEmpty();
    }

    @Test
    void aDemandKeepsItsRulesWhileItsRateIsZero() {
        Scenario guarded = CHANNEL.withDemands(List.of(PLAIN.withProtection(Protection.LINK)));

        assertThat(guarded.withTraffic(List.of(RateChange.of("Paris", "London", 0)))
                        .withTraffic(List.of(RateChange.of("Paris", "London", 100))))
                .isEqualTo(guarded);
    }

    @Test
    void aPairWithSeveralDemandsNeedsAnId() {
        Scenario two = CHANNEL.withDemands(
                List.of(Demand.of("gold", "Paris", "London", 1), Demand.of("bulk", "Paris", "London", 2)));

        assertThat(two.withTraffic(List.of(new RateChange("bulk", "Paris", "London", 9)))
                        .totalGbps())
                .isEqualTo(10);
        assertRefused(() -> two.withTraffic(List.of(RateChange.of("Paris", "London", 9))), "give one of [gold, bulk]");
        assertRefused(
                () -> two.withTraffic(List.of(new RateChange("bulk", "London", "Paris", 9))),
                "leads from Paris to London");
    }

    @Test
    void badUpdatesNameTheirPlace() {
        assertRefused(
                () -> CHANNEL.withTraffic(
                        List.of(RateChange.of("Paris", "Rome", 1), RateChange.of("Paris", "London", -1))),
                "demands[0].to: unknown node \"Rome\"",
                "demands[1].gbps: must be from 0");
        assertRefused(
                () -> CHANNEL.withLinkChanges(List.of(new LinkChange("Paris-Londn", true))),
                "links[0].id",
                "did you mean");
    }

    @Test
    void fibresAreUsableUnlessDownOrOneWay() {
        Scenario oneWay = CHANNEL.withLinks(List.of(CHANNEL.links().get(0).withOneWay(true)));
        Function<Scenario, List<Integer>> usable = scenario ->
                IntStream.of(0, 1).filter(Topology.of(scenario)::usable).boxed().toList();

        assertThat(usable.apply(CHANNEL)).containsExactly(0, 1);
        assertThat(usable.apply(oneWay)).containsExactly(0);
        assertThat(usable.apply(oneWay.withParameter("duplex", true))).isEmpty();
        assertThat(usable.apply(CHANNEL.withLinkChanges(List.of(new LinkChange("Paris-London", true)))))
                .isEmpty();
    }
}
