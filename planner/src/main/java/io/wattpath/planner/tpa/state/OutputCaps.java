package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Physics;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The fibres whose amplifiers cap the sum of the launch powers, with the lightpaths that were lit when it was made. */
public final class OutputCaps {
    /** Powers are steered to this share of a cap, since files round them. */
    private static final double AIM = 1 - 2e-4;

    /** A capped fibre. */
    public record Cap(int fibre, List<DirectedLightpath> lightpaths) {}

    private final Physics physics;
    private final List<Cap> caps = new ArrayList<>();

    public OutputCaps(OrderedLightpaths ordered) {
        physics = ordered.physics;
        List<List<DirectedLightpath>> byFibre = ordered.lightpathsByFibre();
        for (int fibre = 0; fibre < byFibre.size(); fibre++) {
            if (Double.isFinite(physics.maxTotalMw(fibre))
                    && !byFibre.get(fibre).isEmpty()) {
                caps.add(new Cap(fibre, byFibre.get(fibre)));
            }
        }
    }

    public List<Cap> all() {
        return caps;
    }

    /** What the steerable lightpaths of a fibre may launch together, beside the others and a full load. */
    public double roomMw(Cap cap) {
        return AIM * physics.maxTotalMw(cap.fibre) - totalMw(cap, false);
    }

    private double totalMw(Cap cap, boolean withSteerable) {
        double mw = 0;
        double freeGhz = physics.parameters().bandGhz();
        for (DirectedLightpath lightpath : cap.lightpaths) {
            if (!lightpath.channel.dark()) {
                mw += withSteerable || !lightpath.steerable() ? lightpath.launchMw() : 0;
                freeGhz -= lightpath.occupiedGhz();
            }
        }
        return mw + physics.fillerMwPerGhz() * Math.max(0, freeGhz);
    }

    /** Turns the steerable lightpaths of each fibre down in proportion until they fit, where there is any room. */
    public void enforce() {
        for (Cap cap : caps) {
            double roomMw = roomMw(cap);
            double share = roomMw / (totalMw(cap, true) - totalMw(cap, false));
            if (roomMw > 0 && share < 1) {
                for (DirectedLightpath lightpath : cap.lightpaths) {
                    lightpath.densityMwPerGhz *= lightpath.steerable() ? share : 1;
                }
            }
        }
    }

    /** How far a fibre's most driven amplifier is past its cap; negative within it. */
    public double overdriveDb(Cap cap) {
        return Decibels.of(totalMw(cap, true) / physics.maxTotalMw(cap.fibre));
    }

    /** If a fibre is past its cap, the channel with the least claim to stay on it. Frozen ones are never named. */
    public Optional<Channel> surplus(Cap cap) {
        return overdriveDb(cap) <= 0
                ? Optional.empty()
                : cap.lightpaths.stream()
                        .map(lightpath -> lightpath.channel)
                        .filter(channel -> !channel.dark() && channel.standing != Channel.Standing.FROZEN)
                        .min(Comparator.comparing((Channel channel) -> channel.standing)
                                .thenComparingInt(channel -> -channel.index));
    }

    public boolean overdriven() {
        return caps.stream().anyMatch(cap -> surplus(cap).isPresent());
    }
}
