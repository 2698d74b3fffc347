package io.wattpath.events;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A change to a network, on {@link Topic#EVENTS}. The record's key says which network, and its timestamp when.
 *
 * @param id chosen by the sender; an event with the id of a recent one changes nothing
 * @param by who made the change
 * @param options for {@code REPLACE} and {@code OPTIMISE}; without them the network keeps those that it has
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

        @Nullable Position movedFrom)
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
        OPTIMISE
    }

    /** A place on the events topic. */
    public record Position(int partition, long offset) {}

    public NetworkEvent {
        switch (Records.required("type", type)) {
            case REPLACE -> Records.required("scenario", scenario);
            case TRAFFIC -> demands = entries("demands", demands);
            case LINKS -> links = entries("links", links);
            case DELETE, OPTIMISE -> {}
        }
        checkLength("id", id);
        checkLength("by", by);
    }

    public static NetworkEvent replace(Scenario scenario, @Nullable NetworkOptions options) {
        return new NetworkEvent(Type.REPLACE, null, null, scenario, options, null, null, null);
    }

    public static NetworkEvent traffic(List<RateChange> demands) {
        return new NetworkEvent(Type.TRAFFIC, null, null, null, null, demands, null, null);
    }

    public static NetworkEvent linkChanges(List<LinkChange> links) {
        return new NetworkEvent(Type.LINKS, null, null, null, null, null, links, null);
    }

    public static NetworkEvent delete() {
        return new NetworkEvent(Type.DELETE, null, null, null, null, null, null, null);
    }

    public static NetworkEvent optimise(@Nullable NetworkOptions options) {
        return new NetworkEvent(Type.OPTIMISE, null, null, null, options, null, null, null);
    }

    public NetworkEvent withId(@Nullable String value) {
        return new NetworkEvent(type, value, by, scenario, options, demands, links, movedFrom);
    }

    public NetworkEvent withBy(@Nullable String value) {
        return new NetworkEvent(type, id, value, scenario, options, demands, links, movedFrom);
    }

    public NetworkEvent withMovedFrom(Position value) {
        return new NetworkEvent(type, id, by, scenario, options, demands, links, value);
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
