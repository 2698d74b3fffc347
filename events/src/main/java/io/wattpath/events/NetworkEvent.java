package io.wattpath.events;

import com.fasterxml.jackson.annotation.JsonIgnore;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A change to a network, on {@link Topic#EVENTS}. The record's key says which network, and its timestamp when. Each kind
 * is written flat, with its {@link Type} and the fields of its {@link Envelope}, and is read through {@link EventFields}.
 */
@JsonDeserialize(converter = EventFields.ToEvent.class)
@JsonPropertyOrder({
    "formatVersion",
    "type",
    "id",
    "by",
    "scenario",
    "options",
    "demands",
    "links",
    "movedFrom",
    "allDemands",
    "edit",
    "sentAt",
    "measuredAt"
})
public sealed interface NetworkEvent extends Versioned {
    /** The most characters in {@code id} and in {@code by}. */
    int TEXT_LENGTH = 256;

    /** The name of each kind, in records and in metrics. */
    enum Type {
        REPLACE,
        TRAFFIC,
        LINKS,
        DELETE,
        OPTIMISE,
        DEMANDS,
        EDIT;

        /** The first version whose readers know this type. */
        int formatVersion() {
            return this == DEMANDS || this == EDIT ? 2 : 1;
        }
    }

    /** A place on the events topic. Offsets start again if it loses its log, so {@code at} says when it was written. */
    record Position(int partition, long offset, @Nullable Instant at) {
        public Position(int partition, long offset) {
            this(partition, offset, null);
        }
    }

    /** Creates the network, or replaces its scenario. */
    record Replace(Scenario scenario, @Nullable NetworkOptions options, Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.REPLACE;
        }

        @Override
        public Scenario applyTo(Supplier<Scenario> existing) {
            return scenario;
        }

        @Override
        public boolean mayCut() {
            return scenario.links().stream().anyMatch(Link::down);
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Replace(scenario, options, value);
        }
    }

    /** Sets absolute rates. */
    record Traffic(List<RateChange> demands, Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.TRAFFIC;
        }

        @Override
        public Scenario applyTo(Supplier<Scenario> existing) {
            return existing.get().withTraffic(demands);
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Traffic(demands, value);
        }
    }

    /** Takes links out of service or puts them back. */
    record Links(List<LinkChange> links, Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.LINKS;
        }

        @Override
        public Scenario applyTo(Supplier<Scenario> existing) {
            return existing.get().withLinkChanges(links);
        }

        @Override
        public boolean mayCut() {
            return links.stream().anyMatch(LinkChange::down);
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Links(links, value);
        }
    }

    /** Deletes the network, if there is one. */
    record Delete(Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.DELETE;
        }

        @Override
        public @Nullable Scenario applyTo(Supplier<Scenario> existing) {
            return null;
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Delete(value);
        }
    }

    /** Plans as if nothing were lit. */
    record Optimise(@Nullable NetworkOptions options, Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.OPTIMISE;
        }

        @Override
        public Scenario applyTo(Supplier<Scenario> existing) {
            return existing.get();
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Optimise(options, value);
        }
    }

    /** Replaces all demands, with their rules. */
    record Demands(List<Demand> allDemands, Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.DEMANDS;
        }

        @Override
        public Scenario applyTo(Supplier<Scenario> existing) {
            return existing.get().withDemands(allDemands);
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Demands(allDemands, value);
        }
    }

    /** Adds, changes or removes links, and sets parameters, rates and protection, all or none. */
    record Edit(
            NetworkEdit edit,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<RateChange> demands,
            Envelope envelope) implements NetworkEvent {
        @Override
        public Type type() {
            return Type.EDIT;
        }

        @Override
        public Scenario applyTo(Supplier<Scenario> existing) {
            return edit.protect(edit.applyTo(existing.get()).withTraffic(demands));
        }

        @Override
        public int formatVersion() {
            return Math.max(type().formatVersion(), edit.formatVersion());
        }

        @Override
        public boolean mayCut() {
            return edit.links().stream().anyMatch(link -> link.has("down"));
        }

        @Override
        public NetworkEvent with(Envelope value) {
            return new Edit(edit, demands, value);
        }
    }

    static Replace replace(Scenario scenario, @Nullable NetworkOptions options) {
        return new Replace(scenario, options, Envelope.EMPTY);
    }

    static Traffic traffic(List<RateChange> demands) {
        return new Traffic(List.copyOf(demands), Envelope.EMPTY);
    }

    static Links linkChanges(List<LinkChange> links) {
        return new Links(List.copyOf(links), Envelope.EMPTY);
    }

    static Delete delete() {
        return new Delete(Envelope.EMPTY);
    }

    static Optimise optimise(@Nullable NetworkOptions options) {
        return new Optimise(options, Envelope.EMPTY);
    }

    static Demands replaceDemands(List<Demand> demands) {
        return new Demands(List.copyOf(demands), Envelope.EMPTY);
    }

    static Edit edit(NetworkEdit edit, List<RateChange> rates) {
        return new Edit(edit, List.copyOf(rates), Envelope.EMPTY);
    }

    @JsonProperty
    Type type();

    @JsonIgnore
    Envelope envelope();

    NetworkEvent with(Envelope value);

    /**
     * The network's scenario after this event; null if it then has none.
     *
     * @param existing throws if there is no network
     * @throws InvalidInputException if the event does not fit
     */
    @Nullable
    Scenario applyTo(Supplier<Scenario> existing);

    /** How to plan from now on; null where the network keeps the options that it has. */
    default @Nullable NetworkOptions options() {
        return null;
    }

    /** Whether it names any link as down. */
    default boolean mayCut() {
        return false;
    }

    @Override
    default int formatVersion() {
        return Math.max(type().formatVersion(), Versioned.super.formatVersion());
    }

    @JsonProperty
    default @Nullable String id() {
        return envelope().id();
    }

    @JsonProperty
    default @Nullable String by() {
        return envelope().by();
    }

    @JsonProperty
    default @Nullable Position movedFrom() {
        return envelope().movedFrom();
    }

    @JsonProperty
    default @Nullable Instant sentAt() {
        return envelope().sentAt();
    }

    @JsonProperty
    default @Nullable Instant measuredAt() {
        return envelope().measuredAt();
    }

    default NetworkEvent withId(@Nullable String value) {
        return with(new Envelope(value, by(), movedFrom(), sentAt(), measuredAt()));
    }

    default NetworkEvent withBy(@Nullable String value) {
        return with(new Envelope(id(), value, movedFrom(), sentAt(), measuredAt()));
    }

    default NetworkEvent withMovedFrom(Position value) {
        return with(new Envelope(id(), by(), value, sentAt(), measuredAt()));
    }

    default NetworkEvent withSentAt(Instant value) {
        return with(new Envelope(id(), by(), movedFrom(), value, measuredAt()));
    }

    default NetworkEvent withMeasuredAt(@Nullable Instant value) {
        return with(new Envelope(id(), by(), movedFrom(), sentAt(), value));
    }
}
