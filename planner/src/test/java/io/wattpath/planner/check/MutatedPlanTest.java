package io.wattpath.planner.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Bounds;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Plan;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** One field of a valid plan is changed, as an editor or a faulty tool might. */
class MutatedPlanTest {
    private static final Scenario LINE =
            Sketch.scenario("a-b 160, b-c 100", "a>c 150").withParameter("flexGrid", true);
    private static final Plan VALID = new Sketch(LINE)
            .light("ab", "ab", 100, 0)
            .light("bc", "bc", 100, 0)
            .flow("a>c", 100, "ab", "bc")
            .plan();

    static Stream<Arguments> mutations() {
        return Stream.of(
                Arguments.of("lightpaths.1.id", "ab", "lightpath ab: its id is used twice"),
                Arguments.of("lightpaths.0.route", List.of(), "it has 0 nodes and 1 links"),
                Arguments.of("lightpaths.0.route.1", "c", "link a-b has no fibre from a to c"),
                Arguments.of("lightpaths.0.links.0", "a-bb", "unknown link \"a-bb\"; did you mean \"a-b\"?"),
                Arguments.of("lightpaths.0.modulation", 7, "its mode \"7@8/9\" is none of"),
                Arguments.of("lightpaths.0.codeRate", null, "is none of"),
                Arguments.of("lightpaths.0.mode", "100%s", "its mode \"100%s\""),
                Arguments.of("lightpaths.0.subcarriers", null, "subcarriers must be at least 2"),
                Arguments.of("lightpaths.0.subcarriers", 1, "subcarriers must be at least 2, got 1"),
                Arguments.of("lightpaths.0.subcarriers", Integer.MAX_VALUE, "outside the band"),
                Arguments.of("lightpaths.0.centerThz", Double.NaN, "must be finite"),
                Arguments.of("lightpaths.0.launchDbm", 1e300, "its SNR"),
                Arguments.of("lightpaths.0.launchDbm", -1e300, "its SNR"),
                Arguments.of("lightpaths.0.gbps", 90.0, "states 90 Gb/s, but its flows add up to 100"),
                Arguments.of("lightpaths.0.snrDb", 50.0, "snrDb is stated as 50"),
                Arguments.of("lightpaths.0.details.slotGhz", 12.5, "slotGhz is stated as 12.5, but works out at 37.5"),
                Arguments.of("lightpaths.0.details.gridN", 0, "gridN is stated as 0, but works out at 72"),
                Arguments.of("flows.0.demand", "x", "demand x: is in the plan, but not in the scenario"),
                Arguments.of("flows.0.lightpaths", List.of(), "a flow rides no lightpath"),
                Arguments.of("flows.0.lightpaths.1", "x", "rides lightpath x, which the plan does not have"),
                Arguments.of("flows.0.backup", List.of("x"), "rides lightpath x"),
                Arguments.of("flows.0.gbps", -1.0, "a flow has -1 Gb/s"),
                Arguments.of("flows.0.gbps", Double.NaN, "add up to NaN"),
                Arguments.of("blocked", List.of(), "asks for 150 Gb/s, but its flows and blocked parts add up to 100"),
                Arguments.of("blocked.0.demand", "x", "demand x: is in the plan"),
                Arguments.of("blocked.0.gbps", -5.0, "a blocked part has -5 Gb/s"),
                Arguments.of("blocked.0.reason", " ", "gives no reason"),
                Arguments.of("power.transpondersW", 1.0, "power: transpondersW is stated as 1,"),
                Arguments.of("power.groomingW", 80.2, "groomingW is stated as 80.2, but works out at 80"),
                Arguments.of("power.amplifiersW", 48.0, "amplifiersW is stated as 48, but works out at 60"),
                Arguments.of("power.totalW", Double.NaN, "totalW is stated as NaN"),
                Arguments.of("statistics.tur", 0.9, "tur is stated as 0.9, but works out at 0.25"),
                Arguments.of("fibres.0.state", FibreUse.State.DARK, "link a-b from a: state is stated as DARK"),
                Arguments.of("fibres.0.link", "x", "is among the plan's fibres, but not in the scenario"),
                Arguments.of("bounds", new Bounds(1e4, null), "this very plan draws only"));
    }

    @ParameterizedTest(name = "{0} = {1}")
    @MethodSource("mutations")
    void isCaught(String field, Object value, String fault) throws ReflectiveOperationException {
        Verdict verdict = PlanCheck.check(LINE, (Plan) with(VALID, field, value));

        assertThat(verdict.valid()).isFalse();
        assertThat(verdict.faults()).anyMatch(each -> each.contains(fault));
    }

    @Test
    void roundedAndMissingFiguresPass() throws ReflectiveOperationException {
        Object plan = with(VALID, "power.totalW", Rounding.to(1, VALID.power().totalW()));
        plan = with(
                plan,
                "lightpaths.0.snrDb",
                Rounding.to(1, VALID.lightpaths().get(0).snrDb()));
        plan = with(plan, "lightpaths.0.details", null);
        plan = with(plan, "statistics", null);
        plan = with(plan, "fibres", List.of());

        assertThat(PlanCheck.check(LINE, (Plan) plan))
                .isEqualTo(new Verdict(List.of(), VALID.power(), VALID.statistics()));
    }

    /** A copy of nested records and lists, with the value at a dotted path replaced. */
    private static Object with(Object whole, String path, Object value) throws ReflectiveOperationException {
        if (path.isEmpty()) {
            return value;
        }
        String[] split = path.split("\\.", 2);
        String rest = split.length > 1 ? split[1] : "";
        if (whole instanceof List<?> list) {
            List<Object> copy = new ArrayList<>(list);
            int index = Integer.parseInt(split[0]);
            copy.set(index, with(copy.get(index), rest, value));
            return copy;
        }
        RecordComponent[] components = whole.getClass().getRecordComponents();
        Object[] parts = new Object[components.length];
        for (int i = 0; i < parts.length; i++) {
            Object part = components[i].getAccessor().invoke(whole);
            parts[i] = components[i].getName().equals(split[0]) ? with(part, rest, value) : part;
        }
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        return whole.getClass().getDeclaredConstructor(types).newInstance(parts);
    }
}
