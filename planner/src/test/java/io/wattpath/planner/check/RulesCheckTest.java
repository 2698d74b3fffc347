package io.wattpath.planner.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Flow;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** A plan that keeps every rule is put under one more, or built to break one. */
class RulesCheckTest {
    private static final Scenario SQUARE =
            Sketch.scenario("a-b 100, b-c 100, c-d 150, d-a 150, a-c 160, b-d 90", "a>c 400, a>b 100");
    private static final Scenario PROTECTED =
            Sketch.withEveryDemand(SQUARE, demand -> demand.withProtection(Protection.LINK));

    /** Slots of 57.52 and 29.44 GHz, which touch when their centres are 43.48 GHz apart. */
    private static Sketch pair(Scenario scenario, double firstGhz, double secondGhz) {
        return new Sketch(scenario)
                .light("long", "abc", 400, firstGhz)
                .light("short", "ab", 100, secondGhz)
                .flow("a>c", 400, "long")
                .flow("a>b", 100, "short");
    }

    private static Sketch under(String parameter, Object value) {
        return pair(SQUARE.withParameter(parameter, value), 0, 100);
    }

    private static Sketch backedUp(Scenario scenario, String working, String backup) {
        return new Sketch(scenario)
                .light("w", working, 100, 0)
                .light("p", backup, 100, 100)
                .flow(new Flow("a>c", 100, List.of("w"), List.of("p")));
    }

    private static void assertOnly(Sketch sketch, String fault) {
        assertThat(sketch.faults()).singleElement().asString().contains(fault);
    }

    @Test
    void slotsMayTouchButNotOverlap() {
        assertThat(pair(SQUARE, 0, 43.48).faults()).isEmpty();
        assertOnly(pair(SQUARE, 0, 43.4), "lightpath short: is 0.08 GHz too close to long on link a-b from a");
    }

    @Test
    void oppositeFibresHaveTheirOwnSpectrum() {
        assertThat(pair(SQUARE, 0, 100).light("back", "ba", 100, 0).faults()).isEmpty();
    }

    @Test
    void aSignalMayReachTheEdgeOfTheBandButNoFurther() {
        assertThat(pair(SQUARE, -981.24, 0).faults()).isEmpty();
        assertOnly(pair(SQUARE, -982.24, 0), "lightpath long: reaches 1 GHz outside the band");
        assertOnly(pair(SQUARE, 983.24, 0), "lightpath long: reaches 2 GHz outside the band");
    }

    @Test
    void centresKeepToTheGrid() {
        Scenario grid = SQUARE.withParameter("flexGrid", true);

        assertThat(pair(grid, 0, 50).faults()).isEmpty();
        assertOnly(pair(grid, 0, 43.75), "6.25 GHz too close");
        assertOnly(pair(grid, 0, 99), "1 GHz off the grid");
    }

    @Test
    void slotsKeepOutOfReservedRanges() {
        Scenario reserved =
                Sketch.withLinks(SQUARE, link -> link.withReserved(List.of(new FrequencyRange(193.6, 193.7))), "b-c");

        assertThat(pair(reserved, 21, 100).faults()).isEmpty();
        assertOnly(pair(reserved, 22, 100), "lightpath long: overlaps 193.6 to 193.7 THz, which link b-c reserves");
    }

    @Test
    void routesAvoidLinksThatAreDownAndDoNotLoop() {
        assertOnly(
                pair(Sketch.withLinks(SQUARE, link -> link.withDown(true), "b-c"), 0, 100),
                "uses link b-c, which is down");
        assertOnly(new Sketch(SQUARE).light("loop", "abdac", 10, 0), "passes a twice");
    }

    @Test
    void aOneWayLinkHasNoWayBack() {
        Scenario oneWay = Sketch.withLinks(SQUARE, link -> link.withOneWay(true), "a-b");

        assertOnly(new Sketch(oneWay).light("back", "ba", 10, 0), "link a-b has no fibre from b to a");
    }

    @Test
    void snrCoversTheThresholdTheMarginAndTheEquipment() {
        double spareDb =
                pair(SQUARE, 0, 100).plan().lightpaths().get(0).details().marginDb();

        assertThat(under("marginDb", spareDb).faults()).noneMatch(fault -> fault.contains("long"));
        assertThat(under("marginDb", spareDb + 0.05).faults())
                .anyMatch(fault -> fault.matches("lightpath long: .* is 0.05 dB short .*"));
        assertThat(under("transmitterSnrDb", 18.8).faults())
                .hasSize(2)
                .allMatch(fault -> fault.contains("short of the 18.8 dB"));
        assertOnly(under("roadmSnrDb", 24), "lightpath long: its SNR"); // three ROADMs against the other's two
    }

    @Test
    void aLoudNeighbourSpoilsASignal() {
        Signal wide = new Transponder(Parameters.DEFAULTS).options(400).get(0);

        assertThat(pair(SQUARE, 0, 100).light("loud", "bc", wide, 60, 14).faults())
                .anyMatch(fault -> fault.startsWith("lightpath long: its SNR"));
    }

    @Test
    void launchPowerKeepsToItsCapOrItsFixedDensity() {
        Scenario fixed = SQUARE.withParameter("fixedLaunch", true);
        Physics physics = Physics.of(fixed);
        Signal signal = physics.transponder().options(400).get(0);
        double flatDbm = Decibels.of(physics.flatDensityMwPerGhz() * signal.widthGhz());

        assertThat(under("maxLaunchDbm", -5).faults()).isEmpty();
        assertThat(under("maxLaunchDbm", -5.1).faults())
                .contains("lightpath long: launches -5 dBm, but maxLaunchDbm is -5.1");
        assertThat(new Sketch(fixed).light("1", "ab", signal, 0, flatDbm).faults())
                .isEmpty();
        assertOnly(new Sketch(fixed).light("1", "ab", signal, 0, flatDbm - 0.1), "fixedLaunch sets");
    }

    @Test
    void aTwinMayBeIdleAndNarrowButSharesLinksCentreAndMode() {
        Scenario duplex = SQUARE.withParameter("duplex", true);
        Transponder transponder = new Transponder(duplex.parameters());
        Signal sturdy = transponder.narrowest(transponder.mode("4@3/4").orElseThrow(), 200);
        Supplier<Sketch> out =
                () -> new Sketch(duplex).light("out", "abc", 400, 0).flow("a>c", 400, "out");

        assertThat(out.get().light("back", "cba", 200, 0).faults()).isEmpty();
        assertOnly(out.get(), "lightpath out: duplex needs a twin");
        assertThat(out.get().light("back", "cba", 200, 0.002).faults()).hasSize(2);
        assertThat(out.get().light("back", "cbda", 200, 0).faults()).hasSize(2);
        assertThat(out.get().light("back", "cba", sturdy, 0, -5).faults()).hasSize(2);
    }

    @Test
    void transmittersAndReceiversAreCappedApart() {
        assertThat(under("transpondersPerNode", 2).light("in", "da", 100, 0).faults())
                .isEmpty();
        assertOnly(under("transpondersPerNode", 1), "node a: uses 2 transmitters, but transpondersPerNode is 1");
        assertOnly(
                under("transpondersPerNode", 2).light("1", "db", 100, 0).light("2", "cb", 100, 0),
                "node b: uses 3 receivers");
    }

    @Test
    void aLightpathCarriesNoMoreThanItsModeOrItsTransponder() {
        Scenario catalogue = SQUARE.withParameter("catalogue", List.of(new CatalogueMode("200G", 200, 30, 50, 10, 20)));

        assertOnly(
                new Sketch(SQUARE).light("1", "ac", 128, 0).flow("a>c", 130, "1"),
                "carries 130 Gb/s, but its capacity is 128");
        assertOnly(new Sketch(catalogue).light("1", "ac", 200, 0).flow("a>c", 201, "1"), "its capacity is 200");
        assertOnly(
                new Sketch(SQUARE)
                        .light("1", "ab", 400, 0)
                        .flow("a>b", 100, "1")
                        .light("2", "bc", 400, 0)
                        .flow("a>c", 300.1, "1", "2"),
                "its capacity is 400");
    }

    @Test
    void chainsLeadFromSourceToDestination() {
        assertOnly(pair(SQUARE, 0, 100).flow("a>b", 1e-4, "long"), "ends at c, not at b");
        assertOnly(
                new Sketch(SQUARE)
                        .light("1", "ab", 100, 0)
                        .light("2", "dc", 100, 0)
                        .flow("a>c", 9, "1", "2"),
                "is at b, but 2 starts at d");
    }

    @Test
    void stretchCapsWorkingFlowsAndDelayCapsBackupsToo() {
        assertThat(under("maxStretch", 1.25).faults()).isEmpty();
        assertOnly(under("maxStretch", 1.2), "has a stretch of 1.25, but maxStretch is 1.2");
        assertThat(backedUp(PROTECTED.withParameter("maxStretch", 1), "ac", "adc")
                        .faults())
                .isEmpty();
        Scenario urgent = Sketch.withEveryDemand(PROTECTED, demand -> demand.withMaxDelayMs(1.0));
        assertThat(backedUp(urgent, "ac", "abc").faults()).isEmpty();
        assertOnly(backedUp(urgent, "ac", "adc"), "the backup over [p] takes 1.5 ms, but maxDelayMs is 1");
        assertOnly(backedUp(urgent, "adc", "ac"), "the flow over [w] takes 1.5 ms");
    }

    @Test
    void aBackupExistsAndSharesNoLinkInEitherDirection() {
        assertThat(pair(PROTECTED, 0, 100).faults()).hasSize(2).allMatch(fault -> fault.contains("has no backup"));
        assertOnly(backedUp(PROTECTED, "abdc", "adbc"), "share link b-d");
    }

    @Test
    void aBackupAvoidsNodesAndRisksOnlyOnRequest() {
        Scenario bowTie = Sketch.withLinks(
                Sketch.scenario("a-m 50, m-c 50, a-x 50, x-m 50, m-y 50, y-c 50", "a>c 100"),
                link -> link.withRiskGroups(List.of("bridge")),
                "a-m",
                "y-c");
        Function<Protection, Sketch> sketch =
                kind -> backedUp(Sketch.withEveryDemand(bowTie, demand -> demand.withProtection(kind)), "amc", "axmyc");

        assertThat(sketch.apply(Protection.LINK).faults()).isEmpty();
        assertOnly(sketch.apply(Protection.NODE), "share node m");
        assertOnly(sketch.apply(Protection.RISK), "share risk group bridge");
        assertOnly(sketch.apply(Protection.NODE_AND_RISK), "share node m, risk group bridge");
    }
}
