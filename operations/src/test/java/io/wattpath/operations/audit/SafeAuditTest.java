package io.wattpath.operations.audit;

import static io.wattpath.planner.Networks.scenario;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.Effort;
import io.wattpath.planner.Networks;
import io.wattpath.planner.RandomNetworks;
import io.wattpath.planner.RandomRouters;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.routers.FirstSecond;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SafeAuditTest {
    private static final Scenario BACKBONE = RandomRouters.backbone(2, 7);

    /** A bundle on every link, each sized for its worst cut. */
    private static final Plan HOP_BY_HOP = Networks.plan(
            BACKBONE.withParameter("ipRouting", "igp").withParameter("protection", "reroute"), Strategy.SHORTEST);

    @Test
    void everyFirstFewActionsLeaveEveryCutItsRoomAndSaveWhatTheySay() {
        for (Scenario scenario : List.of(BACKBONE, BACKBONE.withParameter("protection", "reroute"), igp(BACKBONE))) {
            Auditor auditor = new Auditor(scenario, HOP_BY_HOP, Effort.FAST, Monitor.NONE);
            Audit audit = auditor.audit(null);

            assertThat(audit.cuts().today().losing() + audit.cuts().afterAll().losing())
                    .isZero();
            assertThat(audit.actions())
                    .isNotEmpty()
                    .allMatch(action ->
                            action.savedW() > 0 && action.after().afterCut().utilisation() <= 1 + 1e-6);
            double watts = audit.power().totalW();
            for (Audit.RankedAction action : audit.actions()) {
                Plan plan = auditor.apply(first(action.rank()));
                watts -= action.savedW();

                assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
                assertThat(lostGbps(scenario, plan)).containsOnly(0);
                assertThat(plan.blockedGbps() + plan.unprotectedGbps()).isZero();
                assertThat(plan.power().totalW()).isCloseTo(watts, within(0.5));
            }
        }
    }

    @Test
    void underIgpSpareMembersAreShutInAnyOrderAndNoFlowIsMoved() {
        Scenario lighter = igp(BACKBONE).scaledTo(0.5 * BACKBONE.totalGbps());
        Auditor auditor = new Auditor(lighter, HOP_BY_HOP, Effort.FAST, Monitor.NONE);
        List<Audit.RankedAction> actions = auditor.audit(null).actions();
        List<Integer> free = actions.stream()
                .filter(action -> !action.needsEarlier() && action.rank() % 2 == 0)
                .map(Audit.RankedAction::rank)
                .toList();

        assertThat(actions.get(0).title()).startsWith("Shut one member of bundle ");
        assertThat(actions.get(0).steps()).allMatch(step -> step.detail().startsWith("shut one member of this bundle"));
        assertThat(actions)
                .noneMatch(Audit.RankedAction::needsTunnels)
                .flatExtracting(Audit.RankedAction::steps)
                .noneMatch(step -> step.action() == Change.Action.MOVE_FLOW);
        assertThat(free).hasSizeGreaterThan(2);
        assertThat(lostGbps(lighter, auditor.apply(free))).containsOnly(0);
    }

    @Test
    void aChoiceThatLeavesOutWhatItNeedsIsRefusedOrSafe() {
        Auditor auditor = new Auditor(BACKBONE, HOP_BY_HOP, Effort.FAST, Monitor.NONE);
        int refused = 0;
        for (Audit.RankedAction action : auditor.audit(null).actions()) {
            try {
                assertThat(lostGbps(BACKBONE, auditor.apply(List.of(action.rank()))))
                        .containsOnly(0);
            } catch (InvalidInputException e) {
                refused++;
                assertThat(action.needsEarlier()).isTrue();
                assertThat(e).hasMessageContainingAll("not safe by themselves", "1-" + action.rank());
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void trafficPastTheCapStillFlowsAndIsGuarded() {
        Scenario capped = igp(BACKBONE).withParameter("maxUtilisation", 0.3);
        Audit audit = new Auditor(capped, HOP_BY_HOP, Effort.FAST, Monitor.NONE).audit(null);

        assertThat(audit.cuts().today().fullest())
                .isEqualTo(new Auditor(igp(BACKBONE), HOP_BY_HOP, Effort.FAST, Monitor.NONE)
                        .audit(null)
                        .cuts()
                        .today()
                        .fullest());
        assertThat(audit.findings())
                .anyMatch(finding -> finding.detail().endsWith("has no room within maxUtilisation"));
        assertThat(audit.cuts().afterAll().losing()).isZero();
    }

    @Test
    void aNetworkWithALinkDownIsMendedAndNothingThatWorksIsStopped() {
        Scenario cut = igp(BACKBONE).withLinkChanges(List.of(new LinkChange("l4", true)));
        Auditor auditor = new Auditor(cut, HOP_BY_HOP, Effort.FAST, Monitor.NONE);
        Audit audit = auditor.audit(null);
        Plan plan = auditor.apply(first(audit.actions().size()));

        assertThat(audit.findings())
                .extracting(Audit.Finding::concern)
                .doesNotContain(Audit.Concern.BROKEN_RULE, Audit.Concern.COSTLY_MODE);
        assertThat(PlanCheck.check(cut, plan).faults()).isEmpty();
        assertThat(plan.change().retuned()).isZero();
        assertThat(plan.change().steps()).noneMatch(Change.Step::interrupts);
    }

    @Test
    void ignoringCutsSaysWhatThatCosts() {
        Audit audit = Auditor.ignoringCuts(BACKBONE, HOP_BY_HOP, Monitor.NONE).audit(null);

        assertThat(audit.cuts().ignored()).isTrue();
        assertThat(audit.cuts().afterAll().worsened())
                .isPositive()
                .isEqualTo(audit.cuts().afterAll().losing());
        assertThat(audit.cuts().afterAll().worstPercent()).isPositive();
    }

    @Test
    void aCutThatFailsIsAFindingWithItsMend() {
        Plan bare = Networks.plan(BACKBONE.withParameter("ipRouting", "igp"), Strategy.SHORTEST);
        for (Scenario scenario : List.of(BACKBONE, BACKBONE.withParameter("ipRouting", "igp"))) {
            Audit unasked = new Auditor(scenario, bare, Effort.FAST, Monitor.NONE).audit(null);
            Auditor auditor =
                    new Auditor(scenario.withParameter("protection", "reroute"), bare, Effort.FAST, Monitor.NONE);
            List<Audit.Finding> failing = auditor.audit(null).findings().stream()
                    .filter(finding -> finding.concern() == Audit.Concern.FAILS_A_CUT)
                    .toList();

            assertThat(unasked.actions()).noneMatch(Audit.RankedAction::mends);
            assertThat(unasked.cuts().mend().addedW()).isPositive();
            assertThat(unasked.cuts().mend().stillLosing()
                            + unasked.cuts().afterAll().worsened())
                    .isZero();
            assertThat(failing).hasSize(unasked.cuts().today().losing()).isNotEmpty();
            assertThat(lostGbps(scenario, auditor.apply(first(failing.get(0).action()))))
                    .containsOnly(0);
        }
    }

    @Test
    void noActionMakesACutOfAnAwkwardNetworkLoseMore() {
        for (int seed = 0; seed < Integer.getInteger("cases", 25); seed++) {
            RandomNetworks random = new RandomNetworks(seed);
            Scenario planned = seed % 3 == 0 ? random.awkward() : RandomRouters.on(random.awkward(), seed);
            Scenario scenario = Networks.withEveryDemand(planned, demand -> demand.withGbps(demand.gbps() * 0.6));
            Plan lit = Networks.plan(planned, Strategy.ENERGY);
            Auditor auditor = new Auditor(scenario, lit, Effort.FAST, Monitor.NONE);
            Audit audit = auditor.audit(null);

            assertThat(audit.cuts().afterAll().worsened()).as("seed %d", seed).isZero();
            assertThat(PlanCheck.check(
                                    scenario,
                                    auditor.apply(first(audit.actions().size())))
                            .faults())
                    .as("seed %d", seed)
                    .isEmpty();
        }
    }

    private static Scenario igp(Scenario scenario) {
        return scenario.withParameter("ipRouting", "igp").withParameter("protection", "reroute");
    }

    private static List<Integer> first(int count) {
        return IntStream.rangeClosed(1, count).boxed().toList();
    }

    private static double[] lostGbps(Scenario scenario, Plan plan) {
        FirstSecond routers = FirstSecond.of(scenario, plan);
        return IntStream.range(0, routers.outages().count())
                .mapToDouble(routers::lostGbps)
                .toArray();
    }
}
