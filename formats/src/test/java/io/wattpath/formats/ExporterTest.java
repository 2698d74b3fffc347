package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.Exporter.Format;
import io.wattpath.formats.json.Json;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.zip.ZipInputStream;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExporterTest {
    private static final String CHANNEL = "/openconfig-terminal-device:optical-channel/config";

    @Test
    void csvKeepsFormulasAsTextAndNumbersAsNumbers() {
        List<NamedBytes> files =
                export(Format.CSV, SamplePlan.PLAN, OperationalModes.DEFAULT).value();
        assertThat(files)
                .extracting(NamedBytes::name)
                .containsExactly(
                        "lightpaths.csv",
                        "flows.csv",
                        "fibres.csv",
                        "power.csv",
                        "blocked.csv",
                        "savings.csv",
                        "change.csv",
                        "bundles.csv",
                        "tunnels.csv");
        assertThat(files.get(0).text().lines().toList().get(1))
                .isEqualTo(
                        "lp-1,'=1+1,../Köln,'=1+1 > ../Köln,l,100,300,300.4,6@8/9,352,193.15,28.16,50,8,4,-1.254,24.1,5.2,55,d=300");
        assertThat(files.get(3).text()).startsWith("part,watts,").endsWith("total,225,250,25,1971,,\r\n");
        assertThat(files.get(4).text()).contains("d,100,no-spectrum,l,,\"link l is full, \"\"sorry\"\"\"");
    }

    @Test
    void aChangeSaysWhenEachStepCanStart() {
        List<Change.Step> steps = List.of(
                new Change.Step(Change.Action.SET_UP, "lp-1", "new", false, 0.0),
                new Change.Step(Change.Action.MOVE_FLOW, "d", "onto lp-1", true, 180.0));
        Plan plan = SamplePlan.PLAN.withChange(new Change(1, 0, 0, 0, 1, 0, 0, 55, steps).withTimes(steps, 180.0));

        assertThat(export(Format.CSV, plan, OperationalModes.DEFAULT)
                        .value()
                        .get(6)
                        .text()
                        .lines())
                .containsExactly(
                        "step,action,subject,detail,interrupts,startSeconds,changeDurationSeconds",
                        "1,set-up,lp-1,new,false,0,180",
                        "2,move-flow,d,onto lp-1,true,180,180");
    }

    @Test
    void aWorkbookKeepsTextAsText() throws IOException {
        NamedBytes file = export(Format.XLSX, SamplePlan.PLAN, OperationalModes.DEFAULT)
                .value()
                .get(0);
        try (XSSFWorkbook workbook = new XSSFWorkbook(new ByteArrayInputStream(file.bytes()))) {
            assertThat(workbook.getNumberOfSheets()).isEqualTo(9);
            Row row = workbook.getSheet("lightpaths").getRow(1);
            assertThat(row.getCell(1).getCellType()).isEqualTo(CellType.STRING);
            assertThat(row.getCell(1).getStringCellValue()).isEqualTo(SamplePlan.FORMULA);
            assertThat(row.getCell(15).getNumericCellValue()).isEqualTo(-1.254);
        }
    }

    @Test
    void everyNodeGetsASafeFileOfItsOwn() {
        Imported<List<NamedBytes>> export = export(Format.OPENCONFIG, SamplePlan.PLAN, OperationalModes.DEFAULT);
        assertThat(export.value())
                .extracting(NamedBytes::name)
                .containsExactly("1_1.json", "Koln.json", "koln-2.json", "node_CON.json", "node.json");
        assertThat(export.warnings())
                .contains("node \"東京\" is in node.json")
                .anyMatch(warning -> warning.contains("placeholders"));
    }

    @Test
    void twinsShareAChannelAndALoneReceiverIsTuned() throws IOException {
        List<NamedBytes> files = export(Format.OPENCONFIG, SamplePlan.PLAN, OperationalModes.DEFAULT)
                .value();
        assertThat(components(files.get(0))).hasSize(3);
        assertThat(components(files.get(0)).get(1).at(CHANNEL).toString())
                .isEqualTo(
                        "{\"frequency\":\"193150000\",\"target-output-power\":\"-1.25\",\"operational-mode\":63,\"line-port\":\"PORT-lp-1\"}");
        assertThat(components(files.get(0)).get(1).get("properties").findValuesAsText("value"))
                .containsExactly("8", "4");
        assertThat(components(files.get(2)).get(1).at(CHANNEL).toString())
                .isEqualTo("{\"frequency\":\"193150000\",\"operational-mode\":63,\"line-port\":\"PORT-lp-3-rx\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mode,operational-mode\n6@8/9,5003", "{\"6@8/9\": 5003}"})
    void takesTheVendorsModes(String table) throws IOException {
        NamedBytes file =
                export(Format.OPENCONFIG, SamplePlan.PLAN, modes(table)).value().get(0);
        assertThat(components(file).get(1).at(CHANNEL + "/operational-mode").asInt())
                .isEqualTo(5003);
    }

    @Test
    void checksRangesAndModes() {
        Plan wild = SamplePlan.with(SamplePlan.lightpath("lp-1", List.of(SamplePlan.PATH, "koln"), "m", 19.3, 45));
        assertThat(faults(() -> export(Format.OPENCONFIG, wild, OperationalModes.DEFAULT)))
                .hasSize(2)
                .allMatch(fault -> fault.startsWith("lightpath lp-1"));
        assertThat(faults(() -> modes("mode,id\n400ZR,70000")))
                .containsExactly("modes:2: id: must be from 0 to 65535, got 70000");
        assertThat(faults(() -> export(Format.OPENCONFIG, SamplePlan.PLAN, modes("mode,id\n400ZR,1"))))
                .singleElement()
                .asString()
                .contains("6@8/9");
    }

    @Test
    void worksOutWhatAnotherToolsPlanLacks() {
        Lightpath bare = new Lightpath(
                "a",
                List.of(SamplePlan.FORMULA, SamplePlan.PATH),
                List.of("l"),
                300,
                null,
                6,
                "8/9",
                352,
                193.15,
                0,
                0,
                null);
        Plan plan = new Plan(
                null,
                null,
                null,
                Power.of(0, 0, 0),
                null,
                null,
                null,
                List.of(bare),
                List.of(new Flow("d", 300, List.of("a"), List.of())),
                List.of(),
                List.of(),
                null);
        List<NamedBytes> files =
                export(Format.CSV, plan, OperationalModes.DEFAULT).value();
        assertThat(files.get(0).text()).contains(",193.15,28.16,50,8,4,");
        assertThat(files.get(2).text().lines()).hasSize(5);
    }

    @Test
    void zipsSeveralFiles() throws IOException {
        try (ZipInputStream zip = new ZipInputStream(
                new ByteArrayInputStream(Exporter.zip(List.of(NamedBytes.of("a", "1"), NamedBytes.of("b", "2")))))) {
            assertThat(zip.getNextEntry().getName()).isEqualTo("a");
            assertThat(zip.getNextEntry().getName()).isEqualTo("b");
            assertThat(zip.readAllBytes()).asString(StandardCharsets.UTF_8).isEqualTo("2");
        }
    }

    private static OperationalModes modes(String table) {
        return OperationalModes.read(NamedBytes.of("modes", table));
    }

    private static JsonNode components(NamedBytes file) throws IOException {
        return Json.mapper().readTree(file.bytes()).at("/openconfig-platform:components/component");
    }

    private static Imported<List<NamedBytes>> export(Format format, Plan plan, OperationalModes modes) {
        return Exporter.export(format, SamplePlan.SCENARIO, plan, modes);
    }
}
