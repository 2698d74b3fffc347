package io.wattpath.formats.table;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The unit that a spreadsheet's number format puts after a number, as in {@code #,##0 "Mb/s"}.
 *
 * @param droppedDigits three for each comma after the last digit, by which the format shows thousands
 */
record NumberFormat(String unit, int droppedDigits) {
    private static final int MAX_LENGTH = 255;

    /** A unit may be entered as a currency's symbol. */
    private static final Pattern CURRENCY = Pattern.compile("\\[\\$([^\\]-]*+)[^\\]]*+]");

    /** Colours, conditions, padding and fill. */
    private static final Pattern LAYOUT = Pattern.compile("\\[[^\\]]*+]|[_*].");

    private static final Pattern NUMBER_THEN_TEXT =
            Pattern.compile("[^0#?]*?(?:General|[0#?](?:[0#?.,]*[0#?])?(?:E[+-]0+)?)\\.?(,*+)(.+)");

    /** From the format's first section, which is that of positive numbers. */
    static Optional<NumberFormat> of(String format) {
        if (format.isEmpty() || format.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher parts =
                NUMBER_THEN_TEXT.matcher(LAYOUT.matcher(CURRENCY.matcher(format).replaceAll("$1"))
                        .replaceAll("")
                        .split(";", -1)[0]);
        return parts.matches()
                ? Optional.of(new NumberFormat(
                        parts.group(2).replaceAll("[\"\\\\]", "").strip(),
                        3 * parts.group(1).length()))
                : Optional.empty();
    }
}
