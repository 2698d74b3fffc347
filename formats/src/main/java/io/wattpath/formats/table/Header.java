package io.wattpath.formats.table;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A header cell: a name and perhaps a unit, as in {@code Traffic (Mb/s)}, {@code length_km} or {@code maxDelayMs}. */
public final class Header {
    /** Ranks after those of a column's own spellings. */
    static final int LIKE = 500;

    static final int BY_UNIT_ALONE = 1000;
    static final int WEAK = 2000;
    static final int NO_MATCH = Integer.MAX_VALUE;

    private static final int MAX_LENGTH = 200;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[]([^()\\[\\]]*)[)\\]]");
    private static final Pattern PER_SECOND =
            Pattern.compile("(?i)[ _]per[ _]s(ec(ond)?)?\\b|(?<=bit|[kmgt]b)[_-]s\\b");
    private static final Pattern NAUTICAL_MILES = Pattern.compile("(?i)nautical[ _]miles?");
    private static final Pattern WORD_BREAK =
            Pattern.compile("[^\\p{L}\\d/]+|(?<=\\p{Ll}{2})(?=\\p{Lu})|(?<=\\p{L}{3})(?=(?i:[kmgt]bps|km|ms)$)");
    private static final Pattern PHRASE_BREAK =
            Pattern.compile("[^\\p{L}\\d]+|(?<=\\p{Ll})(?=\\p{Lu})(?<!\\bd)|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
    private static final Pattern BIT_RATE = Pattern.compile("(?i)(b|bits?|bytes?)/s(ec)?\\b");
    private static final Pattern MARKS = Pattern.compile("\\p{M}");
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\d]");

    /** Marks a figure such as a loss or a cost per km. */
    private static final Pattern PER_UNIT = Pattern.compile("(?i)db|per$");

    /** What may stand in brackets without being meant as a unit. */
    private static final Pattern REMARK = words(
            "\\d{4}|peak|busy|max|avg|average|mean|forecast|planned|current|today|total|approx|est|estimated|measured|otdr|fib(re|er)|route|way|ways|bidirectional|to|required|optional|rows?|cols?|columns?");

    private static final Pattern NO_BIT_RATE = Pattern.compile(
            "(?<!\\p{L})([KMGTP]i?B(/s|ps)?|B/s|(?i:[kmgt]?bytes|octets|packets|pps|erlangs?|slots|thousands|millions)|(?<![\\d,.])000s?|x ?1,?000)(?![\\p{L}/])");
    private static final Pattern SERVICE = Pattern.compile(
            "(?i)(?<![\\d.]|[a-wyz])(\\d+(\\.\\d+)? ?(g|ge|gbe|gige|gbps|gb/s|gbit/s)|o[dt]uc?\\d+e?|stm-?\\d+|oc-?\\d+)(?![\\p{L}\\d])");

    private final String text;
    private final String key;
    private final List<String> words;
    private final String phrase;

    public Header(String text) {
        this.text = text.length() > MAX_LENGTH
                ? ""
                : PER_SECOND
                        .matcher(NAUTICAL_MILES.matcher(text).replaceAll("nmi"))
                        .replaceAll("/s");
        key = key(this.text);
        words = WORD_BREAK
                .splitAsStream(this.text)
                .filter(word -> !word.isEmpty())
                .toList();
        String spelt = BIT_RATE.matcher(this.text)
                .replaceAll("bps")
                .replace("/", " per ")
                .replace(">", " to ")
                .replace("→", " to ")
                .replace("#", " no ");
        phrase = PHRASE_BREAK
                .splitAsStream(MARKS.matcher(Normalizer.normalize(spelt, Normalizer.Form.NFKD))
                        .replaceAll(""))
                .filter(word -> !word.isEmpty())
                .collect(Collectors.joining(" "))
                .toLowerCase(Locale.ROOT);
    }

    /** A pattern for whole words of a {@link #phrase}. */
    public static Pattern words(String alternatives) {
        return Pattern.compile("(?<![^ ])(?:" + alternatives + ")(?![^ ])");
    }

    static String key(String text) {
        return NOT_IN_KEY
                .matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Its words and numbers in lower case, parted by single spaces: {@code Loss(dB/km)} is {@code loss db per km}. */
    public String phrase() {
        return phrase;
    }

    public boolean has(Pattern wanted) {
        return wanted.matcher(phrase).find();
    }

    /** The factor of the unit that is named, if one is. A lone letter counts only as the last of several words. */
    public Optional<BigDecimal> factor(Quantity quantity) {
        return unit(quantity).flatMap(quantity::factor);
    }

    /** The unit as it is written. In a column headed {@code 100GE} that is the unit, and the cells count. */
    Optional<String> unit(Quantity quantity) {
        return (quantity == Quantity.RATE ? service() : Optional.<String>empty()).or(() -> unitWord(quantity));
    }

    /** The kind of service that is named, such as {@code 100GE} or {@code ODU2}. */
    public Optional<String> service() {
        return SERVICE.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> Quantity.RATE.factor(word).isPresent())
                .findFirst();
    }

    /** A unit in brackets, for headers whose other words are names. */
    Optional<String> bracketedUnit(Quantity quantity) {
        return BRACKETS.matcher(text)
                .results()
                .map(unit -> unit.group(1))
                .filter(unit -> quantity.factor(unit).isPresent())
                .findFirst();
    }

    public boolean names(Column column) {
        return rank(column) != NO_MATCH;
    }

    /** How well this names a column: the lower the better. */
    int rank(Column column) {
        int exact = column.spellings().indexOf(key);
        if (exact >= 0 && !key.isEmpty()) {
            return exact;
        }
        Quantity quantity = column.quantity();
        Optional<String> unit = quantity == null ? Optional.empty() : unitWord(quantity);
        String rest = unit.isEmpty()
                ? BRACKETS.matcher(text).replaceAll("")
                : words.stream()
                        .filter(word -> !word.equals(unit.get()) && !word.equalsIgnoreCase("in"))
                        .collect(Collectors.joining());
        Column.Clues clues = column.clues();
        if (has(clues.unless())) {
            return NO_MATCH;
        }
        int rank = rest.isEmpty() ? -1 : column.spellings().indexOf(key(rest));
        if (rank >= 0) {
            return rank;
        } else if (has(clues.weak())) {
            return WEAK;
        } else if (has(clues.like())) {
            return LIKE;
        } else if (unit.filter(word -> word.length() > 1).isPresent() && clues.byUnit() && quantity != Quantity.DELAY) {
            return rest.isEmpty() ? 0 : PER_UNIT.matcher(rest).find() ? NO_MATCH : BY_UNIT_ALONE;
        }
        return NO_MATCH;
    }

    /** What stands where a unit should, but is none of this quantity. */
    Optional<String> strangeUnit(Quantity quantity) {
        Optional<String> other = quantity == Quantity.RATE
                ? NO_BIT_RATE.matcher(text).results().map(MatchResult::group).findFirst()
                : Optional.empty();
        if (other.isPresent() || quantity.unit().isEmpty() || unit(quantity).isPresent()) {
            return other;
        }
        return BRACKETS.matcher(text)
                .results()
                .map(brackets -> brackets.group(1))
                .filter(inside -> !new Header(inside).has(REMARK))
                .findFirst();
    }

    private Optional<String> unitWord(Quantity quantity) {
        return IntStream.range(0, words.size())
                .filter(i -> words.get(i).length() > 1 || (i > 0 && i == words.size() - 1))
                .mapToObj(words::get)
                .filter(word -> quantity.factor(word).isPresent())
                .reduce((first, last) -> last);
    }
}
