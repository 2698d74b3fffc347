package io.wattpath.planner.audit;

import io.wattpath.planner.lightpath.ResolvedLightpath;
import io.wattpath.planner.physics.OpticalPath;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A one-way lightpath of the lit network, or one that an action would set up. Compared by identity. */
final class AuditedLightpath {
    final int[] route;
    final OpticalPath path;
    final int from;
    final int to;
    final double km;

    /** Null if it is not lit yet. */
    final @Nullable LitSetting setting;

    /** The chains that ride it, each with the place of this leg. */
    final List<Chain.Leg> riders = new ArrayList<>();

    /** Empty until the action that sets it up is accepted. */
    String id;

    /** Only under duplex. */
    @Nullable
    AuditedLightpath twin;

    double gbps;

    /** Load that the operator states, and that no demand explains. It keeps its room. */
    double unknownGbps;

    boolean pinned;
    boolean faulty;
    boolean shortOfMargin;

    /** How a lightpath is tuned. */
    record LitSetting(Signal signal, double centerThz, double launchDbm) {
        /** Whether going from one to the other takes the signal down. */
        boolean retunes(LitSetting other) {
            return !signal.mode().equals(other.signal.mode()) || centerThz != other.centerThz;
        }
    }

    AuditedLightpath(String id, int[] route, @Nullable LitSetting setting, Physics physics) {
        this.id = id;
        this.route = route;
        this.setting = setting;
        path = physics.path(route);
        from = physics.topology().tail(route[0]);
        to = physics.topology().otherEnd(route, from);
        km = physics.topology().km(route);
    }

    LitSetting lit() {
        return Objects.requireNonNull(setting, id);
    }

    double capacityGbps() {
        return setting == null ? 0 : setting.signal().capacityGbps();
    }

    /** Itself and its twin, which change together. */
    List<AuditedLightpath> pair() {
        return twin == null ? List.of(this) : List.of(this, twin);
    }

    List<Integer> routeKey() {
        return IntStream.of(route).boxed().toList();
    }

    ResolvedLightpath as(Physics physics, LitSetting wanted, double loadGbps) {
        return ResolvedLightpath.of(
                physics, id, route, loadGbps, wanted.signal(), wanted.centerThz(), wanted.launchDbm());
    }
}
