package io.wattpath.events;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Scenario;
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
        @Nullable String changedBy)
        implements Versioned {
    private static final int REJECTIONS_KEPT = 20;

    public NetworkState {
        rejections = List.copyOf(rejections);
    }

    /** The state before any event. */
    public static NetworkState absent(String network) {
        return new NetworkState(network, 0, 0, 0, 0, null, NetworkOptions.DEFAULT, 0, List.of(), SeenEvents.NONE, null);
    }

    public boolean exists() {
        return scenario != null;
    }

    /** The state after a record of the log. One that is already covered changes nothing, and a bad one is rejected. */
    public NetworkState apply(LoggedEvent logged) {
        if (logged.revision() <= revision) {
            return this;
        }
        NetworkEvent event = logged.event();
        if (event == null) {
            return reject(logged, String.valueOf(logged.fault()));
        }
        try {
            return accept(event, logged.revision());
        } catch (InvalidInputException e) {
            return reject(logged, String.valueOf(e.getMessage()));
        }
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
                    changedBy);
        }
        Scenario after = scenarioAfter(event);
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
                    event.by());
        }
        boolean optimise = event.type() == NetworkEvent.Type.OPTIMISE;
        boolean setsOptions = optimise || event.type() == NetworkEvent.Type.REPLACE;
        NetworkOptions wanted = setsOptions ? Objects.requireNonNullElse(event.options(), options) : options;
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
                event.by());
    }

    /** The state that has passed over a record, and says why. */
    public NetworkState reject(LoggedEvent logged, String cause) {
        NetworkEvent event = logged.event();
        List<Rejection> latest = new ArrayList<>(
                rejections.subList(Math.max(0, rejections.size() - REJECTIONS_KEPT + 1), rejections.size()));
        latest.add(new Rejection(logged.revision(), logged.at(), event == null ? null : event.by(), cause));
        return new NetworkState(
                network,
                logged.revision(),
                acceptedRevision,
                createdRevision,
                afreshRevision,
                scenario,
                options,
                deadLetters + 1,
                latest,
                seen,
                changedBy);
    }

    private @Nullable Scenario scenarioAfter(NetworkEvent event) {
        return switch (event.type()) {
            case REPLACE -> event.scenario();
            case TRAFFIC -> existing().withTraffic(Objects.requireNonNull(event.demands()));
            case LINKS -> existing().withLinkChanges(Objects.requireNonNull(event.links()));
            case OPTIMISE -> existing();
            case DELETE -> null;
        };
    }

    private Scenario existing() {
        if (scenario == null) {
            throw new InvalidInputException("", "there is no network \"" + network + "\"");
        }
        return scenario;
    }
}
