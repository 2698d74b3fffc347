package io.wattpath.formats;

import io.wattpath.formats.table.Quantity;
import io.wattpath.planner.network.InvalidInputException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** An answer to a question that a file leaves open. A reader that stops at such a question names the hint. */
public enum Hint {
    /** The name of a sheet to read. Several may be given. */
    SHEET,

    /** {@code ROLE=HEADER}, such as {@code rate=traffic 2030}. {@code #4} is the fourth column. Several may be given. */
    COLUMN,

    /** The header of a column, or the name of an attribute, to leave out. Several may be given. */
    IGNORE_COLUMN,

    /** {@code HEADER=VALUE}: only such rows are read. Values for one header are alternatives. */
    WHERE,

    /** The header of a column whose empty cells stand for the value above them. Several may be given. */
    FILL_DOWN,

    /** Of rates whose cells name no unit. It stands over a header or a title. */
    RATE_UNIT,

    /** Of lengths whose cells name no unit. It stands over a header or a title. */
    LENGTH_UNIT,

    /** Whether an entry of a list of links is a pair of fibres, one fibre, or one link with its mirror image. */
    LINK_DIRECTION("both-ways", "one-way", "paired"),

    /** Whether a rate in a table also flows back. */
    TRAFFIC_DIRECTION("both-ways", "one-way"),

    /** Where a traffic matrix has its sources. */
    MATRIX_SOURCES("rows", "columns"),

    /** What to do with a sheet's hidden and struck-out rows. */
    HIDDEN_ROWS("read", "skip"),

    /** What the x and y of a graph's nodes are. */
    COORDINATES("degrees", "drawing"),

    /** Of text that is not UTF-8 and has no byte-order mark. */
    ENCODING;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable
    private final List<String> choices;

    Hint(String... choices) {
        this.choices = List.of(choices);
    }

    /** Its name on the command line, such as {@code --rate-unit}. */
    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Its name in a query, such as {@code rateUnit}. */
    public String parameter() {
        return Pattern.compile("_(.)")
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(letter -> letter.group(1).toUpperCase(Locale.ROOT));
    }

    void check(String value) {
        String expected = switch (this) {
            case COLUMN -> value.matches("[^=]+=.+") ? "" : "ROLE=HEADER, such as rate=traffic";
            case WHERE -> value.matches("[^=]+=.*") ? "" : "HEADER=VALUE, such as year=2030";
            case RATE_UNIT -> Quantity.RATE.factor(value).isPresent() ? "" : "a unit such as bit/s, Mb/s or Mbyte/s";
            case LENGTH_UNIT -> Quantity.LENGTH.factor(value).isPresent() ? "" : "km, m, mi or ft";
            case ENCODING ->
                value.matches("\\p{Alnum}[\\w.:+-]*") && Charset.isSupported(value)
                        ? ""
                        : "an encoding such as windows-1250, windows-1251, Shift_JIS or GBK";
            default -> choices.isEmpty() || choices.contains(value) ? "" : String.join(" or ", choices);
        };
        if (!expected.isEmpty()) {
            throw new InvalidInputException(flag(), "must be " + expected + ", got \"" + value + "\"");
        }
    }
}
