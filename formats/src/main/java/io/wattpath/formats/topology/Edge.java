package io.wattpath.formats.topology;

import io.wattpath.planner.network.Link;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A link, or one direction of one, as a file gives it. Its reader fills in what the file has. */
final class Edge {
    private static final double SAME_KM = 0.0015;
    private static final double SAME_DB_PER_KM = 1e-4;

    final int line;
    final String from;
    final String to;
    String id = "";

    @Nullable
    Double km;

    boolean oneWay;
    boolean down;
    boolean alwaysOn;
    List<Double> spansKm = List.of();

    @Nullable
    Double lossDbPerKm;

    final Set<String> riskGroups = new LinkedHashSet<>();

    Edge(int line, String from, String to) {
        this.line = line;
        this.from = from;
        this.to = to;
    }

    String ends() {
        return Link.defaultId(from, to);
    }

    /** The same for both directions. */
    String sortedEnds() {
        return from.compareTo(to) < 0 ? ends() : Link.defaultId(to, from);
    }

    /** Whether one link can stand for both. The order of spans does not change their noise. */
    boolean isLike(Edge other) {
        List<Double> spans = spansKm.stream().sorted().toList();
        List<Double> otherSpans = other.spansKm.stream().sorted().toList();
        return near(km, other.km, SAME_KM)
                && near(lossDbPerKm, other.lossDbPerKm, SAME_DB_PER_KM)
                && down == other.down
                && alwaysOn == other.alwaysOn
                && spans.size() == otherSpans.size()
                && IntStream.range(0, spans.size()).allMatch(i -> near(spans.get(i), otherSpans.get(i), SAME_KM));
    }

    private static boolean near(@Nullable Double first, @Nullable Double second, double tolerance) {
        return (first == null || second == null)
                ? Objects.equals(first, second)
                : Math.abs(first - second) <= tolerance;
    }
}
