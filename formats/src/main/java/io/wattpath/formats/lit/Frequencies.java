package io.wattpath.formats.lit;

import io.wattpath.formats.input.Decimals;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.physics.Band;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The ways in which lists name a place in the spectrum. Each method gives THz, or NaN after noting an error. */
final class Frequencies {
    static final String NEEDS_GRID = "vendors number channels in different ways. Say where one is and how far apart "
            + "they are: --channel-grid 1=191.35/50, or --channel-grid 34=193.4/100 for ITU numbers";

    private static final double LIGHT_NM_THZ = 299_792.458;
    private static final double LEAST_THZ = 150;
    private static final double MOST_THZ = 250;

    /** A wavelength with two decimals is within this of the centre that it stands for. */
    private static final double ROUNDING_GHZ = 1.3;

    /** The same for one decimal, which can only mean a centre of the fixed grid. */
    private static final double COARSE_ROUNDING_GHZ = 6.3;

    private static final double FIXED_GRID_GHZ = 50;

    /** Among other words, as in {@code C31 (1552.52 nm)}. */
    private static final Pattern WITH_UNIT = Pattern.compile("(?i)(?<![\\d.,])(\\d{3,4}[.,]\\d{1,6}) ?(thz|nm)");

    private static final Pattern FIGURE =
            Pattern.compile("(?i)(\\d[\\d.,' ]{0,30}?(?:e\\+?\\d{1,2})?) ?([tgm]?hz|nm)?");
    private static final Pattern CHANNEL =
            Pattern.compile("(?i)(c|h|itu|ch|channel)?[ .#-]{0,2}(-?\\d{1,4}(?:[.,]\\d{1,3})?)");
    private static final Pattern GRID =
            Pattern.compile("(-?\\d{1,4})=(\\d{3}(?:\\.\\d{1,6})?)/(-?\\d{1,3}(?:\\.\\d{1,3})?)");

    private Frequencies() {}

    /** Numbered channels: one of them, its centre, and the step to the next. */
    record ChannelGrid(double channel, double centerThz, double spacingGhz) {
        double thz(double number) {
            return Decimals.round(centerThz + (number - channel) * spacingGhz / 1e3, 6);
        }
    }

    static ChannelGrid grid(String text) {
        Matcher parts = GRID.matcher(text);
        if (!parts.matches() || Double.parseDouble(parts.group(3)) == 0) {
            throw new InvalidInputException(
                    "--channel-grid",
                    "must be N=THZ/GHZ, such as 1=191.35/50 for channel 1 at 191.35 THz and 50 GHz steps; got \"" + text
                            + "\"");
        }
        return new ChannelGrid(
                Double.parseDouble(parts.group(1)),
                Double.parseDouble(parts.group(2)),
                Double.parseDouble(parts.group(3)));
    }

    /** A frequency from Hz to THz, or a wavelength in nm. No two of these are alike in size, so size tells the unit. */
    static double center(String text, Consumer<String> error) {
        Matcher parts = FIGURE.matcher(text);
        Matcher within = WITH_UNIT.matcher(text);
        String digits = parts.matches() ? parts.group(1) : within.find() ? within.group(1) : "";
        double value = digits.isEmpty() ? Double.NaN : figure(digits);
        if (value >= LIGHT_NM_THZ / MOST_THZ && value <= LIGHT_NM_THZ / LEAST_THZ) {
            double thz = Decimals.round(LIGHT_NM_THZ / value, 6);
            boolean coarse = digits.matches("\\d{4}([.,]\\d)?");
            return snapped(
                    coarse ? snapped(thz, FIXED_GRID_GHZ, COARSE_ROUNDING_GHZ) : thz,
                    Band.CENTER_STEP_GHZ,
                    ROUNDING_GHZ);
        }
        for (double thz = value; thz >= LEAST_THZ && Double.isFinite(thz); thz /= 1e3) {
            if (thz <= MOST_THZ) {
                return Decimals.round(thz, 9);
            }
        }
        error.accept("\"" + text + "\" is no frequency or wavelength; write one such as 193.1 THz or 1552.52 nm");
        return Double.NaN;
    }

    /** The centre of the flexible grid that a frequency in whole GHz stands for, such as 193.106; else the same. */
    static double unrounded(double thz) {
        return Math.abs(thz * 1e3 - Math.rint(thz * 1e3)) < 1e-6 ? snapped(thz, Band.CENTER_STEP_GHZ, 0.51) : thz;
    }

    static double between(double lowerThz, double upperThz) {
        return Double.isNaN(lowerThz + upperThz) ? Double.NaN : Decimals.round((lowerThz + upperThz) / 2, 9);
    }

    private static double snapped(double thz, double stepGhz, double withinGhz) {
        double steps = Math.rint((thz - Band.GRID_ANCHOR_THZ) * 1e3 / stepGhz);
        double onGrid = slot(steps * stepGhz / Band.CENTER_STEP_GHZ);
        return Math.abs(onGrid - thz) * 1e3 <= withinGhz ? onGrid : thz;
    }

    /** The centre of ITU-T G.694.1 slot number n. */
    static double slot(double n) {
        return Decimals.round(Band.GRID_ANCHOR_THZ + n * Band.CENTER_STEP_GHZ / 1e3, 6);
    }

    /**
     * A channel number. C34 and ITU 34 are 193.4 THz and H34 is 50 GHz above, as vendors count; bare numbers need a grid.
     *
     * @param ituHeader whether the column's name says that its numbers are of that kind
     */
    static double channel(String text, @Nullable String grid, boolean ituHeader, Consumer<String> error) {
        Matcher parts = CHANNEL.matcher(text);
        double number = parts.matches() ? Double.parseDouble(parts.group(2).replace(',', '.')) : Double.NaN;
        boolean isCenter =
                number >= LEAST_THZ && parts.group(1) == null && !parts.group(2).matches("\\d{3}");
        if (Double.isNaN(number) || isCenter) {
            return center(text, error);
        }
        String prefix = Objects.requireNonNullElse(parts.group(1), "").toLowerCase(Locale.ROOT);
        if (grid != null && !prefix.equals("h")) {
            return grid(grid).thz(number);
        } else if (ituHeader || List.of("c", "h", "itu").contains(prefix)) {
            return new ChannelGrid(0, prefix.equals("h") ? 190.05 : 190, 100).thz(number);
        }
        error.accept(NEEDS_GRID);
        return Double.NaN;
    }

    /** A mark that stands once is the decimal one; were it for thousands, only the unit would differ. */
    private static double figure(String text) {
        String digits = text.replaceAll("[' ]", "");
        int last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
        boolean decimal = last >= 0 && digits.indexOf(digits.charAt(last)) == last;
        return Double.parseDouble(
                decimal
                        ? digits.substring(0, last).replaceAll("[.,]", "") + "." + digits.substring(last + 1)
                        : digits.replaceAll("[.,]", ""));
    }
}
