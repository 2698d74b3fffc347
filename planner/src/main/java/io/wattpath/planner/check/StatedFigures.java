package io.wattpath.planner.check;

import io.wattpath.planner.plan.FibreUse;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import io.wattpath.planner.plan.Power;
import io.wattpath.planner.plan.Statistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds the figures that a plan states against those that follow from its settings. Absent ones are no fault. */
final class StatedFigures {
    /** Other figures may be rounded to two decimals, or to four significant digits. */
    private static final double ABSOLUTE = 0.01;

    private static final double RELATIVE = 1e-3;

    private final Faults faults;

    StatedFigures(Faults faults) {
        this.faults = faults;
    }

    void check(Plan stated, Plan actual) {
        power(stated.power(), actual.power());
        for (int i = 0; i < stated.lightpaths().size(); i++) {
            lightpath(stated.lightpaths().get(i), actual.lightpaths().get(i));
        }
        if (stated.statistics() != null && actual.statistics() != null) {
            statistics(stated.statistics(), actual.statistics());
        }
        fibres(stated.fibres(), actual.fibres());
        double totalW = actual.power().totalW();
        if (stated.bounds() != null && !(stated.bounds().totalW() <= totalW + Tolerance.watts(totalW))) {
            faults.add(
                    "bounds",
                    "totalW is stated as %s, but this very plan draws only %s",
                    stated.bounds().totalW(),
                    totalW);
        }
    }

    private void power(Power stated, Power actual) {
        watts("power", "transpondersW", stated.transpondersW(), actual.transpondersW());
        watts("power", "groomingW", stated.groomingW(), actual.groomingW());
        watts("power", "amplifiersW", stated.amplifiersW(), actual.amplifiersW());
        watts("power", "totalW", stated.totalW(), actual.totalW());
    }

    private void lightpath(Lightpath statedPath, Lightpath actualPath) {
        String place = "lightpath " + statedPath.id();
        within(Tolerance.STATED_DB, place, "snrDb", statedPath.snrDb(), actualPath.snrDb());
        Lightpath.Details stated = statedPath.details();
        Lightpath.Details actual = actualPath.details();
        if (stated == null || actual == null) {
            return;
        }
        near(place, "km", stated.km(), actual.km());
        near(place, "widthGhz", stated.widthGhz(), actual.widthGhz());
        near(place, "slotGhz", stated.slotGhz(), actual.slotGhz());
        near(place, "capacityGbps", stated.capacityGbps(), actual.capacityGbps());
        watts(place, "watts", stated.watts(), actual.watts());
        within(Tolerance.STATED_DB, place, "receiverSnrDb", stated.receiverSnrDb(), actual.receiverSnrDb());
        within(Tolerance.STATED_DB, place, "marginDb", stated.marginDb(), actual.marginDb());
        same(place, "gridN", stated.gridN(), actual.gridN());
        same(place, "gridM", stated.gridM(), actual.gridM());
    }

    private void statistics(Statistics stated, Statistics actual) {
        String place = "statistics";
        near(place, "carriedGbps", stated.carriedGbps(), actual.carriedGbps());
        near(place, "blockedGbps", stated.blockedGbps(), actual.blockedGbps());
        near(place, "groomedGbps", stated.groomedGbps(), actual.groomedGbps());
        same(place, "litFibres", stated.litFibres(), actual.litFibres());
        same(place, "fibres", stated.fibres(), actual.fibres());
        near(place, "tur", stated.tur(), actual.tur());
        near(place, "tgr", stated.tgr(), actual.tgr());
        near(place, "meanStretch", stated.meanStretch(), actual.meanStretch());
        near(place, "worstStretch", stated.worstStretch(), actual.worstStretch());
        if (stated.unprotectedGbps() != null) {
            near(
                    place,
                    "unprotectedGbps",
                    stated.unprotectedGbps(),
                    Objects.requireNonNullElse(actual.unprotectedGbps(), 0.0));
        }
        if (stated.worstMarginDb() != null && actual.worstMarginDb() != null) {
            within(Tolerance.STATED_DB, place, "worstMarginDb", stated.worstMarginDb(), actual.worstMarginDb());
        }
    }

    private void fibres(List<FibreUse> statedFibres, List<FibreUse> actualFibres) {
        Map<List<String>, FibreUse> byName = new HashMap<>();
        actualFibres.forEach(fibre -> byName.put(List.of(fibre.link(), fibre.from()), fibre));
        for (FibreUse stated : statedFibres) {
            String place = "link " + stated.link() + " from " + stated.from();
            FibreUse actual = byName.get(List.of(stated.link(), stated.from()));
            if (actual == null) {
                faults.add(place, "is among the plan's fibres, but not in the scenario");
                continue;
            }
            same(place, "state", stated.state(), actual.state());
            same(place, "lightpaths", stated.lightpaths(), actual.lightpaths());
            near(place, "gbps", stated.gbps(), actual.gbps());
            near(place, "fill", stated.fill(), actual.fill());
            watts(place, "watts", stated.watts(), actual.watts());
        }
    }

    private void watts(String place, String name, double stated, double actual) {
        within(Tolerance.watts(actual), place, name, stated, actual);
    }

    private void near(String place, String name, double stated, double actual) {
        within(ABSOLUTE + RELATIVE * Math.abs(actual), place, name, stated, actual);
    }

    private void within(double tolerance, String place, String name, double stated, double actual) {
        if (!(Math.abs(stated - actual) <= tolerance)) {
            differs(place, name, stated, actual);
        }
    }

    private void same(String place, String name, @Nullable Object stated, @Nullable Object actual) {
        if (stated != null && actual != null && !stated.equals(actual)) {
            differs(place, name, stated, actual);
        }
    }

    private void differs(String place, String name, Object stated, Object actual) {
        faults.add(place, "%s is stated as %s, but works out at %s", name, stated, actual);
    }
}
