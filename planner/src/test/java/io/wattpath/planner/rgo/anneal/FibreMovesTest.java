package io.wattpath.planner.rgo.anneal;

import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.rgo.anneal.SmallSearch.AMPLIFIER_W;
import static io.wattpath.planner.rgo.anneal.SmallSearch.TRANSCEIVER_W;
import static io.wattpath.planner.rgo.anneal.SmallSearch.assertKeeps;
import static io.wattpath.planner.rgo.anneal.SmallSearch.assertLeads;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.rgo.anneal.SmallSearch.Kind;
import io.wattpath.planner.rgo.anneal.SmallSearch.Layout;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each move alone. Fibres of 50, 100, 170 and 250 km have 1, 2, 3 and 4 amplifiers. */
class FibreMovesTest {
    private static final Kind DARKEN = context -> new FibreMoves(context)::darken;
    private static final Kind EXCHANGE = context -> new FibreMoves(context)::exchange;
    private static final Kind SHORTCUT = context -> new FibreMoves(context)::shortcut;
    private static final Kind REROUTE = context -> new FibreMoves(context)::reroute;

    private static final List<Link> TRIANGLE = links("a-b 100", "b-c 100", "a-c 170");
    private static final Layout DIRECT = new Layout(TRANSCEIVER_W + 3 * AMPLIFIER_W, "a>c 300: a-c");

    private static final List<Link> TRIANGLE_WITH_A_TAIL = links("d-a 50", "a-b 170", "b-c 170", "a-c 100");
    private static final Layout BOTH_THE_LONG_WAY =
            new Layout(2 * TRANSCEIVER_W + (1 + 3 + 3) * AMPLIFIER_W, "a>c 300: a-b-c", "d>c 300: d-a-b-c");

    @Test
    void darkenSendsAFibresTrafficOverThoseThatAreLitAnyway() {
        assertLeads(
                DARKEN,
                TRIANGLE,
                new Layout(
                        3 * TRANSCEIVER_W + (2 + 2 + 3) * AMPLIFIER_W, "a>b 300: a-b", "b>c 300: b-c", "a>c 300: a-c"),
                new Layout(
                        3 * TRANSCEIVER_W + (2 + 2) * AMPLIFIER_W, "a>b 300: a-b", "b>c 300: b-c", "a>c 300: a-b-c"));
    }

    @Test
    void darkenKeepsThreeAmplifiersThatSpareFour() {
        assertKeeps(DARKEN, TRIANGLE, DIRECT);
    }

    @Test
    void exchangeWakesAShortFibreInPlaceOfALongOneToTheSameNode() {
        assertLeads(
                EXCHANGE,
                links("a-b 100", "b-c 100", "a-c 250"),
                new Layout(2 * TRANSCEIVER_W + (2 + 4) * AMPLIFIER_W, "a>b 300: a-b", "a>c 300: a-c"),
                new Layout(2 * TRANSCEIVER_W + (2 + 2) * AMPLIFIER_W, "a>b 300: a-b", "a>c 300: a-b-c"));
    }

    @Test
    void exchangeKeepsThreeAmplifiersThatSpareFour() {
        assertKeeps(EXCHANGE, TRIANGLE, DIRECT);
    }

    @Test
    void shortcutWakesAFibreForOneVirtualLinkAndBringsTheOtherAlong() {
        assertLeads(
                SHORTCUT,
                TRIANGLE_WITH_A_TAIL,
                BOTH_THE_LONG_WAY,
                new Layout(2 * TRANSCEIVER_W + (1 + 2) * AMPLIFIER_W, "a>c 300: a-c", "d>c 300: d-a-c"));
    }

    @Test
    void shortcutWakesNoFibreWhileTheLongWayMustStayLit() {
        assertKeeps(
                SHORTCUT,
                TRIANGLE,
                new Layout(
                        3 * TRANSCEIVER_W + (2 + 2) * AMPLIFIER_W, "a>b 300: a-b", "b>c 300: b-c", "a>c 300: a-b-c"));
    }

    @Test
    void rerouteGivesAVirtualLinkTheRouteWithFewerAmplifiers() {
        assertLeads(REROUTE, TRIANGLE, new Layout(TRANSCEIVER_W + (2 + 2) * AMPLIFIER_W, "a>c 300: a-b-c"), DIRECT);
    }

    /** Either alone would wake two amplifiers and let none sleep. */
    @Test
    void rerouteMovesNoTwoVirtualLinksTogether() {
        assertKeeps(REROUTE, TRIANGLE_WITH_A_TAIL, BOTH_THE_LONG_WAY);
    }
}
