package io.wattpath.events;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A network's memory of the events that it has taken.
 *
 * @param ids of the latest events that had one, oldest first
 * @param movedOffsets for each partition that events were moved from, the offset of the last
 */
public record SeenEvents(List<String> ids, Map<Integer, Long> movedOffsets) {
    static final int IDS_KEPT = 256;
    static final SeenEvents NONE = new SeenEvents(List.of(), Map.of());

    public SeenEvents {
        ids = List.copyOf(ids);
        movedOffsets = Collections.unmodifiableMap(new TreeMap<>(movedOffsets));
    }

    boolean contains(NetworkEvent event) {
        NetworkEvent.Position from = event.movedFrom();
        return (event.id() != null && ids.contains(event.id()))
                || (from != null && from.offset() <= movedOffsets.getOrDefault(from.partition(), -1L));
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
        if (from != null) {
            newOffsets.put(from.partition(), from.offset());
        }
        return new SeenEvents(newIds.subList(Math.max(0, newIds.size() - IDS_KEPT), newIds.size()), newOffsets);
    }
}
