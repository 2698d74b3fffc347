package io.wattpath.rgo.jobs;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.tpa.Components;
import io.wattpath.planner.tpa.TpaJob;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Splits a job into a few of like cost. Workers solve each independent part by itself, so packing changes no result. */
final class JobPacking {
    /** With fewer lightpaths than this, a job's trip through Kafka costs more than solving it. */
    static final int SMALLEST_JOB = 32;

    private JobPacking() {}

    private static final class Bin {
        final Set<Link> links = new LinkedHashSet<>();
        final List<TpaJob.Request> lightpaths = new ArrayList<>();
        double cost;
    }

    /** Largest part first, each into the cheapest job so far. A job with no lightpaths gives none. */
    static List<TpaJob> pack(TpaJob job, int mostJobs) {
        List<TpaJob> parts = new ArrayList<>(Components.split(job));
        parts.sort(Comparator.comparingDouble(JobPacking::cost).reversed());
        int wanted = Math.max(1, Math.min(mostJobs, job.lightpaths().size() / SMALLEST_JOB));
        List<Bin> bins =
                Stream.generate(Bin::new).limit(Math.min(wanted, parts.size())).toList();
        for (TpaJob part : parts) {
            Bin cheapest = Collections.min(bins, Comparator.comparingDouble(bin -> bin.cost));
            cheapest.links.addAll(part.links());
            cheapest.lightpaths.addAll(part.lightpaths());
            cheapest.cost += cost(part);
        }
        return bins.stream()
                .map(bin -> job.part(List.copyOf(bin.links), bin.lightpaths))
                .toList();
    }

    /** A sparse factorisation grows faster than its size, and slower than its square. */
    private static double cost(TpaJob part) {
        return Math.pow(part.lightpaths().size(), 1.5);
    }
}
