package io.wattpath.events;

import static io.wattpath.events.Records.required;

import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.util.StdConverter;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event as any producer may have written it, before its type says which fields it needs. */
record EventFields(
        NetworkEvent.@Nullable Type type,
        @Nullable String id,
        @Nullable String by,
        @Nullable Scenario scenario,
        @Nullable NetworkOptions options,
        @Nullable List<RateChange> demands,

        @JsonDeserialize(contentConverter = StatedLink.Read.class) @Nullable
        List<LinkChange> links,

        NetworkEvent.@Nullable Position movedFrom,
        @Nullable List<Demand> allDemands,
        @Nullable NetworkEdit edit,
        @Nullable Instant sentAt,
        @Nullable Instant measuredAt) {
    static final class ToEvent extends StdConverter<EventFields, NetworkEvent> {
        @Override
        public NetworkEvent convert(EventFields fields) {
            return fields.event();
        }
    }

    private NetworkEvent event() {
        NetworkEvent event = switch (required("type", type)) {
            case REPLACE -> NetworkEvent.replace(required("scenario", scenario), options);
            case TRAFFIC -> NetworkEvent.traffic(entries("demands", demands));
            case LINKS -> NetworkEvent.linkChanges(entries("links", links));
            case DELETE -> NetworkEvent.delete();
            case OPTIMISE -> NetworkEvent.optimise(options);
            case DEMANDS -> NetworkEvent.replaceDemands(entries("allDemands", allDemands));
            case EDIT ->
                NetworkEvent.edit(required("edit", edit), demands == null ? List.of() : entries("demands", demands));
        };
        return event.with(new Envelope(id, by, movedFrom, sentAt, measuredAt));
    }

    private static <T> List<T> entries(String field, @Nullable List<T> given) {
        List<T> list = required(field, given);
        for (int i = 0; i < list.size(); i++) {
            required(field + "[" + i + "]", list.get(i));
        }
        return list;
    }
}
