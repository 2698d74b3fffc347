package io.wattpath.planner.network;

import java.util.List;

/**
 * What a mode loses in SNR to each impairment of a route. A curve is read by straight lines, and its last value is a
 * hard limit. An empty one costs nothing and sets no limit.
 */
public record Penalties(List<Point> dispersionPsPerNm, List<Point> pmdPs, List<Point> pdlDb) {
    /** The penalty at one value of an impairment. Files hold it as {@code [value, dB]}. */
    public record Point(double value, double db) {}

    public Penalties {
        dispersionPsPerNm = List.copyOf(dispersionPsPerNm);
        pmdPs = List.copyOf(pmdPs);
        pdlDb = List.copyOf(pdlDb);
        Problems problems = new Problems();
        check(problems, "dispersionPsPerNm", dispersionPsPerNm);
        check(problems, "pmdPs", pmdPs);
        check(problems, "pdlDb", pdlDb);
        problems.throwIfAny();
    }

    /** Data sheets give dispersion on both sides of 0. Only its magnitude is looked up, so dB may fall up to there. */
    private static void check(Problems problems, String name, List<Point> curve) {
        if (curve.size() > Limits.CURVE_POINTS) {
            problems.add(name, "has " + curve.size() + " points; the limit is " + Limits.CURVE_POINTS);
            return;
        }
        for (int i = 0; i < curve.size(); i++) {
            Point point = curve.get(i);
            String place = name + "[" + i + "]";
            problems.range(place + "[0]", point.value(), i == curve.size() - 1 ? 0 : -1e9, 1e9)
                    .range(place + "[1]", point.db(), 0, 100);
            Point before = curve.get(Math.max(0, i - 1));
            if (i > 0 && point.value() <= before.value()) {
                problems.add(place, "values must rise, but " + follows(point.value(), before.value()));
            } else if (point.db() < before.db() && before.value() >= 0) {
                problems.add(place, "the penalty must not fall, but " + follows(point.db(), before.db()) + " dB");
            }
        }
    }

    private static String follows(double later, double earlier) {
        return Text.number(later) + " follows " + Text.number(earlier);
    }
}
