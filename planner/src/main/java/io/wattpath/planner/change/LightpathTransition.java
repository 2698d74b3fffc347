package io.wattpath.planner.change;

import io.wattpath.planner.check.Tolerance;
import io.wattpath.planner.plan.Change;
import io.wattpath.planner.plan.Change.Action;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A lightpath on its way from one setting to another. Either may be absent. */
final class LightpathTransition extends Task {
    private final String id;
    private final @Nullable LightpathState before;
    private final @Nullable LightpathState after;
    private final @Nullable Action action;
    private final Equipment equipment;
    private final List<ChainLoad> legs = new ArrayList<>();
    private @Nullable LightpathState now;
    private @Nullable LightpathTransition namesake;

    LightpathTransition(
            String id, @Nullable LightpathState before, @Nullable LightpathState after, Equipment equipment) {
        this.id = id;
        this.before = before;
        this.after = after;
        this.equipment = equipment;
        action = actionFor(before, after);
        now = before;
    }

    private static @Nullable Action actionFor(@Nullable LightpathState before, @Nullable LightpathState after) {
        if (before == null || after == null) {
            return before == null ? Action.SET_UP : Action.TEAR_DOWN;
        }
        if (!before.sameTuning(after)) {
            return Action.RETUNE;
        }
        if (!Objects.equals(before.path().subcarriers(), after.path().subcarriers())) {
            return Action.RESIZE;
        }
        return before.launch().equals(after.launch()) ? null : Action.TRIM_POWER;
    }

    /** Makes this set-up the second half of a retune, whose first half clears the id at other end nodes. */
    void takeIdFrom(LightpathTransition earlier) {
        namesake = earlier;
    }

    String id() {
        return id;
    }

    boolean does(Action wanted) {
        return action == wanted;
    }

    boolean changes() {
        return action != null;
    }

    boolean louder() {
        return before != null
                && after != null
                && after.path().launchDbm() > before.path().launchDbm();
    }

    /** The setting that it has at this point of the change; null while it is switched off. */
    @Nullable
    LightpathState now() {
        return now;
    }

    boolean working() {
        return now != null && now.intact();
    }

    void add(ChainLoad leg) {
        legs.add(leg);
    }

    /** What must happen before {@code mover} may put so much more traffic on this lightpath. */
    Optional<Task> obstacleTo(FlowTransition mover, double moreGbps) {
        boolean pending = changes() && !done();
        if (now == null || (pending && does(Action.RETUNE))) {
            return Optional.of(this);
        }
        if (loadGbps() + moreGbps <= now.capacityGbps() + Tolerance.GBPS) {
            return Optional.empty();
        }
        boolean willGrow = pending && after != null && after.capacityGbps() > now.capacityGbps();
        return willGrow ? Optional.of(this) : leaver(mover);
    }

    @Override
    Optional<Task> obstacle() {
        boolean mustEmpty = after == null || does(Action.RETUNE) || loadGbps() > after.capacityGbps() + Tolerance.GBPS;
        Optional<Task> leaver = mustEmpty ? leaver(null) : Optional.empty();
        if (leaver.isPresent() || after == null) {
            return leaver;
        }
        if (namesake != null && !namesake.done()) {
            return Optional.of(namesake);
        }
        Optional<Task> inTheWay = equipment.inSpectrum(this, after);
        return inTheWay.isEmpty() && before == null ? equipment.onTransponders(after) : inTheWay;
    }

    @Override
    boolean holds() {
        return now != null && after != null;
    }

    @Override
    double flowingGbps() {
        return legs.stream().mapToDouble(ChainLoad::flowingGbps).sum();
    }

    @Override
    Change.Step giveWay() {
        boolean interrupts = flowingGbps() > 0;
        now = null;
        return new Change.Step(Action.TEAR_DOWN, id, "switch off until its new spectrum is free", interrupts);
    }

    @Override
    Change.Step perform() {
        Action done = Objects.requireNonNull(action);
        boolean interrupts = (done == Action.RETUNE || done == Action.TEAR_DOWN) && flowingGbps() > 0;
        String detail = detail();
        if (before == null || after == null) {
            equipment.count(Objects.requireNonNullElse(before, after), before == null ? 1 : -1);
        }
        now = after;
        return new Change.Step(namesake == null ? done : Action.RETUNE, id, detail, interrupts);
    }

    private String detail() {
        if (before == null || after == null) {
            return Objects.requireNonNullElse(before, after).describe();
        }
        if (does(Action.RETUNE)) {
            return "from " + before.describe() + " to " + after.describe();
        }
        return does(Action.RESIZE)
                ? "from " + before.path().subcarriers() + " to " + after.path().subcarriers() + " sub-carriers, at "
                        + after.launch()
                : "from " + before.launch() + " to " + after.launch();
    }

    private double loadGbps() {
        return legs.stream().mapToDouble(ChainLoad::nowGbps).sum();
    }

    /** A move that has yet to take traffic off this lightpath. */
    private Optional<Task> leaver(@Nullable FlowTransition except) {
        return legs.stream()
                .filter(leg -> leg.surplusGbps() > 0 && leg.move() != except)
                .<Task>map(ChainLoad::move)
                .findFirst();
    }
}
