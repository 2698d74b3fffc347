package io.wattpath.formats.lit;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Table;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The columns in which a list gives a lightpath's place in the spectrum. Lists often have several. */
final class CenterColumns {
    private static final String FREQUENCY_WORD = "(freq|frequency|frequenz|frequence|frecuencia|thz)";
    private static final String LOWER_WORD = "(start|lower|low|min)";
    private static final String UPPER_WORD = "(end|stop|upper|high|max)";

    static final Column FREQUENCY = Column.text(
                    "frequency",
                    "centerthz centrethz freq frequencythz frequencyghz frequencymhz frequencyhz freqthz freqghz thz center centre centerfrequency"
                            + " centrefrequency centralfrequency centerfreq centrefreq centerfrequencythz txfrequency")
            .like(FREQUENCY_WORD)
            .unless(LOWER_WORD + "|" + UPPER_WORD + "|rx|offset|error|width|spacing|grid|band");
    private static final Column WAVELENGTH = Column.text("wavelength", "wavelengthnm lambda lambdanm nm \u03bb")
            .like("wavelength|lambda|wellenlange|longueur d onde|longitud de onda")
            .unless("id|name|service|count|rx|status|type");
    private static final Column LOWER_EDGE = edge("lowerEdge", LOWER_WORD);
    private static final Column UPPER_EDGE = edge("upperEdge", UPPER_WORD);
    private static final Column SLOT = Column.text("gridN", "n slotn");
    private static final Column ITU_CHANNEL =
            Column.text("ituChannel", "itu ituch ituchannelnumber").like("itu( t)? (ch|chan|channel|kanal|canal)");
    private static final Column CHANNEL = Column.text(
                    "channel", "ch chan channelnumber channelno chno channelid kanal canal")
            .like("^(dwdm|wdm|optical|och) (ch|chan|channel)( no| number)?$");

    /** Any of these places a lightpath. The first that is filled counts. */
    static final List<Column> PLACES = List.of(FREQUENCY, WAVELENGTH, LOWER_EDGE, SLOT, ITU_CHANNEL, CHANNEL);

    static final List<Column> ALL = List.of(FREQUENCY, WAVELENGTH, LOWER_EDGE, UPPER_EDGE, SLOT, ITU_CHANNEL, CHANNEL);

    /** More than a wavelength with one decimal can be off. */
    private static final double DISAGREEMENT_THZ = 0.015;

    private final Table table;
    private final @Nullable String channelGrid;
    private final Findings findings;
    private boolean askedForGrid;

    CenterColumns(Table table, @Nullable String channelGrid, Findings findings) {
        this.table = table;
        this.channelGrid = channelGrid;
        this.findings = findings;
    }

    /** NaN after noting an error. */
    double centerThz(Table.Entry row) {
        Optional<Column> filled = PLACES.stream().filter(row::isFilled).findFirst();
        if (filled.isEmpty()) {
            row.error(
                    PLACES.stream().filter(table::has).findFirst().orElseThrow(),
                    "is empty; a lit lightpath needs its frequency or channel");
            return Double.NaN;
        }
        Column column = filled.get();
        if (column.equals(SLOT)) {
            return Frequencies.slot(LitTable.signed(row, SLOT, "a slot number"));
        } else if (column.equals(LOWER_EDGE)) {
            return Frequencies.between(read(row, LOWER_EDGE), read(row, UPPER_EDGE));
        }
        double thz = read(row, column);
        if (column.equals(FREQUENCY)
                && Math.abs(thz - Frequencies.center(row.text(WAVELENGTH), cause -> {})) > DISAGREEMENT_THZ) {
            findings.warn(
                    "the frequency is taken where the wavelength disagrees with it, on lines",
                    String.valueOf(row.line()));
        }
        return thz;
    }

    private double read(Table.Entry row, Column column) {
        Consumer<String> error = cause -> {
            boolean asks = cause.equals(Frequencies.NEEDS_GRID);
            if (!(asks && askedForGrid)) {
                row.error(column, cause);
            }
            askedForGrid |= asks;
        };
        String text = row.text(column);
        boolean numbered = column.equals(CHANNEL) || column.equals(ITU_CHANNEL) || text.matches("(?i)(c|h|ch) ?\\d+");
        return numbered
                ? Frequencies.channel(text, channelGrid, column.equals(ITU_CHANNEL), error)
                : Frequencies.center(text, error);
    }

    private static Column edge(String name, String side) {
        return Column.text(name, name.toLowerCase(Locale.ROOT))
                .like(side + " " + FREQUENCY_WORD + "|" + FREQUENCY_WORD + " " + side)
                .unless("a|b|z");
    }
}
