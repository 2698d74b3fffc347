package io.wattpath.formats.line;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Gives a line to each link that has only a length or spans, and a ROADM to the nodes at its ends. */
public final class PlainLinks {
    /** |β2| for each ps/nm/km of dispersion, at 1550 nm. */
    public static final double FS2_PER_M_PER_PS_NM_KM = 1275.4;

    private final Library library;
    private final Parameters parameters;
    private final Map<String, FibreType> types;
    private final Findings findings;
    private final Roadm roadm;

    private PlainLinks(Library library, Parameters parameters, Map<String, FibreType> types, Findings findings) {
        this.types = types;
        this.library = library;
        this.parameters = parameters;
        this.findings = findings;
        this.roadm = library.roadm("", cause -> {});
    }

    /** Lines and ROADMs that the scenario already has are kept. */
    public static Scenario design(Scenario scenario, Library library, Findings findings) {
        return design(scenario, Map.of(), library, findings);
    }

    /**
     * The same where some links, named by their ids, have a type of fibre of their own, which only a line can hold. With
     * no library only these get one, of equal spans with an amplifier after each.
     */
    public static Scenario design(Scenario scenario, Map<String, FibreType> types, Library library, Findings findings) {
        PlainLinks designer = new PlainLinks(library, scenario.parameters(), types, findings);
        Set<String> ends = new HashSet<>();
        List<Link> links = new ArrayList<>();
        for (Link link : scenario.links()) {
            try {
                links.add(link.line() == null ? designer.designed(link) : link);
            } catch (InvalidInputException e) {
                e.problems().forEach(problem -> findings.error(0, "link " + link.id(), problem.toString()));
            }
            if (link.line() == null && library != Library.NONE) {
                ends.addAll(List.of(link.from(), link.to()));
            }
        }
        findings.throwIfAny();
        return scenario.withLinks(links)
                .withNodes(scenario.nodes().stream()
                        .map(node -> ends.contains(node.id()) && !node.hasRoadm() ? designer.roadm.at(node) : node)
                        .toList());
    }

    private Link designed(Link link) {
        if (library == Library.NONE) {
            FibreType type = types.get(link.id());
            return type == null ? link : withBareLine(link, type);
        }
        List<Part> fibres = fibres(link);
        LineDesigner.Designed forward = LineDesigner.design(library, roadm, fibres, roadm, link.id(), findings);
        Collections.reverse(fibres);
        List<LineElement> backward = link.oneWay()
                ? forward.elements()
                : LineDesigner.design(library, roadm, fibres, roadm, link.id(), findings)
                        .elements();
        List<FrequencyRange> reserved = new ArrayList<>(link.reserved());
        reserved.addAll(library.load().band().outside(forward.band()));
        return link.withSpans(List.of(), link.lossDbPerKm())
                .withReserved(reserved)
                .withLine(new Line(forward.elements(), backward));
    }

    private Link withBareLine(Link link, FibreType type) {
        double lossDbPerKm = Objects.requireNonNullElse(link.lossDbPerKm(), parameters.lossDbPerKm());
        List<LineElement> elements = new ArrayList<>();
        for (double km : link.spansKm().isEmpty() ? equalSpans(link) : link.spansKm()) {
            elements.add(new LineElement.Fibre(
                    km,
                    lossDbPerKm,
                    type.dispersionPsPerNmKm().at(FibreType.REFERENCE_THZ),
                    Decimals.round(type.gammaPerWKm(), 4),
                    null));
            elements.add(LineElement.Amplifier.of(Decimals.round(km * lossDbPerKm, 6)));
        }
        return link.withSpans(List.of(), link.lossDbPerKm()).withLine(new Line(elements, elements));
    }

    private List<Double> equalSpans(Link link) {
        int spans = (int) Math.ceil(link.km() / parameters.spanKm());
        return Collections.nCopies(spans, link.km() / spans);
    }

    /** What the scenario itself says of spans and fibre stands over the library. */
    private List<Part> fibres(Link link) {
        FibreType usual = library.usualFibre();
        FibreType type = types.getOrDefault(
                link.id(),
                new FibreType(
                        isSet(Parameter.BETA2_FS2_PER_M)
                                ? ByFrequency.level(parameters.beta2Fs2PerM() / FS2_PER_M_PER_PS_NM_KM)
                                : usual.dispersionPsPerNmKm(),
                        isSet(Parameter.GAMMA_PER_W_KM) ? parameters.gammaPerWKm() : usual.gammaPerWKm(),
                        0,
                        usual.pmdPsPerRootKm()));
        double lossDbPerKm = Objects.requireNonNullElse(link.lossDbPerKm(), parameters.lossDbPerKm());
        List<Double> spansKm = link.spansKm();
        if (spansKm.isEmpty() && isSet(Parameter.SPAN_KM)) {
            spansKm = equalSpans(link);
        }
        List<Part> fibres = new ArrayList<>();
        spansKm.forEach(km -> fibres.add(Part.Fibre.of(km, lossDbPerKm, type, true)));
        if (fibres.isEmpty()) {
            fibres.add(Part.Fibre.of(link.km(), lossDbPerKm, type, false));
        }
        return fibres;
    }

    private boolean isSet(Parameter parameter) {
        return parameters.overrides().containsKey(parameter.key());
    }
}
