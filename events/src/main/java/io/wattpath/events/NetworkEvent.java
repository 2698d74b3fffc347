package io.wattpath.events;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change to a network, on {@link Topic#EVENTS}. The record's key says which network, and its timestamp when.
 *
 * @param id chosen by the sender; an event with the id of a recent one changes nothing
 * @param by who made the change
 * @param options for {@code REPLACE} and {@code OPTIMISE}; without them the network keeps those that it has
 * @param allDemands for {@code DEMANDS}
 * @param sentAt by the sender's clock. It tells this event from all others in a copy of the log
 * @param measuredAt when a live feed measured the traffic that the rates rest on
 * @param movedFrom where the event first was, if it had to be moved to its network's home partition
 */
public record NetworkEvent(
        Type type,
        @Nullable String id,
        @Nullable String by,
        @Nullable Scenario scenario,
        @Nullable NetworkOptions options,
        @Nullable List<RateChange> demands,

        @JsonSerialize(contentConverter = StatedLink.Write.class)
        @JsonDeserialize(contentConverter = StatedLink.Read.class)
        @Nullable
        List<LinkChange> links,

        @Nullable Position movedFrom,
        @Nullable List<Demand> allDemands,
        @Nullable NetworkEdit edit,
        @Nullable Instant sentAt,
        @Nullable Instant measuredAt)
        implements Versioned {
    /** The most characters in {@code id} and in {@code by}. */
    public static final int TEXT_LENGTH = 256;

    /** What an event does. */
    public enum Type {
        /** Creates the network, or replaces its scenario. */
        REPLACE,
        /** Sets absolute rates. */
        TRAFFIC,
        /** Takes links out of service or puts them back. */
        LINKS,
        DELETE,
        /** Plans as if nothing were lit. */
        OPTIMISE,
        /** Replaces all demands, with their rules. */
        DEMANDS,
        /** Adds, changes or removes links, and sets parameters and rates, all or none. */
        EDIT;

        /** The first version whose readers know this type. */
        int formatVersion() {
            return this == DEMANDS || this == EDIT ? 2 : 1;
        }
    }

    /** A place on the events topic. Offsets start again if it loses its log, so {@code at} says when it was written. */
    public record Position(
            int partition, long offset, @Nullable Instant at) {
        public Position(int partition, long offset) {
            this(partition, offset, null);
        }
    }

    public NetworkEvent {
        switch (Records.required("type", type)) {
            case REPLACE -> Records.required("scenario", scenario);
            case TRAFFIC -> demands = entries("demands", demands);
            case LINKS -> links = entries("links", links);
            case DEMANDS -> allDemands = entries("allDemands", allDemands);
            case EDIT -> {
                Records.required("edit", edit);
                demands = demands == null ? null : entries("demands", demands);
            }
            case DELETE, OPTIMISE -> {}
        }
        checkLength("id", id);
        checkLength("by", by);
    }

    public static NetworkEvent replace(Scenario scenario, @Nullable NetworkOptions options) {
        return new NetworkEvent(Type.REPLACE, null, null, scenario, options, null, null, null, null, null, null, null);
    }

    public static NetworkEvent traffic(List<RateChange> demands) {
        return new NetworkEvent(Type.TRAFFIC, null, null, null, null, demands, null, null, null, null, null, null);
    }

    public static NetworkEvent linkChanges(List<LinkChange> links) {
        return new NetworkEvent(Type.LINKS, null, null, null, null, null, links, null, null, null, null, null);
    }

    public static NetworkEvent delete() {
        return new NetworkEvent(Type.DELETE, null, null, null, null, null, null, null, null, null, null, null);
    }

    public static NetworkEvent optimise(@Nullable NetworkOptions options) {
        return new NetworkEvent(Type.OPTIMISE, null, null, null, options, null, null, null, null, null, null, null);
    }

    public static NetworkEvent replaceDemands(List<Demand> demands) {
        return new NetworkEvent(Type.DEMANDS, null, null, null, null, null, null, null, demands, null, null, null);
    }

    public static NetworkEvent edit(NetworkEdit edit, List<RateChange> rates) {
        return new NetworkEvent(
                Type.EDIT, null, null, null, null, rates.isEmpty() ? null : rates, null, null, null, edit, null, null);
    }

    @Override
    public int formatVersion() {
        return Math.max(type.formatVersion(), Versioned.super.formatVersion());
    }

    public NetworkEvent withSentAt(Instant value) {
        return new NetworkEvent(
                type, id, by, scenario, options, demands, links, movedFrom, allDemands, edit, value, measuredAt);
    }

    public NetworkEvent withMeasuredAt(@Nullable Instant value) {
        return new NetworkEvent(
                type, id, by, scenario, options, demands, links, movedFrom, allDemands, edit, sentAt, value);
    }

    public NetworkEvent withId(@Nullable String value) {
        return new NetworkEvent(
                type, value, by, scenario, options, demands, links, movedFrom, allDemands, edit, sentAt, measuredAt);
    }

    public NetworkEvent withBy(@Nullable String value) {
        return new NetworkEvent(
                type, id, value, scenario, options, demands, links, movedFrom, allDemands, edit, sentAt, measuredAt);
    }

    public NetworkEvent withMovedFrom(Position value) {
        return new NetworkEvent(
                type, id, by, scenario, options, demands, links, value, allDemands, edit, sentAt, measuredAt);
    }

    private static <T> List<T> entries(String field, @Nullable List<T> given) {
        List<T> list = Records.required(field, given);
        for (int i = 0; i < list.size(); i++) {
            Records.required(field + "[" + i + "]", list.get(i));
        }
        return List.copyOf(list);
    }

    private static void checkLength(String field, @Nullable String text) {
        if (text != null && text.length() > TEXT_LENGTH) {
            throw new InvalidInputException(field, "has " + text.length() + " characters; the limit is " + TEXT_LENGTH);
        }
    }
}
