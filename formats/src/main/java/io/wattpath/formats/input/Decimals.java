package io.wattpath.formats.input;

/** Numbers as programs write them. */
public final class Decimals {
    private static final int MAX_LENGTH = 100;

    private Decimals() {}

    /** The number, or NaN. Unlike Java's own parser it takes no {@code 1d}, {@code 0x1p3} or {@code Infinity}. */
    public static double parse(String text) {
        String number = text.strip();
        if (number.isEmpty() || number.length() > MAX_LENGTH) {
            return Double.NaN;
        }
        for (int i = 0; i < number.length(); i++) {
            if ("0123456789.-+eE".indexOf(number.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            return Double.parseDouble(number);
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** The shortest text that reads back as the same number, with no {@code .0} after a whole one. */
    public static String format(double number) {
        return number == Math.rint(number) && Math.abs(number) < 1e15
                ? Long.toString((long) number)
                : Double.toString(number);
    }

    /** Drops the noise that arithmetic leaves in the last digits. */
    public static double round(double number, int decimals) {
        double scale = Math.pow(10, decimals);
        return Math.rint(number * scale) / scale;
    }
}
