package io.wattpath.planner.physics;

import io.wattpath.planner.network.Penalties;
import java.util.List;

/** A distortion that builds up along a route, costs a mode some SNR, and past a limit stops it. */
public enum Impairment {
    DISPERSION("dispersion", "ps/nm"),
    PMD("PMD", "ps"),
    PDL("PDL", "dB");

    private final String label;
    private final String unit;

    Impairment(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** The most that a mode bears; infinite if it states no limit. */
    public double limit(Mode mode) {
        List<Penalties.Point> curve = curve(mode);
        return curve.isEmpty()
                ? Double.POSITIVE_INFINITY
                : curve.get(curve.size() - 1).value();
    }

    /** A mode's curve read by straight lines: flat below its first point, and infinite past its last. */
    public double penaltyDb(Mode mode, double value) {
        List<Penalties.Point> curve = curve(mode);
        for (int i = 0; i < curve.size(); i++) {
            Penalties.Point high = curve.get(i);
            if (value <= high.value()) {
                Penalties.Point low = curve.get(Math.max(0, i - 1));
                double share = i == 0 ? 0 : (value - low.value()) / (high.value() - low.value());
                return low.db() + share * (high.db() - low.db());
            }
        }
        return curve.isEmpty() ? 0 : Double.POSITIVE_INFINITY;
    }

    double in(Accumulation sums) {
        return switch (this) {
            case DISPERSION -> Math.abs(sums.dispersionPsPerNm());
            case PMD -> Math.sqrt(sums.pmdPs2());
            case PDL -> Math.sqrt(sums.pdlDb2());
        };
    }

    private List<Penalties.Point> curve(Mode mode) {
        Penalties penalties = mode instanceof Mode.Fixed fixed ? fixed.entry().penalties() : null;
        if (penalties == null) {
            return List.of();
        }
        return switch (this) {
            case DISPERSION -> penalties.dispersionPsPerNm();
            case PMD -> penalties.pmdPs();
            case PDL -> penalties.pdlDb();
        };
    }
}
