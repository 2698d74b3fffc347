package io.wattpath.formats;

import static io.wattpath.formats.Samples.OPTIONS;
import static io.wattpath.formats.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Scenario;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.CellReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkbookCellsTest {
    private static final String ONE = "from,to,gbps\nLyon,Basel,1";
    private static final String TWO = "from,to,gbps\nLyon,Basel,2";

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aHiddenSheetIsReadOnlyOnRequest(String kind) {
        NamedBytes book =
                Spreadsheets.workbook(kind, made -> made.setSheetHidden(0, true), "Old\n" + ONE, "New\n" + TWO);
        assertThat(traffic(book, OPTIONS)).isEqualTo("Lyon>Basel 2");
        assertThat(traffic(book, OPTIONS.with(Hint.SHEET, "old"))).isEqualTo("Lyon>Basel 1");
        assertThat(refusal(Spreadsheets.workbook(
                        kind, made -> made.setSheetHidden(0, true), "Old\n" + ONE, "Notes\nnone")))
                .contains("hidden sheet Old", "--sheet Old");
    }

    @Test
    void twoSheetsOfOneKindNeedAChoice() {
        NamedBytes book =
                Spreadsheets.workbook("xlsx", "Links\nfrom,to,km\nLyon,Basel,400", "2027\n" + ONE, "2030\n" + TWO);
        assertThat(refusal(book)).contains("\"2027\", \"2030\"", "--sheet 2030");
        assertThat(NetworkReader.read(book, OPTIONS.with(Hint.SHEET, "2030"))
                        .value()
                        .totalGbps())
                .isEqualTo(2);
        assertThat(NetworkReader.read(book, NamedBytes.of("t.csv", ONE), OPTIONS)
                        .value()
                        .totalGbps())
                .isEqualTo(1);
        assertThat(faults(Spreadsheets.workbook("xlsx", "Built\nfrom,to,km\nA,B,10", "Target\nfrom,to,km\nA,C,10")))
                .singleElement()
                .asString()
                .contains("could each be the links");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aFormulaNeedsItsValue(String kind) {
        String sheet = "T\nfrom,to,gbps\nLyon,Basel,100\nBasel,Lyon,=C2*3";
        assertThat(refusal(Spreadsheets.workbook(kind, sheet))).contains(":3: sheet T, gbps: cell C3", "formula");
        Consumer<Workbook> calculate =
                made -> made.getCreationHelper().createFormulaEvaluator().evaluateAll();
        assertThat(traffic(Spreadsheets.workbook(kind, calculate, sheet), OPTIONS))
                .isEqualTo("Lyon>Basel 100; Basel>Lyon 300");
        assertThat(traffic(
                        Spreadsheets.workbook(kind, "T\nGb/s,Lyon,Basel,Total\nLyon,,1,=B2+C2\nTotal,=B2,=C2,=D2"),
                        OPTIONS))
                .isEqualTo("Lyon>Basel 1");
    }

    @Test
    void aZeroInPlaceOfEveryFormulasValueIsNoValue() {
        Consumer<Workbook> asScriptsWriteIt = made -> {
            cell(made, "C2").setCellValue(0);
            made.setForceFormulaRecalculation(true);
        };
        assertThat(refusal(Spreadsheets.workbook("xlsx", asScriptsWriteIt, "T\nfrom,to,gbps\nLyon,Basel,=4*100")))
                .contains("cell C2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void mergedCellsHoldForAllThatTheyCover(String kind) {
        NamedBytes list = Spreadsheets.workbook(
                kind,
                merge("A1:D1", "A2:A3", "B2:B3", "C2:D2", "A4:A5", "D4:D5", "A6:D6"),
                "T\nOur traffic\nFrom,To,Traffic (Mb/s)\n,,2027,2030\nLyon,Basel,1000,2000\n,Dijon,3000\nMade by hand");
        assertThat(refusal(list)).contains("\"Traffic (Mb/s) 2027\" and \"Traffic (Mb/s) 2030\"");
        assertThat(traffic(list, OPTIONS.with(Hint.COLUMN, "rate=#4"))).isEqualTo("Lyon>Basel 2; Lyon>Dijon 2");

        NamedBytes matrix = Spreadsheets.workbook(
                kind, merge("C1:D1", "A3:A4"), "T\n,,Source\n,,Lyon,Basel\nDestination,Lyon,,1\n,Basel,2");
        assertThat(traffic(matrix, OPTIONS)).isEqualTo("Basel>Lyon 1; Lyon>Basel 2");

        NamedBytes links = Spreadsheets.workbook(
                kind,
                merge("A1:C1", "D1:F1", "G1:G2"),
                "L\nA end,,,Z end,,,km\nSite,Lat,Lon,Site,Lat,Lon\nParis,48.86,2.35,Lyon,45.76,4.84,460");
        assertThat(Samples.network(links).nodes()).contains(new Node("Lyon", 45.76, 4.84));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "xlsx|0\" Mb/s\"|2.5",
                "xls|#,##0.0 \"Mbps\";[Red]-0|2.5",
                "xlsx|General\\ \\M\\b\\i\\t\\/\\s|2.5",
                "xlsx|0.0,\" Gb/s\"|2.5",
                "xlsx|0 [$Mbps]|2.5",
                "xlsx|0\"G\"|2500",
                "xlsx|#,##0.00|2500"
            })
    void aNumberFormatMayShowTheUnit(String kind, String format, String gbps) {
        assertThat(traffic(
                        Spreadsheets.workbook(kind, format("C2", format), "T\nfrom,to,rate\nLyon,Basel,2500"), OPTIONS))
                .isEqualTo("Lyon>Basel " + gbps);
    }

    @ParameterizedTest
    @ValueSource(strings = {"C2", "C3"})
    void aUnitThatOnlySomeCellsShowIsAQuestion(String shown) {
        NamedBytes book = Spreadsheets.workbook(
                "xlsx", format(shown, "0\" Mb/s\""), "T\nfrom,to,rate\nLyon,Basel,2500\nLyon,Dijon,500");
        assertThat(refusal(book)).contains("others name no unit", "--rate-unit");
        assertThat(traffic(book, OPTIONS.with(Hint.RATE_UNIT, "Mb/s"))).isEqualTo("Lyon>Basel 2.5; Lyon>Dijon 0.5");
    }

    @Test
    void lengthsTakeTheirUnitFromTheFormatOrTheSheetsName() {
        String rows = "\nfrom,to,length\nA,B,1500";
        for (NamedBytes book : List.of(
                Spreadsheets.workbook("xlsx", format("C2", "#,##0\" m\""), "Links" + rows),
                Spreadsheets.workbook("xlsx", "Links (m)" + rows),
                Spreadsheets.workbook("xlsx", "links_m" + rows),
                Spreadsheets.workbook("xls", "Spans in metres" + rows))) {
            assertThat(SpellingsTest.links(Samples.network(book).links())).isEqualTo("A-B 1.5");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Traffic (Mbps)",
                "demand_mbps",
                "Mbit-s",
                "Matrix in Mb",
                "Demand 2030 Mbps",
                "Q4_Mbps",
                "TrafficMbps",
                "Peak Mbit per s"
            })
    void aSheetsNameMayGiveTheUnit(String name) {
        String rows = "\nfrom,to,rate\nLyon,Basel,2500";
        assertThat(traffic(Spreadsheets.workbook("xlsx", name + rows), OPTIONS)).isEqualTo("Lyon>Basel 2.5");
        assertThat(refusal(Spreadsheets.workbook("xlsx", name + "\nAll in Gb/s" + rows)))
                .contains("could be in Gb/s", "--rate-unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aNoteMayGiveTheUnit(String kind) {
        String sheet = "T\nfrom,to,rate\nLyon,Basel,2500";
        Consumer<Workbook> annotate = made -> {
            Comment note = made.getSheetAt(0)
                    .createDrawingPatriarch()
                    .createCellComment(made.getCreationHelper().createClientAnchor());
            note.setString(made.getCreationHelper().createRichTextString("Busy hour, in Mbps"));
            cell(made, "C1").setCellComment(note);
        };
        for (NamedBytes book : List.of(
                Spreadsheets.workbook(kind, annotate, sheet),
                Spreadsheets.workbook(kind, "Read me\nAll rates are in Mb/s", sheet),
                Spreadsheets.workbook(kind, sheet + ",,Figures in Mb/s"))) {
            assertThat(traffic(book, OPTIONS)).isEqualTo("Lyon>Basel 2.5");
        }
    }

    @Test
    void sheetsOfTrafficThatAreAllNamedAddUp() {
        NamedBytes book = Spreadsheets.workbook("xlsx", "IP\n" + ONE, "Waves\nfrom,to,gbps\nDijon,Basel,2");
        assertThat(traffic(book, OPTIONS.with(Hint.SHEET, "IP").with(Hint.SHEET, "Waves")))
                .isEqualTo("Lyon>Basel 1; Dijon>Basel 2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void hiddenAndStruckRowsNeedAChoice(String kind) {
        Consumer<Workbook> hide = made -> made.getSheetAt(0).getRow(2).setZeroHeight(true);
        Consumer<Workbook> strike = made -> {
            Font font = made.createFont();
            font.setStrikeout(true);
            CellStyle style = made.createCellStyle();
            style.setFont(font);
            made.getSheetAt(0).getRow(2).forEach(cell -> cell.setCellStyle(style));
        };
        for (Consumer<Workbook> edit : List.of(hide, strike)) {
            NamedBytes book = Spreadsheets.workbook(kind, edit, "T\n" + ONE + "\nBasel,Lyon,2");
            assertThat(refusal(book)).contains("rows 3", "--hidden-rows");
            assertThat(traffic(book, OPTIONS.with(Hint.HIDDEN_ROWS, "skip"))).isEqualTo("Lyon>Basel 1");
            assertThat(traffic(book, OPTIONS.with(Hint.HIDDEN_ROWS, "read"))).isEqualTo("Lyon>Basel 1; Basel>Lyon 2");
        }
        Consumer<Workbook> hideColumn = made -> made.getSheetAt(0).setColumnHidden(2, true);
        assertThat(traffic(
                        Spreadsheets.workbook(kind, hideColumn, "T\nfrom,to,gbps,new gbps\nLyon,Basel,1,2"), OPTIONS))
                .isEqualTo("Lyon>Basel 2");
    }

    @Test
    void oneWorkbookMayHoldSitesLinksAndTraffic() {
        NamedBytes book = Spreadsheets.workbook(
                "xlsx",
                "Traffic Mbps\n,Lyon,Basel\nLyon,,1000\nBasel,2000",
                "Nodes\nCity,Lat,Long,Transponders\nLyon,45.76,4.84,12\nBasel,47.56,7.59",
                "Distances\n,Lyon,Basel\nLyon,,400\nBasel,400");
        Imported<Scenario> read = NetworkReader.read(book, OPTIONS);
        assertThat(read.value().nodes())
                .containsExactly(new Node("Lyon", 45.76, 4.84).withTransceivers(12), new Node("Basel", 47.56, 7.59));
        assertThat(read.understood())
                .containsExactly(
                        "book.xlsx: sheet Nodes, \"City\" as name, \"Lat\" as latitude, \"Long\" as longitude, \"Transponders\" as transceivers: 2 sites",
                        "book.xlsx: sheet Distances, a matrix of 2 by 2 in km (assumed): 2 nodes, 1 link, 400 km",
                        "book.xlsx: sheet Traffic Mbps, a matrix of 2 by 2 in Mb/s (from the sheet's name), sources in rows: 2 demands, 3 Gb/s");
        assertThat(traffic(book, OPTIONS)).isEqualTo("Lyon>Basel 1; Basel>Lyon 2");
    }

    @Test
    void aHugeMergedRangeCountsAgainstTheLimit() {
        String rows = "T\nfrom,to,gbps\n" + "Lyon,Basel,1\n".repeat(200);
        assertThat(refusal(Spreadsheets.workbook("xlsx", merge("C2:XFD1000"), rows)))
                .contains("limit of 3000000 values");
    }

    /** However the XML of a workbook is damaged, it is read or refused, and nothing else is thrown. */
    @Test
    void damageNeverCrashesTheReader() throws IOException {
        Consumer<Workbook> edit = merge("A2:A3")
                .andThen(format("C2", "0\" Mb/s\""))
                .andThen(made -> made.getSheetAt(0).setColumnHidden(5, true));
        Map<String, String> parts =
                unpacked(Spreadsheets.workbook("xlsx", edit, "T\n" + ONE + "\n,Dijon,2\nTotal,,=C2+C3"));
        String sheet = parts.getOrDefault("xl/worksheets/sheet1.xml", "");
        List<MatchResult> values = Pattern.compile("(?<=[\">])[\\w:+.]+(?=[\"<])")
                .matcher(sheet)
                .results()
                .toList();
        List<String> pieces = List.of(
                "", "0", "-1", "2147483647", "XFD1048576", "A1:XFD1048576", "C9:A1", "A:A", "1:1", "str", "1e999");
        Random random = new Random(1);
        int refused = 0;
        for (int round = 0; round < Integer.getInteger("wattpath.damageRounds", 60); round++) {
            MatchResult value = values.get(random.nextInt(values.size()));
            parts.put(
                    "xl/worksheets/sheet1.xml",
                    sheet.substring(0, value.start())
                            + pieces.get(random.nextInt(pieces.size()))
                            + sheet.substring(value.end()));
            try {
                traffic(packed(parts), OPTIONS);
            } catch (InvalidInputException e) {
                assertThat(e.problems()).allMatch(problem -> problem.place().startsWith("book.xlsx"));
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void aCellThatRefersToNoTextIsNotTakenAsEmpty() throws IOException {
        Map<String, String> parts =
                unpacked(Spreadsheets.workbook("xlsx", made -> {}, "T\nfrom,to,gbps,protection\nLyon,Basel,1,1+1"));
        parts.compute(
                "xl/worksheets/sheet1.xml", (name, sheet) -> sheet.replaceFirst("(<c r=\"D2\"[^>]*><v>)\\d+", "$1x"));

        assertThat(refusal(packed(parts))).contains("book.xlsx", "damaged");
    }

    private static Map<String, String> unpacked(NamedBytes book) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(book.bytes()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }
        return parts;
    }

    private static NamedBytes packed(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(packed)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
            }
        }
        return new NamedBytes("book.xlsx", packed.toByteArray());
    }

    private static Consumer<Workbook> merge(String... ranges) {
        return made ->
                List.of(ranges).forEach(range -> made.getSheetAt(0).addMergedRegion(CellRangeAddress.valueOf(range)));
    }

    private static Consumer<Workbook> format(String reference, String format) {
        return made -> {
            CellStyle style = made.createCellStyle();
            style.setDataFormat(made.createDataFormat().getFormat(format));
            cell(made, reference).setCellStyle(style);
        };
    }

    private static Cell cell(Workbook book, String reference) {
        CellReference at = new CellReference(reference);
        return book.getSheetAt(0).getRow(at.getRow()).getCell(at.getCol());
    }

    private static String traffic(NamedBytes book, ImportOptions options) {
        return SpellingsTest.demands(
                TrafficReader.demands(book, SpellingsTest.SQUARE, options).value());
    }

    private static String refusal(NamedBytes book) {
        return String.join("\n", faults(() -> traffic(book, OPTIONS)));
    }
}
