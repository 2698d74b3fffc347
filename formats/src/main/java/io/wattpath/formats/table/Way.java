package io.wattpath.formats.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Which way a row of links or of traffic leads. */
public enum Way {
    FORWARD(
            "oneway|1way|uni|unidir|unidirectional|simplex|single|half|(east|west|north|south)(bound)?|directed|forward|fwd|-*>|→|a(to|-*>|→|-)?[zb]"),
    BACKWARD("reverse|rev|backward|back|return|<-*|←|[zb](to|-*>|→|-)?a|a(<-*|←)[zb]"),
    BOTH(
            "full|both|bothways?|bothdirections|twoway|2way|bi|bidi|bidir|bidirectional|(full)?duplex|symmetric(al)?|undirected|a?(<[-=]*>|↔|⇄|⟷)[zb]?");

    private static final String BOTH_WORDS =
            "bi ?directional|bi ?dir|bidi|(full )?duplex|symmetric(al)?|(two|2) way|both ways|both directions|undirected";

    private static final Column BOTH_WAYS = Column.text("bidirectional", "bothways bidirektional bidirectionnel")
            .like("^(is )?(" + BOTH_WORDS + ")( flag| y per n| yes per no)?$");
    private static final Column ONE_WAY = Column.text("oneWay", "unidirectional directed simplex unidir isdirected");
    private static final Column DIRECTION = Column.text("direction", "directionality dir way richtung sens")
            .like("^(traffic|link|flow|service|circuit) direction$")
            .orHolding(text -> text.length() > 2
                    && !text.matches("(?i)single|full|half|(east|west|north|south).*")
                    && of(text).isPresent());

    public static final List<Column> COLUMNS = List.of(BOTH_WAYS, ONE_WAY, DIRECTION);

    private static final Pattern SAYS_BOTH =
            Header.words("(?<!not |non )(" + BOTH_WORDS + "|(each|per) (way|direction))");

    @SuppressWarnings("ImmutableEnumChecker") // a Pattern is immutable
    private final Pattern words;

    Way(String words) {
        this.words = Pattern.compile(words);
    }

    /** The way that a word such as {@code bidirectional}, {@code one-way} or {@code A>Z} stands for. */
    public static Optional<Way> of(String word) {
        String key = word.toLowerCase(Locale.ROOT).replaceAll("[ _]|(?<=\\w\\w|\\d)-(?=\\w)", "");
        return Stream.of(values())
                .filter(way -> way.words.matcher(key).matches())
                .findFirst();
    }

    /** The way that a row's own cells give it. */
    public static Optional<Way> of(Table.Entry entry) {
        for (Column column : COLUMNS) {
            if (!entry.isFilled(column)) {
                continue;
            }
            Optional<Way> word = of(entry.text(column));
            if (word.isPresent()) {
                return word;
            } else if (column.equals(DIRECTION)) {
                entry.refuse(column, "must be a direction such as both or one-way, got \"" + entry.text(column) + "\"");
            } else {
                return Optional.of(entry.flag(column) == column.equals(BOTH_WAYS) ? BOTH : FORWARD);
            }
        }
        return Optional.empty();
    }

    /** Whether a title or a header says that each figure holds for both directions. */
    public static boolean saysBoth(String text) {
        return new Header(text).has(SAYS_BOTH);
    }
}
