package io.wattpath.events;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A network's memory of the events that it has taken.
 *
 * @param ids of the latest events that had one, oldest first
 * @param movedOffsets for each partition that events were moved from, the offset of the last
 * @param movedAt likewise, its timestamp, which still grows when offsets start again
 */
public record SeenEvents(
        List<String> ids,
        Map<Integer, Long> movedOffsets,
        @Nullable Map<Integer, Instant> movedAt) {
    static final int IDS_KEPT = 256;
    static final SeenEvents NONE = new SeenEvents(List.of(), Map.of(), null);

    public SeenEvents {
        ids = List.copyOf(ids);
        movedOffsets = Collections.unmodifiableMap(new TreeMap<>(movedOffsets));
        movedAt = movedAt == null || movedAt.isEmpty() ? null : Collections.unmodifiableMap(new TreeMap<>(movedAt));
    }

    boolean contains(NetworkEvent event) {
        NetworkEvent.Position from = event.movedFrom();
        return (event.id() != null && ids.contains(event.id())) || (from != null && wasMoved(from));
    }

    private boolean wasMoved(NetworkEvent.Position from) {
        Instant last = movedAt == null ? null : movedAt.get(from.partition());
        return (last == null || from.at() == null || from.at().equals(last))
                ? from.offset() <= movedOffsets.getOrDefault(from.partition(), -1L)
                : from.at().isBefore(last);
    }

    SeenEvents with(NetworkEvent event) {
        NetworkEvent.Position from = event.movedFrom();
        if (event.id() == null && from == null) {
            return this;
        }
        List<String> newIds = new ArrayList<>(ids);
        if (event.id() != null) {
            newIds.add(event.id());
        }
        Map<Integer, Long> newOffsets = new TreeMap<>(movedOffsets);
        Map<Integer, Instant> newTimes = new TreeMap<>(movedAt == null ? Map.of() : movedAt);
        if (from != null) {
            newOffsets.put(from.partition(), from.offset());
            newTimes.compute(from.partition(), (partition, earlier) -> from.at());
        }
        return new SeenEvents(
                newIds.subList(Math.max(0, newIds.size() - IDS_KEPT), newIds.size()), newOffsets, newTimes);
    }
}
