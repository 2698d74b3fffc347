package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.json.FormatVersion;
import io.wattpath.formats.json.PlanFile;
import io.wattpath.formats.json.PlanJson;
import io.wattpath.formats.json.ScenarioJson;
import io.wattpath.formats.lit.LitOptions;
import io.wattpath.planner.Effort;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Metric;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What files say of routers: metrics, protection, detours and bundles. */
class RoutersFileTest {
    private static final String TEXT = """
            {"nodes": ["a", "b", "c"],
             "links": [{"from": "a", "to": "b", "km": 50}, {"from": "b", "to": "c", "km": 50},
                       {"from": "c", "to": "a", "km": 50}],
             "demands": [{"from": "a", "to": "c", "gbps": 100}],
             "metrics": [{"from": "a", "to": "c", "metric": 10},
                         {"from": "c", "to": "a", "metric": 20}],
             "parameters": {"ipRouting": "igp", "protection": "reroute", "maxUtilisation": 0.8}}
            """;
    static final Scenario RING = ScenarioJson.read(NamedBytes.of("ring.json", TEXT));
    private static final Scenario TUNNELS = RING.withParameter("ipRouting", "engineered");

    static Plan plan(Scenario scenario) {
        return new Planner().plan(scenario, PlanOptions.defaults().withEffort(Effort.FAST));
    }

    @Test
    void metricsAndProtectionsReadBack() {
        Scenario mixed = TUNNELS.withDemands(List.of(
                Demand.of("a", "b", 1).decliningProtection(),
                Demand.of("b", "c", 1).withProtection(Protection.REROUTE),
                Demand.of("c", "a", 1)));

        assertThat(RING.metrics()).containsExactly(new Metric("a", "c", 10), new Metric("c", "a", 20));
        for (Scenario scenario : List.of(RING, mixed)) {
            assertThat(network(new NamedBytes("again.json", ScenarioJson.write(scenario))))
                    .isEqualTo(scenario);
        }
        assertThat(traffic(TUNNELS, "other.json", new NamedBytes("", ScenarioJson.write(mixed)).text()))
                .isEqualTo(mixed);
    }

    @Test
    void versionThreeIsWrittenOnlyWhereItIsNeeded() {
        Scenario plain = RING.withParameters(Parameters.DEFAULTS).withMetrics(List.of());
        Demand demand = plain.demands().get(0);

        assertThat(FormatVersion.of(plain)).isEqualTo(1);
        assertThat(FormatVersion.of(plain.withDemands(List.of(demand.decliningProtection()))))
                .isEqualTo(1);
        assertThat(FormatVersion.of(Profiles.apply("operator", plain).value())).isEqualTo(2);
        assertThat(List.of(
                        plain.withMetrics(RING.metrics()),
                        plain.withDemands(List.of(demand.withProtection(Protection.REROUTE))),
                        plain.withParameter("maxUtilisationAfterCut", 0.9),
                        Profiles.apply("backbone", plain).value()))
                .allMatch(scenario -> FormatVersion.of(scenario) == 3);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"metric\": 20|\"metric\": 0|metrics[1].metric",
                "\"metric\": 20|\"metric\": 2.5|metrics[1].metric",
                "\"metric\": 20|\"metrc\": 20|metrics[1].metr",
                "\"a\", \"metric\": 20|\"x\", \"metric\": 20|metrics[1].to",
                "\"a\", \"metric\": 20|\"c\", \"metric\": 20|metrics[1].to",
                "\"c\", \"to\": \"a\", \"metric|\"a\", \"to\": \"c\", \"metric|given twice"
            })
    void aBadMetricIsNamedWithItsLine(String good, String bad, String place) {
        assertThat(faults(NamedBytes.of("ring.json", TEXT.replace(good, bad))))
                .anySatisfy(fault -> assertThat(fault).contains("6", place));
    }

    @Test
    void anEmptyCellTakesTheParametersProtectionAndNoneDeclinesIt() {
        String table = "from,to,gbps,protection\na,b,1,\nb,a,1,none\na,c,1,Unprotected\nc,a,1,Reroute\nb,c,1,1+1\n";
        Scenario read = traffic(TUNNELS, "t.csv", table);

        assertThat(read.demands().stream().map(read::protectionOf))
                .containsExactly(
                        Protection.REROUTE, Protection.NONE, Protection.NONE, Protection.REROUTE, Protection.LINK);
        assertThat(read.metrics()).isEqualTo(RING.metrics());
    }

    @Test
    void aColumnOfNoneUnderIgpIsRefusedOnceWithTheWayOut() {
        assertThat(faults(() -> traffic(RING, "t.csv", "from,to,gbps,protection\na,b,1,none\nb,c,1,no\n")))
                .singleElement()
                .asString()
                .contains("and 1 more", "--ignore-column")
                .doesNotContain("--total-tbps");
    }

    @Test
    void tunnelsAndDetoursAreWrittenAndExported() {
        Plan plan = plan(TUNNELS);

        assertThat(plan.reroutes()).isNotEmpty();
        assertThat(PlanJson.read(new NamedBytes("plan.json", PlanJson.write(plan))))
                .isEqualTo(plan);
        assertThat(tables(TUNNELS, plan).get("tunnels.csv"))
                .startsWith("demand,role,cut,gbps,share,routers,over")
                .contains("a>c,working,,100,1,a > c,", "a>c,detour,c-a,100,1,a > c,");
        NamedBytes workbook = Exporter.export(Exporter.Format.XLSX, TUNNELS, plan, OperationalModes.DEFAULT)
                .value()
                .get(0);
        assertThat(LitReader.read(workbook, null, TUNNELS, LitOptions.DEFAULTS, Samples.OPTIONS)
                        .value()
                        .plan()
                        .flows())
                .isEqualTo(plan.flows());
    }

    @Test
    void underIgpThereAreBundlesWithMetricsAndNoTunnels() {
        Map<String, String> tables = tables(RING, plan(RING));

        assertThat(tables).doesNotContainKey("tunnels.csv");
        assertThat(tables.get("bundles.csv"))
                .startsWith("from,to,members,gbps,capacityGbps,utilisation,worstCut,worstUtilisation,metric")
                .containsPattern("a,c,.*,10\r\n");
        assertThat(tables.get("power.csv")).contains("hopByHopWatts");
    }

    @Test
    void aSwitchOverIsLeftToTheRouters() {
        Scenario direct = RING.withParameter("protection", "none");
        PlanFile lit = new PlanFile(plan(direct), direct);
        Plan next = new Planner()
                .plan(RING, PlanOptions.defaults().withEffort(Effort.FAST).withPrevious(lit.plan()));

        Imported<List<NamedBytes>> files = Exporter.devices(RING, next, lit, OperationalModes.DEFAULT);

        assertThat(files.value().get(files.value().size() - 1).text())
                .containsPattern("\"switch-over\".*\"requests\":\\[]");
        assertThat(files.warnings()).anyMatch(warning -> warning.contains("switch-over"));
    }

    private static Scenario traffic(Scenario network, String name, String text) {
        return network.withDemands(TrafficReader.demands(NamedBytes.of(name, text), network, Samples.OPTIONS)
                .value());
    }

    private static Map<String, String> tables(Scenario scenario, Plan plan) {
        return Exporter.export(Exporter.Format.CSV, scenario, plan, OperationalModes.DEFAULT).value().stream()
                .collect(Collectors.toMap(NamedBytes::name, NamedBytes::text));
    }
}
