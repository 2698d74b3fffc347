package io.wattpath.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the designer to the lines that GNPy 2.12.1 designs for three of its networks. */
@Tag("external")
class GnpyDesignReferenceTest {
    /** GNPy also counts nonlinear noise into the input power on which an OpenROADM noise figure depends. */
    private static final Comparator<Double> NEAR = (a, b) -> Math.abs(a - b) <= 0.03 ? 0 : Double.compare(a, b);

    private static NamedBytes reference(String path) {
        return NamedBytes.read(Path.of(System.getProperty("wattpath.referenceDir"), path));
    }

    @ParameterizedTest
    @CsvSource({
        "mesh, meshTopologyExampleV2.json, eqpt_config.json",
        "mesh, meshTopologyExampleV2.xls, eqpt_config.json",
        "conus, CORONET_CONUS_Topology.json, eqpt_config.json",
        "sweden, Sweden_OpenROADMv5_example_network.json, eqpt_config_openroadm_ver5.json"
    })
    void designsEveryElementAsGnpyDoes(String name, String network, String library) {
        Scenario expected = Samples.network(reference("lines/" + name + ".json"));
        Scenario ours = GnpyFiles.read(
                reference("data/gnpy/" + network), GnpyFiles.equipment(reference("data/gnpy/" + library)));
        assertThat(lines(ours))
                .usingRecursiveComparison()
                .withComparatorForType(Comparator.nullsFirst(NEAR), Double.class)
                // Ours is that at the top of the band, and GNPy's that at 1550 nm.
                .withEqualsForFieldsMatchingRegexes(
                        (Double a, Double b) -> a / b > 1.01 && a / b < 1.04, ".*gammaPerWKm")
                .ignoringFieldsMatchingRegexes(
                        network.endsWith(".xls") ? ".*pmdPsPerRootKm" : "") // GNPy drops that column
                .isEqualTo(lines(expected));
        assertThat(ours.nodes().stream().map(Node::addDropOsnrDb).distinct())
                .containsExactly(expected.nodes().get(0).addDropOsnrDb());
        assertThat(ours.parameters().catalogue())
                .usingRecursiveComparison()
                .ignoringFields("watts")
                .isEqualTo(expected.parameters().catalogue());
    }

    private static Map<String, List<?>> lines(Scenario scenario) {
        Map<String, List<?>> lines = new HashMap<>();
        for (Link link : scenario.links()) {
            Line line = link.line();
            lines.put(link.from() + ">" + link.to(), line.forward());
            lines.put(link.to() + ">" + link.from(), line.backward());
        }
        return lines;
    }
}
