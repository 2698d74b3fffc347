package io.wattpath.cli.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as they are printed, the same in every locale. */
public final class Figures {
    private Figures() {}

    /** Rounds to a number of decimals, with commas between thousands and no sign on zero. */
    public static String fixed(double value, int decimals) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        StringBuilder text = new StringBuilder(BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString());
        int firstDigit = text.charAt(0) == '-' ? 1 : 0;
        for (int at = text.length() - (decimals > 0 ? decimals + 1 : 0) - 3; at > firstDigit; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    public static String watts(double watts) {
        return fixed(watts, 0) + " W";
    }

    public static String percent(double share) {
        return fixed(100 * share, 1) + "%";
    }

    public static String rate(double gbps) {
        if (gbps >= 10_000) {
            return fixed(gbps / 1000, 2) + " Tb/s";
        }
        return (gbps > 0 && gbps < 1 ? fixed(gbps, 3) : fixed(gbps, 1).replace(".0", "")) + " Gb/s";
    }

    /** Such as {@code 45 s}, {@code 3 min} or {@code 2.5 h}. */
    public static String duration(double seconds) {
        if (seconds < 120) {
            return fixed(seconds, 0) + " s";
        }
        return seconds < 7200
                ? fixed(seconds / 60, 1).replace(".0", "") + " min"
                : fixed(seconds / 3600, 1).replace(".0", "") + " h";
    }

    /** A count and its noun, whose plural adds an s. */
    public static String count(long count, String noun) {
        return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
    }
}
