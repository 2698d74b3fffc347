package io.wattpath.formats.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A header cell: a name and perhaps a unit, as in {@code Traffic (Mb/s)}, {@code length_km} or {@code maxDelayMs}. */
public final class Header {
    static final int NO_MATCH = Integer.MAX_VALUE;

    /** The rank of a header that is known only by its unit, such as {@code Busy hour Mbps}. */
    private static final int BY_UNIT_ALONE = 1000;

    private static final int MAX_LENGTH = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d/]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{L}{3})(?=(?i:[kmgt]bps|km|ms)$)");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\d]");

    /** Marks a figure such as a loss or a cost per km. */
    private static final Pattern PER_UNIT = Pattern.compile("(?i)db|per$");

    private final String text;
    private final List<String> words;

    public Header(String text) {
        this.text = text.length() > MAX_LENGTH ? "" : text;
        this.words = WORD_BREAK
                .splitAsStream(this.text.replaceAll("(?i)[ _]per[ _]s(ec(ond)?)?|(?<=bit|[kmgt]b)_s\\b", "/s"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    static String key(String text) {
        return NOT_IN_KEY
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** The factor of the unit that is named, if one is. A lone letter counts only as the last of several words. */
    public Optional<BigDecimal> factor(Quantity quantity) {
        return unitWord(quantity).flatMap(quantity::factor);
    }

    /** The factor of a unit in brackets, for headers whose other words are names. */
    Optional<BigDecimal> bracketedFactor(Quantity quantity) {
        return BRACKETS.matcher(text)
                .results()
                .flatMap(unit -> quantity.factor(unit.group(1)).stream())
                .findFirst();
    }

    public boolean names(Column column) {
        return rank(column) != NO_MATCH;
    }

    /** How well this names a column: the lower the better. */
    int rank(Column column) {
        int exact = column.spellings().indexOf(key(text));
        if (exact >= 0) {
            return exact;
        }
        Quantity quantity = column.quantity();
        Optional<String> unit = quantity == null ? Optional.empty() : unitWord(quantity);
        String rest = unit.isEmpty()
                ? BRACKETS.matcher(text).replaceAll("")
                : words.stream()
                        .filter(word -> !word.equals(unit.get()) && !word.equalsIgnoreCase("in"))
                        .collect(Collectors.joining());
        int rank = column.spellings().indexOf(key(rest));
        if (rank < 0
                && unit.isPresent()
                && quantity != Quantity.DELAY
                && unit.get().length() > 1) {
            return rest.isEmpty() ? 0 : PER_UNIT.matcher(rest).find() ? NO_MATCH : BY_UNIT_ALONE;
        }
        return rank < 0 ? NO_MATCH : rank;
    }

    /** What stands in brackets where a unit should, but is none. */
    Optional<String> strangeUnit(Quantity quantity) {
        Matcher brackets = BRACKETS.matcher(text);
        return quantity != Quantity.NUMBER && unitWord(quantity).isEmpty() && brackets.find()
                ? Optional.of(brackets.group(1))
                : Optional.empty();
    }

    private Optional<String> unitWord(Quantity quantity) {
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).length() > 1 || (i > 0 && i == words.size() - 1))
                .mapToObj(words::get)
                .filter(word -> quantity.factor(word).isPresent())
                .reduce((first, last) -> last);
    }
}
