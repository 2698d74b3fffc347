package io.wattpath.planner.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Wording that messages share. Internal. */
public final class Text {
    private Text() {}

    /** A number as a person would write it, to six significant digits. */
    public static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 10 ? rounded.toString() : rounded.toPlainString();
    }

    /** Says that {@code name} is no known {@code kind}, and suggests the nearest known name if one is close. */
    public static String unknown(String kind, String name, Collection<String> known) {
        return "unknown " + kind + " \"" + name + "\""
                + nearest(name, known)
                        .map(near -> "; did you mean \"" + near + "\"?")
                        .orElse("");
    }

    /** The known name within a few typing errors of {@code name}, or failing that one that starts with it. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = name.strip().toLowerCase(Locale.ROOT);
        int best = Math.min(3, 1 + wanted.length() / 4) + 1;
        String nearest = null;
        for (String candidate : known) {
            String lower = candidate.toLowerCase(Locale.ROOT);
            int distance = Math.abs(lower.length() - wanted.length()) < best ? edits(wanted, lower) : best;
            if (distance < best) {
                best = distance;
                nearest = candidate;
            } else if (nearest == null && wanted.length() >= 4 && lower.startsWith(wanted)) {
                nearest = candidate;
            }
        }
        return Optional.ofNullable(nearest);
    }

    private static int edits(String first, String second) {
        int[] row = IntStream.rangeClosed(0, second.length()).toArray();
        for (int i = 1; i <= first.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= second.length(); j++) {
                int replace = diagonal + (first.charAt(i - 1) == second.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replace, 1 + Math.min(row[j], row[j - 1]));
            }
        }
        return row[second.length()];
    }
}
