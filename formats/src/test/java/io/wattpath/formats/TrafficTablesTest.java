package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static io.wattpath.formats.Samples.network;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.ImportOptions.DecimalMark;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.Scenario;
import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficTablesTest {
    static final Scenario NETWORK = network(NamedBytes.of("links.csv", "from,to,km\nKöln,New York,1\nNew York,Lyon,1"));
    private static final List<Demand> CLEAN =
            List.of(Demand.of("Köln", "New York", 1250.5), Demand.of("Lyon", "Köln", 80));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "from,to,gbps\nKöln,New York,1250.5\nLyon,Köln,80\n",
                "Traffic, spring\r\n\r\nSource;Destination;Traffic\r\nKöln;New York;1.250,5\r\n;;\r\nLyon;Köln;80\r\nTotal;;1330,5\r\n",
                "sep=|\nSRC|DST|RATEMBPS|note\n KÖLN | new  york |1 250 500|x\nlyon|köln|80000\nExported by a tool",
                "dst\tsrc\tBandwidth [Tb/s]\rNew York\tKöln\t1.2505\rKöln\tLyon\t80G\r",
                "from,to,rate\n,,Mbit/s\nKöln,\"New York\",\"1,250,500.0\"\nfrom,to,rate\nLyon,Köln,0.08 Tbps",
                "Busy hour in Mb/s\nfrom,to,traffic\nKöln,New York,1250500\nLyon,Köln,8e4",
                "# from,to,mbps\nKöln,New York,1250500\n# a comment\nLyon,Köln,80000\nLyon,Lyon,5\nKöln,Lyon,0",
                "Köln,New York,1250.5\nLyon,Köln,80",
                ",Köln,New York,Lyon\nKöln,-,1250.5,0\nNew York,,,\nLyon,80,0,0",
                "Matrix\nMb/s;Lyon;New York;Köln;Total\nKöln;0;1250500;0;1250500\nLyon;0;0;80 Gbps;80000\nTotal;0;1;1;1",
                "Köln,New York,Lyon\nKöln,0,1250.5,0\nLyon,80,0,0",
                "0 1250.5 0\n0 0 0\n80 0 0",
                "time,from,to,gbps\n00:00,Köln,New York,1250.5\n01:00,Lyon,Köln,80\n02:00,Köln,New York,1",
                "{\"demands\": [{\"from\": \"köln\", \"to\": \"New York\", \"gbps\": 1250.5}, {\"from\": \"Lyon\", \"to\": \"Köln\", \"gbps\": 80}]}",
                "- from: Köln\n  to: New York\n  gbps: 1250.5\n- {from: Lyon, to: Köln, gbps: 80}"
            })
    void everySpellingGivesTheCleanResult(String text) {
        assertThat(read(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false", "UTF-32LE,true", "windows-1252,false"
    })
    void everyEncodingGivesTheCleanResult(String charset, boolean marked) {
        String text = (marked ? Character.toString(0xFEFF) : "") + "from,to,gbps\nKöln,New York,1250.5\nLyon,Köln,80\n";
        assertThat(read(new NamedBytes("t.csv", text.getBytes(Charset.forName(charset)))))
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void aWorkbooksNumbersAreTakenAsStored(String extension) {
        NamedBytes book = Spreadsheets.workbook(
                extension,
                "Notes\nnothing here",
                "Traffic\nA title\n\n,from,to,Tb/s\n,Köln,Lyon,1.234\n,Lyon,Köln,80G");
        assertThat(read(book)).containsExactly(Demand.of("Köln", "Lyon", 1234), Demand.of("Lyon", "Köln", 80));
    }

    @Test
    void readsTheOptionalFields() {
        assertThat(
                        read(
                                "id,from,to,gbps,Protected,disjoint,Priority,Max delay (us)\ngold,Köln,Lyon,1,yes,node,3,2500\n,Köln,Lyon,2,1+1,,,\n,Köln,Lyon,3,,,,"))
                .containsExactly(
                        new Demand("gold", "Köln", "Lyon", 1, 2.5, Protection.NODE, 3),
                        Demand.of("Köln", "Lyon", 2).withProtection(Protection.LINK),
                        Demand.of("Köln>Lyon #2", "Köln", "Lyon", 3));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "1.234"})
    void anAmbiguousNumberIsNeverGuessed(String number) {
        NamedBytes file = NamedBytes.of("t.csv", "from;to;gbps\nKöln;Lyon;" + number);
        assertThat(faults(() -> read(file)))
                .singleElement()
                .asString()
                .startsWith("t.csv:2: gbps")
                .contains("could be 1.234 or 1234", "--decimal-mark");
        double withComma = number.contains(",") ? 1.234 : 1234;
        assertThat(TrafficReader.demands(file, NETWORK, Samples.OPTIONS.withDecimalMark(DecimalMark.COMMA))
                        .value()
                        .get(0)
                        .gbps())
                .isEqualTo(withComma);
        assertThat(read(file.text() + "\nLyon;Köln;0,5").get(0).gbps()).isEqualTo(withComma);
    }

    @Test
    void reportsAllFaultsWithTheirLines() {
        assertThat(
                        faults(
                                () -> read(
                                        "from,to,gbps,protecton\n\nKöln,Lyons,5\nKöln,Lyon,lots\nLyon,Köln,-3\nLyon,New York,2 GB/s\nKöln,New York,1,5,x\nNew York,Lyon,")))
                .containsExactly(
                        "t.csv:1: protecton: unknown column \"protecton\"; did you mean \"protection\"?",
                        "t.csv:3: to: unknown node \"Lyons\"; did you mean \"Lyon\"?",
                        "t.csv:4: gbps: must be a number, got \"lots\"",
                        "t.csv:5: the rate from Lyon to Köln is negative: -3",
                        "t.csv:6: gbps: \"GB/s\" could mean bytes or bits; write bits, as in Gb/s",
                        "t.csv:7: has 5 cells under a header of 4; put a cell that holds the delimiter in quotes",
                        "t.csv:8: gbps: is empty");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "from,to,size/Köln,Lyon,1|has no \"rate\" column",
                "from,to,traffic (Erlang)/Köln,Lyon,1|\"Erlang\" is not a known unit",
                "from,to,Gbps,Mbps/Köln,Lyon,1,2|could both be rate",
                "from,to,gbps/Köln,\"Lyon,1|a quote is never closed",
                ",Köln,Lyon,Nw York/Köln,0,1,2|did you mean \"New York\"",
                ",Köln,Lyon/Köln,0,1/Köln,0,2|listed twice",
                "hello|holds no traffic"
            })
    void namesTheCause(String rows, String cause) {
        assertThat(faults(() -> read(rows.replace('/', '\n'))))
                .singleElement()
                .asString()
                .contains(cause);
    }

    private static List<Demand> read(String text) {
        return read(NamedBytes.of("t.csv", text));
    }

    private static List<Demand> read(NamedBytes file) {
        return TrafficReader.demands(file, NETWORK, Samples.OPTIONS).value();
    }
}
