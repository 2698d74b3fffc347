package io.wattpath.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.wattpath.planner.Effort;
import io.wattpath.planner.Planner;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Metric;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What routers do, through events and records. */
class RouterRulesTest {
    private static final Scenario PLAIN = new Scenario(
            "ring",
            List.of(Node.of("a"), Node.of("b"), Node.of("c")),
            List.of(Link.of("a", "b", 100), Link.of("b", "c", 100), Link.of("a", "c", 100)),
            List.of(Demand.of("a", "c", 10), Demand.of("a", "b", 10)),
            Parameters.DEFAULTS);
    private static final Scenario TUNNELS = PLAIN.withParameter("protection", "reroute");
    private static final Scenario IGP = TUNNELS.withParameter("ipRouting", "igp");
    private static final NetworkOptions FAST = NetworkOptions.of(null, Effort.FAST, null);

    @Test
    void metricsAndEachDemandsProtectionOutlastEventsAndARestart() {
        Scenario given = TUNNELS.withMetrics(List.of(new Metric("a", "c", 7)));
        List<Demand> demands = List.of(
                Demand.of("a", "c", 10).decliningProtection(),
                Demand.of("a", "b", 10).withProtection(Protection.REROUTE));

        NetworkState state = after(
                NetworkEvent.replace(given, null),
                NetworkEvent.replaceDemands(demands),
                NetworkEvent.traffic(List.of(RateChange.of("a", "c", 20))),
                edit("{'links':[{'id':'a-c','km':120}]}"));

        assertThat(state.scenario().metrics()).isEqualTo(given.metrics());
        assertThat(state.scenario().demands()).containsExactly(demands.get(0).withGbps(20), demands.get(1));
        assertThat(state.markedAt(0, new LogMark(2_000_000, Instant.EPOCH, "", null))
                        .formatVersion())
                .isEqualTo(3);
    }

    @Test
    void anEditSetsProtectionTogetherWithTheRulesThatNeedIt() {
        NetworkEvent created = NetworkEvent.replace(TUNNELS, null);
        NetworkEvent own = edit("{'protection':{'a>c':'none','a>b':'1+1'}}");

        assertThat(after(created, own).scenario().resolvedDemands())
                .extracting(Demand::protection)
                .containsExactly(Protection.NONE, Protection.LINK);
        assertThat(after(created, own, edit("{'protection':{'a>c':null,'a>b':null},'parameters':{'ipRouting':'igp'}}"))
                        .scenario())
                .isEqualTo(IGP);
    }

    @Test
    void onlyRecordsThatTellOfRoutersAreOfVersionThree() {
        assertThat(edit("{'parameters':{'maxUtilisation':0.8}}").formatVersion())
                .isEqualTo(3);
        assertThat(edit("{'protection':{'a>c':'1+1'}}").formatVersion()).isEqualTo(3);
        assertThat(new String(Records.write(edit("{'parameters':{'marginDb':1}}")), UTF_8))
                .contains("\"formatVersion\":2")
                .doesNotContain("protection");
        for (Scenario scenario : List.of(PLAIN, TUNNELS, IGP)) {
            Plan plan = new Planner().plan(scenario, FAST.toPlanOptions());
            PublishedPlan published = new PublishedPlan("n", 1, Instant.EPOCH, FAST, scenario, plan, null);
            HistoryEntry entry = HistoryEntry.of(published, List.of(), Cause.FIRST);

            assertThat(List.of(published, entry))
                    .extracting(Versioned::formatVersion)
                    .containsOnly(scenario.equals(PLAIN) ? 1 : 3);
            assertThat(Records.read(Records.write(published), PublishedPlan.class))
                    .isEqualTo(published);
            assertThat(Records.read(Records.write(entry), HistoryEntry.class)).isEqualTo(entry);
        }
    }

    @ParameterizedTest
    @EnumSource(Strategy.class)
    void aStrategyIsRefusedWhereThePlannerWouldRefuseIt(Strategy strategy) {
        NetworkOptions options = NetworkOptions.of(strategy, Effort.FAST, null);
        for (Scenario scenario : List.of(PLAIN, TUNNELS, IGP)) {
            assertThat(options.canPlan(scenario))
                    .isEqualTo(catchThrowable(() -> new Planner().plan(scenario, options.toPlanOptions())) == null);
        }
    }

    @Test
    void neitherAStrategyNorARuleMayComeToANetworkThatHasTheOther() {
        NetworkOptions paper = NetworkOptions.of(Strategy.PAPER, null, null);

        assertThatThrownBy(() -> after(NetworkEvent.replace(IGP, null), NetworkEvent.optimise(paper)))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("paper cannot plan under ipRouting igp");
        assertThatThrownBy(() -> after(NetworkEvent.replace(PLAIN, paper), edit("{'protection':{'a>c':'reroute'}}")))
                .hasMessageContaining("paper cannot plan under protection reroute");
    }

    /** Each event, and the state after it, goes through its bytes. */
    private static NetworkState after(NetworkEvent... events) {
        NetworkState state = NetworkState.absent("n");
        for (NetworkEvent event : events) {
            NetworkState next =
                    state.accept(Records.read(Records.write(event), NetworkEvent.class), state.revision() + 1);
            state = Records.read(Records.write(next), NetworkState.class);
        }
        return state;
    }

    private static NetworkEvent edit(String edit) {
        return Records.read(
                ("{'type':'edit','edit':" + edit + "}").replace('\'', '"').getBytes(UTF_8), NetworkEvent.class);
    }
}
