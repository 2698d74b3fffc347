package io.wattpath.formats.topology;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.input.Element;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.UnaryOperator;

/** Reads an SNDlib network or demand matrix, from the elements that its XML and its native text share. */
public final class Sndlib {
    private Sndlib() {}

    public static boolean recognises(Element root) {
        return root.name().equals("network") && !root.all("networkStructure").isEmpty();
    }

    public static Draft read(Element root, ImportOptions options, Findings findings) {
        Draft draft = new Draft(findings);
        for (Element nodes : root.all("networkStructure", "nodes")) {
            String type = nodes.attribute("coordinatesType");
            if (type.equalsIgnoreCase("pixel")) {
                draft.coordinatesAre(Geography.Kind.PIXELS);
            } else if (type.isEmpty()) {
                draft.coordinatesAre(Geography.Kind.UNSTATED);
            }
            for (Element node : nodes.all("node")) {
                draft.node(
                        node.line(),
                        node.attribute("id"),
                        "",
                        draft.number(node.line(), "y", node.textAt("coordinates", "y")),
                        draft.number(node.line(), "x", node.textAt("coordinates", "x")));
            }
        }
        for (Element link : root.all("networkStructure", "links", "link")) {
            draft.edge(link.line(), link.textAt("source"), link.textAt("target"));
            findings.unused("link ids, capacities and costs");
        }
        draft.pairDirections(false, options);

        List<Element> demands = root.all("demands", "demand");
        BigDecimal factor =
                demands.isEmpty() ? BigDecimal.ONE : rateFactor(root.textAt("meta", "unit"), options, findings);
        for (Element demand : demands) {
            double value = draft.requiredNumber(demand.line(), "demandValue", demand.textAt("demandValue"));
            draft.demand(
                    demand.line(),
                    demand.textAt("source"),
                    demand.textAt("target"),
                    inGbps(value, factor),
                    UnaryOperator.identity());
            findings.unused("demand ids, routing units and path limits");
        }
        draft.demands().mirrorIfListedOnce();
        return draft;
    }

    /** The factor of the unit that the user or a file gives for its traffic; with a warning, 1 if it gives none that is known. */
    static BigDecimal rateFactor(String unit, ImportOptions options, Findings findings) {
        return Quantity.RATE.factor(options.last(Hint.RATE_UNIT).orElse(unit)).orElseGet(() -> {
            findings.warn(
                    (unit.isEmpty() ? "the traffic has no unit" : "the traffic's unit \"" + unit + "\" is no bit rate")
                            + ", so it is taken as Gb/s; --rate-unit gives another, and --total-tbps scales it");
            return BigDecimal.ONE;
        });
    }

    static double inGbps(double value, BigDecimal factor) {
        return Double.isNaN(value)
                ? value
                : BigDecimal.valueOf(value).multiply(factor).doubleValue();
    }
}
