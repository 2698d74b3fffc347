package io.wattpath.planner.rgo.anneal;

import static io.wattpath.planner.Networks.links;
import static io.wattpath.planner.rgo.anneal.SmallSearch.AMPLIFIER_W;
import static io.wattpath.planner.rgo.anneal.SmallSearch.SWITCH_W_PER_GBPS;
import static io.wattpath.planner.rgo.anneal.SmallSearch.TRANSCEIVER_W;
import static io.wattpath.planner.rgo.anneal.SmallSearch.assertKeeps;
import static io.wattpath.planner.rgo.anneal.SmallSearch.assertLeads;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.rgo.anneal.SmallSearch.Kind;
import io.wattpath.planner.rgo.anneal.SmallSearch.Layout;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Each move alone. Every fibre has two amplifiers, and a switch draws as much as a transceiver at 62.5 Gb/s. */
class GroomingMovesTest {
    private static final Kind SHED = context -> new GroomingMoves(context)::shed;
    private static final Kind BYPASS = context -> new GroomingMoves(context)::bypass;
    private static final Kind FEED_HUB = context -> new GroomingMoves(context)::feedHub;
    private static final Kind REGROOM = context -> new GroomingMoves(context)::regroom;

    private static final double FIBRE_W = 2 * AMPLIFIER_W;
    private static final List<Link> LINE = links("a-b 100", "b-c 100", "c-d 100");
    private static final List<Link> STAR = links("a-h 100", "h-x 100", "h-y 100");

    private static Layout passingB(int gbps) {
        return new Layout(3 * TRANSCEIVER_W + 2 * FIBRE_W, "a>b 100: a-b", "b>c 100: b-c", "a>c " + gbps + ": a-b-c");
    }

    private static Layout switchedAtB(int gbps) {
        return new Layout(
                2 * TRANSCEIVER_W + 2 * FIBRE_W + gbps * SWITCH_W_PER_GBPS,
                "a>b 100: a-b",
                "b>c 100: b-c",
                "a>c " + gbps + ": a-b b-c");
    }

    private static Layout passingTheHub(int gbps) {
        return new Layout(
                4 * TRANSCEIVER_W + 3 * FIBRE_W,
                "h>x 100: h-x",
                "h>y 100: h-y",
                "a>x " + gbps + ": a-h-x",
                "a>y " + gbps + ": a-h-y");
    }

    @Test
    void shedTradesATransceiverOf50WForASwitchOf48() {
        assertLeads(SHED, LINE, passingB(60), switchedAtB(60));
    }

    @Test
    void shedKeepsATransceiverOf50WThatSparesASwitchOf52() {
        assertKeeps(SHED, LINE, passingB(65));
    }

    @Test
    void bypassTradesASwitchOf52WForATransceiverOf50() {
        assertLeads(BYPASS, LINE, switchedAtB(65), passingB(65));
    }

    @Test
    void bypassKeepsASwitchOf48WThatSparesATransceiverOf50() {
        assertKeeps(BYPASS, LINE, switchedAtB(60));
    }

    /** Each flow's switches draw 40 W, so neither would pay for a transceiver alone. */
    @Test
    void bypassBringsAlongTheOtherTrafficThatItHelps() {
        assertLeads(
                BYPASS,
                LINE,
                new Layout(
                        3 * TRANSCEIVER_W + 3 * FIBRE_W + (50 + 2 * 25) * SWITCH_W_PER_GBPS,
                        "a>b 100: a-b",
                        "b>c 100: b-c",
                        "c>d 100: c-d",
                        "a>c 50: a-b b-c",
                        "a>d 25: a-b b-c c-d"),
                new Layout(
                        4 * TRANSCEIVER_W + 3 * FIBRE_W + 25 * SWITCH_W_PER_GBPS,
                        "a>b 100: a-b",
                        "b>c 100: b-c",
                        "c>d 100: c-d",
                        "a>c 50: a-b-c",
                        "a>d 25: a-b-c c-d"));
    }

    @Test
    void feedHubPutsOneVirtualLinkToAHubInPlaceOfTwoPastIt() {
        assertLeads(
                FEED_HUB,
                STAR,
                passingTheHub(30),
                new Layout(
                        3 * TRANSCEIVER_W + 3 * FIBRE_W + 2 * 30 * SWITCH_W_PER_GBPS,
                        "h>x 100: h-x",
                        "h>y 100: h-y",
                        "a>x 30: a-h h-x",
                        "a>y 30: a-h h-y"));
    }

    @Test
    void feedHubDoesTheSameFromAHub() {
        assertLeads(
                FEED_HUB,
                STAR,
                new Layout(
                        4 * TRANSCEIVER_W + 3 * FIBRE_W,
                        "x>h 100: x-h",
                        "y>h 100: y-h",
                        "x>a 30: x-h-a",
                        "y>a 30: y-h-a"),
                new Layout(
                        3 * TRANSCEIVER_W + 3 * FIBRE_W + 2 * 30 * SWITCH_W_PER_GBPS,
                        "x>h 100: x-h",
                        "y>h 100: y-h",
                        "x>a 30: x-h h-a",
                        "y>a 30: y-h h-a"));
    }

    @Test
    void feedHubKeepsATransceiverOf50WThatSparesTwoSwitchesOf28() {
        assertKeeps(FEED_HUB, STAR, passingTheHub(35));
    }

    @Test
    void regroomPutsASubflowOnAChainWithOneSwitchFewer() {
        assertLeads(
                REGROOM,
                LINE,
                new Layout(
                        4 * TRANSCEIVER_W + 3 * FIBRE_W + 2 * 20 * SWITCH_W_PER_GBPS,
                        "a>b 100: a-b",
                        "b>c 100: b-c",
                        "c>d 100: c-d",
                        "a>c 100: a-b-c",
                        "a>d 20: a-b b-c c-d"),
                new Layout(
                        4 * TRANSCEIVER_W + 3 * FIBRE_W + 20 * SWITCH_W_PER_GBPS,
                        "a>b 100: a-b",
                        "b>c 100: b-c",
                        "c>d 100: c-d",
                        "a>c 100: a-b-c",
                        "a>d 20: a-b-c c-d"));
    }

    @Test
    void regroomKeepsASwitchOf48WThatSparesATransceiverOf50() {
        assertKeeps(REGROOM, LINE, switchedAtB(60));
    }
}
