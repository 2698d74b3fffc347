package io.wattpath.formats.export;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.json.EnumWords;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.EnergyUse;
import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Saving;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A plan as the tables that the CSV and Excel exports share. */
public final class PlanTables {
    /** A table whose cells are numbers or text; an empty text is an empty cell. */
    public record Grid(String name, List<String> header, List<List<Object>> rows) {}

    static final String ARROW = " > ";

    private PlanTables() {}

    /** The plan must have the details of its lightpaths. */
    public static List<Grid> of(Scenario scenario, Plan plan) {
        Map<String, Demand> demands =
                scenario.demands().stream().collect(Collectors.toMap(Demand::id, demand -> demand));
        Function<String, Optional<Demand>> demand = id -> Optional.ofNullable(demands.get(id));
        List<Grid> tables = List.of(
                lightpaths(plan),
                new Builder<Flow>()
                        .column("demand", Flow::demand)
                        .column(
                                "from",
                                flow -> demand.apply(flow.demand())
                                        .map(Demand::from)
                                        .orElse(""))
                        .column(
                                "to",
                                flow -> demand.apply(flow.demand())
                                        .map(Demand::to)
                                        .orElse(""))
                        .column("gbps", Flow::gbps)
                        .column("lightpaths", flow -> String.join(ARROW, flow.lightpaths()))
                        .column("backup", flow -> String.join(ARROW, flow.backup()))
                        .column("unprotected", Flow::unprotected)
                        .build("flows", plan.flows()),
                new Builder<FibreUse>()
                        .column("link", FibreUse::link)
                        .column("from", FibreUse::from)
                        .column("to", FibreUse::to)
                        .column("state", FibreUse::state)
                        .column("lightpaths", FibreUse::lightpaths)
                        .column("gbps", FibreUse::gbps)
                        .column("fill", FibreUse::fill)
                        .column("watts", FibreUse::watts)
                        .build("fibres", plan.fibres()),
                power(plan, scenario.parameters()),
                new Builder<Blocked>()
                        .column("demand", Blocked::demand)
                        .column("gbps", Blocked::gbps)
                        .column("cause", Blocked::cause)
                        .column("link", Blocked::link)
                        .column("node", Blocked::node)
                        .column("reason", Blocked::reason)
                        .build("blocked", plan.blocked()),
                savings(plan, scenario.parameters()),
                change(plan.change()));
        return Stream.concat(tables.stream(), RouterTables.of(scenario, plan).stream())
                .toList();
    }

    private static Grid lightpaths(Plan plan) {
        Map<String, Map<String, Double>> riders = new HashMap<>();
        for (Flow flow : plan.flows()) {
            flow.lightpaths()
                    .forEach(id -> riders.computeIfAbsent(id, key -> new LinkedHashMap<>())
                            .merge(flow.demand(), flow.gbps(), Double::sum));
        }
        return new Builder<Lightpath>()
                .column("id", Lightpath::id)
                .column("from", lightpath -> lightpath.route().get(0))
                .column(
                        "to",
                        lightpath -> lightpath.route().get(lightpath.route().size() - 1))
                .column("route", lightpath -> String.join(ARROW, lightpath.route()))
                .column("links", lightpath -> String.join(" | ", lightpath.links()))
                .column("km", detail(Lightpath.Details::km))
                .column("gbps", Lightpath::gbps)
                .column("capacityGbps", detail(Lightpath.Details::capacityGbps))
                // One column, since a spreadsheet would take a code rate such as 8/9 for a date.
                .column("mode", Lightpath::modeName)
                .column("subcarriers", Lightpath::subcarriers)
                .column("centerThz", Lightpath::centerThz)
                .column("widthGhz", detail(Lightpath.Details::widthGhz))
                .column("slotGhz", detail(Lightpath.Details::slotGhz))
                .column("gridN", detail(Lightpath.Details::gridN))
                .column("gridM", detail(Lightpath.Details::gridM))
                .column("launchDbm", Lightpath::launchDbm)
                .column("snrDb", Lightpath::snrDb)
                .column("marginDb", detail(Lightpath.Details::marginDb))
                .column("watts", detail(Lightpath.Details::watts))
                // With the working traffic of each demand, this table reads back without the others.
                .column(
                        "demands",
                        lightpath -> riders.getOrDefault(lightpath.id(), Map.of()).entrySet().stream()
                                .map(rider ->
                                        rider.getKey() + "=" + Decimals.format(Decimals.round(rider.getValue(), 9)))
                                .collect(Collectors.joining(" | ")))
                .build("lightpaths", plan.lightpaths());
    }

    private static Grid power(Plan plan, Parameters parameters) {
        Map<String, ToDoubleFunction<Power>> parts = new LinkedHashMap<>();
        parts.put("transponders", Power::transpondersW);
        parts.put("grooming", Power::groomingW);
        parts.put("amplifiers", Power::amplifiersW);
        parts.put("total", Power::totalW);
        Saving saving = plan.saving() != null && plan.saving().comparable() ? plan.saving() : null;
        Function<Map.Entry<String, ToDoubleFunction<Power>>, EnergyUse> yearly =
                part -> EnergyUse.yearly(part.getValue().applyAsDouble(plan.power()), parameters);
        return new Builder<Map.Entry<String, ToDoubleFunction<Power>>>()
                .column("part", Map.Entry::getKey)
                .column("watts", part -> part.getValue().applyAsDouble(plan.power()))
                .column(
                        plan.saving() == null || plan.saving().baseline() == null ? "shortestWatts" : "hopByHopWatts",
                        part -> saving == null ? null : part.getValue().applyAsDouble(saving.shortest()))
                .column(
                        "savedWatts",
                        part -> saving == null ? null : part.getValue().applyAsDouble(saving.saved()))
                .column("kwhPerYear", part -> yearly.apply(part).kwh())
                .column("costPerYear", part -> yearly.apply(part).cost())
                .column("co2KgPerYear", part -> yearly.apply(part).co2Kg())
                .build("power", parts.entrySet());
    }

    /** Against each baseline, with every amplifier on. */
    private static Grid savings(Plan plan, Parameters parameters) {
        Function<Cell<EnergyUse>, Cell<Saving.Comparison>> yearly =
                cell -> each -> each.savedW() == null ? null : cell.of(EnergyUse.yearly(each.savedW(), parameters));
        return new Builder<Saving.Comparison>()
                .column("baseline", Saving.Comparison::baseline)
                .column("baselineWatts", Saving.Comparison::baselineW)
                .column("unservedGbps", Saving.Comparison::unservedGbps)
                .column("savedWatts", Saving.Comparison::savedW)
                .column("percent", Saving.Comparison::percent)
                .column("changeablePercent", Saving.Comparison::changeablePercent)
                .column("savedKwhPerYear", yearly.apply(EnergyUse::kwh))
                .column("savedCostPerYear", yearly.apply(EnergyUse::cost))
                .column("savedCo2KgPerYear", yearly.apply(EnergyUse::co2Kg))
                .build(
                        "savings",
                        plan.saving() == null ? List.of() : plan.saving().amplifiersOn());
    }

    /** The steps from the plan before, numbered so that their order outlasts a sort. */
    private static Grid change(@Nullable Change change) {
        List<Change.Step> steps = change == null ? List.of() : change.steps();
        return new Builder<Integer>()
                .column("step", at -> at + 1)
                .column("action", at -> steps.get(at).action())
                .column("subject", at -> steps.get(at).subject())
                .column("detail", at -> steps.get(at).detail())
                .column("interrupts", at -> steps.get(at).interrupts())
                .column("startSeconds", at -> steps.get(at).startSeconds())
                .column("changeDurationSeconds", at -> change == null ? null : change.durationSeconds())
                .build("change", IntStream.range(0, steps.size()).boxed().toList());
    }

    private static Cell<Lightpath> detail(Cell<Lightpath.Details> cell) {
        return lightpath -> cell.of(Objects.requireNonNull(lightpath.details()));
    }

    interface Cell<T> {
        @Nullable
        Object of(T row);
    }

    static final class Builder<T> {
        private final Map<String, Cell<T>> columns = new LinkedHashMap<>();

        Builder<T> column(String name, Cell<T> cell) {
            columns.put(name, cell);
            return this;
        }

        Grid build(String name, Collection<T> rows) {
            return new Grid(
                    name,
                    List.copyOf(columns.keySet()),
                    rows.stream()
                            .map(row -> columns.values().stream()
                                    .map(cell -> plain(cell.of(row)))
                                    .toList())
                            .toList());
        }

        private static Object plain(@Nullable Object value) {
            if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
                return new BigDecimal(Decimals.format(Decimals.round(number.doubleValue(), 6))).stripTrailingZeros();
            }
            return value instanceof Enum<?> constant ? EnumWords.of(constant) : Objects.toString(value, "");
        }
    }
}
