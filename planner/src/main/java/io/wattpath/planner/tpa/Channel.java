package io.wattpath.planner.tpa;

import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Blocked;
import io.wattpath.planner.tpa.TpaJob.Request;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What shares a mode and a centre, and is lit or left dark as one: a lightpath, or two duplex twins. */
final class Channel {
    /** Its place in spectrum order. */
    final int index;

    final List<DirectedLightpath> lightpaths = new ArrayList<>(2);
    final Request request;
    final boolean pinned;

    /** The modes that carry its load and would reach with no neighbours, cheapest first. */
    final List<ModeOption> options = new ArrayList<>();

    /** Its slot stays between these, which the band and the reserved ranges on its route set. */
    final double floorGhz;

    final double ceilingGhz;

    /** Where RGO put it. */
    final double homeGhz;

    double centerGhz;

    /** Why it stays dark, if it does. */
    @Nullable
    Fault fault;

    private ModeOption option;

    /** A {@link TpaResult.Failure}, for all lightpaths of a channel. */
    record Fault(Blocked.Cause cause, int fibre, double missing) {}

    /** @param replanning whether to leave out modes that need more SNR than the one that RGO priced */
    Channel(Physics physics, int index, List<Request> requests, boolean replanning) {
        this.index = index;
        request = requests.get(0);
        boolean anyPinned = false;
        for (Request each : requests) {
            lightpaths.add(new DirectedLightpath(physics, each, this, lightpaths.size()));
            anyPinned |= each.pinned();
        }
        pinned = anyPinned;
        Band band = physics.band();
        homeGhz = band.offsetGhz(request.centerThz());
        centerGhz = homeGhz;
        double floor = band.lowGhz();
        double ceiling = band.highGhz();
        double insideGhz = Math.max(floor, Math.min(ceiling, centerGhz));
        for (int fibre : lightpaths.get(0).route) {
            for (FrequencyRange range : physics.topology().link(fibre).reserved()) {
                double fromGhz = band.offsetGhz(range.fromThz());
                double toGhz = band.offsetGhz(range.toThz());
                boolean below = toGhz < band.highGhz() && (fromGhz <= band.lowGhz() || fromGhz + toGhz < 2 * insideGhz);
                floor = below ? Math.max(floor, toGhz) : floor;
                ceiling = below ? ceiling : Math.min(ceiling, fromGhz);
            }
        }
        floorGhz = floor;
        ceilingGhz = ceiling;
        ModeOption best = findOptions(physics, options, lightpaths, pinned ? request.mode() : null);
        ModeOption priced = priced();
        if (replanning && priced != null) {
            options.removeIf(other -> other.logSnr() > priced.logSnr());
        }
        option = options.isEmpty() ? best : options.get(0);
    }

    /** Fills in the options, and returns the mode with the most margin, whether or not it reaches. */
    private static ModeOption findOptions(
            Physics physics, List<ModeOption> options, List<DirectedLightpath> lightpaths, @Nullable String only) {
        ModeOption nearest = null;
        double bestMargin = Double.NEGATIVE_INFINITY;
        for (Mode mode : physics.transponder().modes()) {
            if ((only == null || only.equals(mode.name())) && carries(physics.transponder(), mode, lightpaths)) {
                ModeOption candidate = ModeOption.of(physics, mode, lightpaths);
                double margin = logMarginAlone(physics, candidate, lightpaths);
                if (margin >= 0) {
                    options.add(candidate);
                }
                if (nearest == null || margin > bestMargin) {
                    nearest = candidate;
                    bestMargin = margin;
                }
            }
        }
        if (nearest == null) {
            Request request = lightpaths.get(0).request;
            throw new IllegalArgumentException(request.id() + ": no allowed mode carries its load");
        }
        options.sort(ModeOption.CHEAPEST_FIRST);
        return nearest;
    }

    private static boolean carries(Transponder transponder, Mode mode, List<DirectedLightpath> lightpaths) {
        boolean carries = true;
        for (DirectedLightpath lightpath : lightpaths) {
            carries &= lightpath.request.gbps() <= transponder.capacityGbps(mode) + Transponder.SLACK_GBPS;
        }
        return carries;
    }

    /** The natural logarithm of the worst lightpath's SNR margin with no neighbours and the best power. */
    static double logMarginAlone(Physics physics, ModeOption option, List<DirectedLightpath> lightpaths) {
        double margin = Double.POSITIVE_INFINITY;
        for (DirectedLightpath lightpath : lightpaths) {
            double noise =
                    physics.noiseAlone(lightpath.route, option.signal(lightpath).widthGhz());
            margin = Math.min(margin, lightpath.logSnr(noise) - option.logSnr());
        }
        return margin;
    }

    /** The mode that RGO priced, unless it is out of reach. */
    @Nullable
    ModeOption priced() {
        for (ModeOption candidate : options) {
            if (candidate.mode().name().equals(request.mode())) {
                return candidate;
            }
        }
        return null;
    }

    ModeOption option() {
        return option;
    }

    /** Changes mode, keeping the lightpaths' densities as far as the launch rules allow. */
    void choose(ModeOption chosen) {
        option = chosen;
        for (DirectedLightpath lightpath : lightpaths) {
            if (!lightpath.held) {
                lightpath.widthGhz = chosen.signal(lightpath).widthGhz();
                lightpath.launch(lightpath.densityMwPerGhz);
            }
        }
    }

    boolean dark() {
        return fault != null;
    }

    /** Whether its mode and centre may change. */
    boolean movable() {
        return !pinned && !lightpaths.get(0).held && !lightpaths.get(lightpaths.size() - 1).held;
    }

    /** The higher, the later it is left dark: pinned and unchanged, pinned, lit, new. */
    int standing() {
        if (!pinned) {
            return request.lit() == null ? 0 : 1;
        }
        boolean grown = false;
        for (DirectedLightpath lightpath : lightpaths) {
            TpaResult.Setting lit = lightpath.request.lit();
            grown |= lit == null || lightpath.signal().subcarriers() > lit.subcarriers();
        }
        return grown ? 2 : 3;
    }
}
