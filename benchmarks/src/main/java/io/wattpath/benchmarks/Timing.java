package io.wattpath.benchmarks;

import java.util.Arrays;

/** Wall-clock timing of work that is too long for JMH to be worth it. */
final class Timing {
    private static final long WARM_UP_NANOS = 2_000_000_000;
    private static final int RUNS = 5;

    private Timing() {}

    /** The median of five runs, after two seconds of the same work. */
    static double warmMs(Runnable work) {
        long start = System.nanoTime();
        do {
            work.run();
        } while (System.nanoTime() - start < WARM_UP_NANOS);
        double[] ms = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long before = System.nanoTime();
            work.run();
            ms[run] = (System.nanoTime() - before) / 1e6;
        }
        Arrays.sort(ms);
        return ms[RUNS / 2];
    }
}
