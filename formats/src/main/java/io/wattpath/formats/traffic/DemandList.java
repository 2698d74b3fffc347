package io.wattpath.formats.traffic;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.UniqueNames;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Limits;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers a file's demands. Rates are held apart until the end, so that scaling can bring any unit within limits. */
public final class DemandList {
    private static final MathContext SCALED_DIGITS = new MathContext(10, RoundingMode.HALF_EVEN);

    private record Entry(int line, Demand demand, double gbps) {}

    private final List<Entry> entries = new ArrayList<>();
    private final List<RateChange> zeros = new ArrayList<>();
    private final UniqueNames ids = new UniqueNames();
    private final Findings findings;

    public DemandList(Findings findings) {
        this.findings = findings;
    }

    /** Adds a demand that is already sound, as it is. */
    public void keep(Demand demand) {
        append(new Entry(0, demand, demand.gbps()));
    }

    public void add(int line, String from, String to, double gbps) {
        add(line, "", from, to, gbps, UnaryOperator.identity());
    }

    /**
     * Adds a demand, unless it is an unnamed one with no traffic and no rules.
     *
     * @param id empty for the default
     * @param gbps NaN if the reader has noted an error in it
     */
    public void add(int line, String id, String from, String to, double gbps, UnaryOperator<Demand> rules) {
        if (gbps < 0) {
            findings.error(line, "", "the rate from " + from + " to " + to + " is negative: " + Text.number(gbps));
        } else if (from.equals(to) && gbps > 0) {
            findings.warn("traffic from a node to itself needs no fibre, and is left out", from);
        }
        if (from.equals(to) || !(gbps >= 0)) {
            return;
        }
        try {
            String wanted = id.isEmpty() ? Demand.defaultId(from, to) : id;
            Demand plain = Demand.of(from, to, 0);
            Demand ruled = rules.apply(Demand.of(wanted, from, to, 0));
            if (gbps == 0 && (ruled.equals(plain) || ruled.equals(plain.decliningProtection()))) {
                zeros.add(RateChange.of(from, to, 0));
                return;
            }
            String unique = ids.take(wanted);
            if (!unique.equals(wanted) && !id.isEmpty()) {
                findings.error(line, "id", "\"" + id + "\" is used twice");
            } else if (!unique.equals(wanted)) {
                findings.warn("pairs listed more than once get a demand for each entry", wanted);
            }
            append(new Entry(line, rules.apply(Demand.of(unique, from, to, 0)), gbps));
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> findings.error(line, problem.place(), problem.cause()));
        }
    }

    /** The pairs that were given a rate of 0, and so have no demand. */
    public List<RateChange> zeros() {
        return List.copyOf(zeros);
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** For formats whose pairs may stand for both directions: if none is listed both ways, adds the ways back. */
    public void mirrorIfListedOnce() {
        Set<List<String>> pairs = entries.stream()
                .map(entry -> List.of(entry.demand().from(), entry.demand().to()))
                .collect(Collectors.toSet());
        if (!pairs.isEmpty() && pairs.stream().noneMatch(pair -> pairs.contains(List.of(pair.get(1), pair.get(0))))) {
            findings.warn("each pair is listed once, so its traffic is taken to flow each way");
            List.copyOf(entries)
                    .forEach(entry -> add(
                            entry.line(), entry.demand().to(), entry.demand().from(), entry.gbps()));
        }
    }

    /** The same demands between another network's nodes; {@code node} notes an error where it finds none. */
    public DemandList between(BiFunction<Integer, String, Optional<String>> node) {
        DemandList moved = new DemandList(findings);
        for (Entry entry : entries) {
            Demand demand = entry.demand();
            Optional<String> from = node.apply(entry.line(), demand.from());
            Optional<String> to = node.apply(entry.line(), demand.to());
            if (from.isPresent() && to.isPresent()) {
                moved.add(entry.line(), "", from.get(), to.get(), entry.gbps(), made -> withRulesOf(demand, made));
            }
        }
        return moved;
    }

    /** Such as {@code 3 demands, 700 Gb/s}. */
    public String account() {
        return entries.size() + (entries.size() == 1 ? " demand, " : " demands, ")
                + Text.number(Decimals.round(totalGbps(), 6)) + " Gb/s";
    }

    public double totalGbps() {
        return entries.stream().mapToDouble(Entry::gbps).sum();
    }

    /** Puts the demands on a network, scaled to a total if one is given, or throws with all of the file's faults. */
    public Scenario onto(Scenario network, @Nullable Double totalTbps) {
        double totalGbps = totalGbps();
        double factor = totalTbps == null || totalGbps == 0 ? 1 : totalTbps * 1000 / totalGbps;
        List<Demand> demands = new ArrayList<>();
        for (Entry entry : entries) {
            double gbps = entry.gbps() * factor;
            if (gbps <= Limits.DEMAND_GBPS) {
                demands.add(entry.demand().withGbps(factor == 1 ? gbps : rounded(gbps)));
            } else {
                findings.error(
                        entry.line(),
                        "",
                        "the rate of " + entry.demand().id() + " is " + Text.number(gbps) + " Gb/s; the limit is "
                                + Text.number(Limits.DEMAND_GBPS) + ". Name the unit, or scale with --total-tbps");
            }
        }
        findings.throwIfAny();
        try {
            return network.withDemands(demands);
        } catch (InvalidInputException e) {
            InvalidInputException.Problem first = e.problems().get(0);
            boolean ofOneRule =
                    first.place().startsWith("demands[") && !first.place().endsWith(".gbps");
            throw findings.fatal(0, first + (ofOneRule ? "" : ". Scale the traffic down with --total-tbps"));
        }
    }

    static Demand withRulesOf(Demand model, Demand demand) {
        return (model.declinesProtection() ? demand.decliningProtection() : demand.withProtection(model.protection()))
                .withMaxDelayMs(model.maxDelayMs())
                .withPriority(model.priority())
                .withRequiredRoute(model.requiredRoute());
    }

    private static double rounded(double gbps) {
        return new BigDecimal(gbps, SCALED_DIGITS).doubleValue();
    }

    private void append(Entry entry) {
        if (entries.size() == Limits.DEMANDS) {
            throw findings.fatal(entry.line(), "has more than the limit of " + Limits.DEMANDS + " demands");
        }
        entries.add(entry);
    }
}
