package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A network after all of its events up to {@code revision}; the value on {@link Topic#NETWORKS}. A deleted network
 * keeps a state with no scenario, so that reading its old events again cannot bring it back.
 *
 * @param acceptedRevision of the last event that was not rejected; a plan covers the network once it has reached this
 * @param createdRevision of the event that created the network; plans and history from before belong to a deleted one
 * @param afreshRevision of the last event that asked for planning afresh, or changed the options
 * @param deadLetters how many events were rejected since the network was created
 * @param rejections the latest of those, oldest first
 * @param changedBy who made the last event that changed it, if that said so
 * @param seen what tells a repeated event from a new one
 * @param log null before the first event, and in the first release's records
 * @param measuredAt of the last event that had one: how fresh the traffic from a live feed is
 */
public record NetworkState(
        String network,
        long revision,
        long acceptedRevision,
        long createdRevision,
        long afreshRevision,
        @Nullable Scenario scenario,
        NetworkOptions options,
        long deadLetters,
        List<Rejection> rejections,
        SeenEvents seen,
        @Nullable String changedBy,
        @Nullable LogMark log,
        @Nullable Instant measuredAt)
        implements Versioned {
    private static final int REJECTIONS_KEPT = 20;

    public NetworkState {
        rejections = List.copyOf(rejections);
    }

    /** The state before any event. */
    public static NetworkState absent(String network) {
        return new NetworkState(
                network, 0, 0, 0, 0, null, NetworkOptions.DEFAULT, 0, List.of(), SeenEvents.NONE, null, null, null);
    }

    public boolean exists() {
        return scenario != null;
    }

    /** A reader of version 1 would number later events without the base, and pass them over. */
    @Override
    public int formatVersion() {
        return Math.max(revisionBase() > 0 ? 2 : 1, Versioned.super.formatVersion());
    }

    /** See {@link LogMark#revisionBase}. */
    public long revisionBase() {
        return log == null ? 0 : log.revisionBase();
    }

    /** The revision that the record at an offset of this network's home partition makes. */
    public long revisionAt(long offset) {
        return revisionBase() + LoggedEvent.revisionAt(offset);
    }

    /** Of the last record that this state covers; -1 if it covers none of the present log. */
    public long lastOffset() {
        return revision - revisionAt(0);
    }

    public boolean covers(long offset) {
        return offset <= lastOffset();
    }

    /** The state after a record of the log. One that is already covered changes nothing, and a bad one is rejected. */
    public NetworkState apply(LoggedEvent logged) {
        if (covers(logged.offset())) {
            return this;
        }
        NetworkEvent event = logged.event();
        if (event == null) {
            return reject(logged, String.valueOf(logged.fault()));
        }
        Instant appliedUntil = log == null ? null : log.appliedUntil();
        if (appliedUntil != null && event.sentAt() != null && event.sentAt().isBefore(appliedUntil)) {
            return reject(logged, "it was sent before " + appliedUntil + ", so it is a copy from a log that was lost");
        }
        try {
            return accept(event, revisionAt(logged.offset())).markedAt(logged.offset(), markOf(logged));
        } catch (InvalidInputException e) {
            return reject(logged, String.valueOf(e.getMessage()));
        }
    }

    /** The same network with another scenario, to plan for and not to publish. */
    public NetworkState withScenario(Scenario value) {
        return new NetworkState(
                network,
                revision,
                acceptedRevision,
                createdRevision,
                afreshRevision,
                value,
                options,
                deadLetters,
                rejections,
                seen,
                changedBy,
                log,
                measuredAt);
    }

    /** The same network, as covering the log up to an offset. */
    public NetworkState markedAt(long offset, LogMark mark) {
        return new NetworkState(
                network,
                mark.revisionBase() + LoggedEvent.revisionAt(offset),
                acceptedRevision,
                createdRevision,
                afreshRevision,
                scenario,
                options,
                deadLetters,
                rejections,
                seen,
                changedBy,
                mark,
                measuredAt);
    }

    /**
     * The state if an event became revision {@code next}.
     *
     * @throws InvalidInputException if the event does not fit this network
     */
    public NetworkState accept(NetworkEvent event, long next) {
        if (seen.contains(event)) {
            return new NetworkState(
                    network,
                    next,
                    next,
                    createdRevision,
                    afreshRevision,
                    scenario,
                    options,
                    deadLetters,
                    rejections,
                    seen,
                    changedBy,
                    log,
                    measuredAt);
        }
        Scenario after = event.applyTo(this::existing);
        if (after == null) {
            return new NetworkState(
                    network,
                    next,
                    next,
                    0,
                    0,
                    null,
                    NetworkOptions.DEFAULT,
                    0,
                    List.of(),
                    seen.with(event),
                    event.by(),
                    log,
                    null);
        }
        boolean optimise = event instanceof NetworkEvent.Optimise;
        NetworkOptions wanted = Objects.requireNonNullElse(event.options(), options);
        wanted.requireCanPlan(after);
        return new NetworkState(
                network,
                next,
                next,
                exists() ? createdRevision : next,
                optimise || !wanted.equals(options) ? next : afreshRevision,
                after,
                wanted,
                exists() ? deadLetters : 0,
                exists() ? rejections : List.of(),
                seen.with(event),
                event.by(),
                log,
                event.measuredAt() == null ? measuredAt : event.measuredAt());
    }

    /** The state that has passed over a record, and says why. */
    public NetworkState reject(LoggedEvent logged, String cause) {
        NetworkEvent event = logged.event();
        List<Rejection> latest = new ArrayList<>(
                rejections.subList(Math.max(0, rejections.size() - REJECTIONS_KEPT + 1), rejections.size()));
        latest.add(new Rejection(revisionAt(logged.offset()), logged.at(), event == null ? null : event.by(), cause));
        return new NetworkState(
                network,
                revisionAt(logged.offset()),
                acceptedRevision,
                createdRevision,
                afreshRevision,
                scenario,
                options,
                deadLetters + 1,
                latest,
                seen,
                changedBy,
                markOf(logged),
                measuredAt);
    }

    private LogMark markOf(LoggedEvent logged) {
        return new LogMark(revisionBase(), logged.at(), logged.digest(), log == null ? null : log.appliedUntil());
    }

    private Scenario existing() {
        if (scenario == null) {
            throw new InvalidInputException("", "there is no network \"" + network + "\"");
        }
        return scenario;
    }
}
