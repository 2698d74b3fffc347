package io.wattpath.planner.network;

/** The IGP metric of the bundle from one node to another. It serves both ways unless the other is listed too. */
public record Metric(String from, String to, int metric) {
    /** The widest that IS-IS has. */
    private static final int HIGHEST = 16_777_215;

    public Metric {
        Problems problems = new Problems().range("metric", (double) metric, 1, HIGHEST);
        if (from.equals(to)) {
            problems.add("to", "a metric cannot lead from \"" + from + "\" to itself");
        }
        problems.throwIfAny();
    }
}
