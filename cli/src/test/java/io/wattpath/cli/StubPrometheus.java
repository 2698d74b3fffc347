package io.wattpath.cli;

import io.wattpath.formats.json.Json;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ConcurrentSkipListMap;

/** A Prometheus whose clock a test moves. Its present is the last minute that it was given. */
final class StubPrometheus extends StubServer {
    static final long START_SECONDS = 1_767_571_200;

    /** Given, in order, in place of the next answers. */
    final Queue<Reply> faults = new ConcurrentLinkedQueue<>();

    private final NavigableMap<Long, List<String>> samples = new ConcurrentSkipListMap<>();

    /** Adds a minute with these series, each as {@code src dst tunnel value}. */
    void minute(String... series) {
        samples.put(samples.isEmpty() ? START_SECONDS : samples.lastKey() + 60, List.of(series));
    }

    void minutes(int count, String... series) {
        for (int i = 0; i < count; i++) {
            minute(series);
        }
    }

    @Override
    Reply answer(String path, Map<String, String> query, String body) throws IOException {
        Reply fault = faults.poll();
        if (fault != null) {
            return fault;
        }
        boolean range = path.endsWith("_range");
        long start = range ? Long.parseLong(query.get("start")) : samples.lastKey();
        long end = range ? Long.parseLong(query.get("end")) : start;
        Map<Map<String, String>, List<Object>> points = new LinkedHashMap<>();
        for (long time = start; time <= end; time += Long.parseLong(query.getOrDefault("step", "1"))) {
            for (String series : samples.getOrDefault(time, List.of())) {
                String[] words = series.split(" ", -1);
                points.computeIfAbsent(
                                Map.of("src", words[0], "dst", words[1], "tunnel", words[2]), key -> new ArrayList<>())
                        .add(List.of(time, words[3]));
            }
        }
        List<Object> result = new ArrayList<>();
        points.forEach((labels, values) ->
                result.add(Map.of("metric", labels, range ? "values" : "value", range ? values : values.get(0))));
        Map<String, Object> data = new HashMap<>(Map.of("resultType", range ? "matrix" : "vector", "result", result));
        return new Reply(200, Json.mapper().writeValueAsString(Map.of("status", "success", "data", data)));
    }
}
