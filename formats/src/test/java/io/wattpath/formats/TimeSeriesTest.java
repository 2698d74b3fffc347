package io.wattpath.formats;

import static io.wattpath.formats.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.ImportOptions.DateOrder;
import io.wattpath.operations.replay.Trace;
import io.wattpath.planner.network.RateChange;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TimeSeriesTest {
    private static final Instant TIME = Instant.parse("2026-01-15T13:30:00Z");
    private static final Trace CLEAN = new Trace(List.of(
            new Trace.Sample(TIME, List.of(RateChange.of("Köln", "New York", 1.5), RateChange.of("Lyon", "Köln", 2))),
            new Trace.Sample(TIME.plusSeconds(1800), List.of(RateChange.of("Lyon", "Köln", 0)))));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-01-15T13:30:00Z",
                "2026-01-15 13:30",
                "2026-01-15T14:30:00.000+01:00",
                "2026/1/15 08:30:00 -0500",
                "15.01.2026 13:30",
                "15/01/26 13:30",
                "1/15/2026 1:30 PM",
                "15-Jan-2026 13:30",
                "January 15, 2026, 1:30 p.m.",
                "Thu, 15 Jan 2026 13:30:00 GMT",
                "20260115T133000Z",
                "20260115-1330",
                "1768483800",
                "1768483800000",
                "46037.5625"
            })
    void readsEverySpellingOfATime(String time) {
        assertThat(read("time;from;to;gbps\n" + time + ";Köln;Lyon;1")
                        .steps()
                        .get(0)
                        .time())
                .isEqualTo(TIME);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,from,to,gbps\n2026-01-15 14:00,Lyon,Köln,0\n2026-01-15 13:30,Köln,New York,1.5\n2026-01-15 13:30,Lyon,Köln,2",
                "Date;Time;Src;Dst;Mbps\n15.01.2026;13:30;köln;new york;1500\n15.01.2026;13:30;Lyon;Köln;2000\n15.01.2026;14:00;Lyon;Köln;0",
                "Timestamp,Köln -> New York (Mbps),Lyon-Köln\n2026-01-15 13:30,1500,2\n2026-01-15 14:00,,0",
                "2026-01-15 13:30,Köln,New York,1.5\n2026-01-15 13:30,Lyon,Köln,2\n2026-01-15 14:00,Lyon,Köln,0"
            })
    void everyShapeGivesTheCleanResult(String text) {
        assertThat(read(text)).isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"xls", "xlsx"})
    void readsAWorkbooksDates(String extension) {
        NamedBytes book = Spreadsheets.workbook(
                extension, "Day\ntime,Köln>New York,Lyon>Köln\n2026-01-15T13:30,1.5,2\n2026-01-15T14:00,,0");
        assertThat(read(book, Samples.OPTIONS)).isEqualTo(CLEAN);
    }

    @Test
    void anAmbiguousDateIsNeverGuessed() {
        NamedBytes file = NamedBytes.of("t.csv", "date,from,to,gbps\n01/02/2026,Köln,Lyon,1");
        assertThat(faults(() -> read(file, Samples.OPTIONS)))
                .singleElement()
                .asString()
                .startsWith("t.csv:2")
                .contains("01/02/2026", "--date-order");
        assertThat(read(file, Samples.OPTIONS.withDateOrder(DateOrder.MONTH_FIRST))
                        .steps()
                        .get(0)
                        .time())
                .isEqualTo("2026-01-02T00:00:00Z");
        assertThat(read(file.text() + "\n13/02/2026,Köln,Lyon,1").steps().get(0).time())
                .isEqualTo("2026-02-01T00:00:00Z");
    }

    @Test
    void reportsAllFaultsWithTheirLines() {
        assertThat(
                        faults(
                                () -> read(
                                        "time,from,to,gbps\n2026-02-30,Köln,Lyon,1\n01:00,Köln,Lyon,1\n01:00,Köln,Lyon,2\n02:00,Köln,Lyon,-1")))
                .containsExactly(
                        "t.csv:2: time: \"2026-02-30\" is not a time; write it like 2026-01-05T14:30:00Z",
                        "t.csv:4: Köln>Lyon: has two rates at 1970-01-01T01:00:00Z; --where chooses among rows",
                        "t.csv:5: Köln>Lyon: must be from 0 to 10000000 Gb/s, got -1");
        assertThat(faults(() -> read("from,to,gbps\nKöln,Lyon,1")))
                .singleElement()
                .asString()
                .contains("has no \"time\" column");
    }

    @Test
    void theExampleDayFitsItsNetwork() {
        Imported<Trace> day =
                TrafficReader.trace(Examples.file("cost239-day"), Examples.scenario("cost239-60"), Samples.OPTIONS);
        assertThat(day.value().steps())
                .hasSize(48)
                .allMatch(step -> step.changes().size() == 110);
        assertThat(day.warnings()).isEmpty();
    }

    private static Trace read(String text) {
        return read(NamedBytes.of("t.csv", text), Samples.OPTIONS);
    }

    private static Trace read(NamedBytes file, ImportOptions options) {
        return TrafficReader.trace(file, TrafficTablesTest.NETWORK, options).value();
    }
}
