package io.wattpath.planner.tpa;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.TpaResult.Failure;
import io.wattpath.planner.tpa.TpaResult.Setting;
import io.wattpath.planner.tpa.TpaResult.Work;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jgrapht.alg.util.UnionFind;

/** Lightpaths interact only through a shared fibre or as twins, so a job falls into parts that solve apart. */
public final class Components {
    private Components() {}

    /** The independent parts, in the order of their first lightpaths, each with only the links that it uses. */
    public static List<TpaJob> split(TpaJob job) {
        UnionFind<String> joined = new UnionFind<>(new LinkedHashSet<>());
        job.lightpaths().forEach(request -> joined.addElement(request.id()));
        Map<List<String>, String> firstOnFibre = new HashMap<>();
        String previous = null;
        for (Request request : job.lightpaths()) {
            for (int hop = 0; hop < request.links().size(); hop++) {
                List<String> fibre =
                        List.of(request.links().get(hop), request.route().get(hop));
                String first = firstOnFibre.putIfAbsent(fibre, request.id());
                if (first != null) {
                    joined.union(first, request.id());
                }
            }
            if (previous != null && previous.equals(request.twin())) {
                joined.union(previous, request.id());
            }
            previous = request.id();
        }
        joinUnpinnedParts(job, joined);
        Map<String, List<Request>> parts = new LinkedHashMap<>();
        for (Request request : job.lightpaths()) {
            parts.computeIfAbsent(joined.find(request.id()), root -> new ArrayList<>())
                    .add(request);
        }
        Map<String, Link> links = new HashMap<>();
        job.links().forEach(link -> links.put(link.id(), link));
        List<TpaJob> jobs = new ArrayList<>();
        for (List<Request> part : parts.values()) {
            jobs.add(job.part(used(links, part), part));
        }
        return jobs;
    }

    /** A pinned lightpath is what marks a job as a re-plan, so every part of one must keep some. */
    private static void joinUnpinnedParts(TpaJob job, UnionFind<String> joined) {
        Set<String> pinnedParts = new LinkedHashSet<>();
        for (Request request : job.lightpaths()) {
            if (request.marksReplan()) {
                pinnedParts.add(joined.find(request.id()));
            }
        }
        if (!pinnedParts.isEmpty()) {
            List<Request> loose = new ArrayList<>(job.lightpaths());
            loose.removeIf(request -> pinnedParts.contains(joined.find(request.id())));
            loose.forEach(request -> joined.union(pinnedParts.iterator().next(), request.id()));
        }
    }

    private static List<Link> used(Map<String, Link> links, List<Request> requests) {
        Map<String, Link> used = new LinkedHashMap<>();
        for (Request request : requests) {
            for (String id : request.links()) {
                Link link = links.get(id);
                if (link == null) {
                    throw new IllegalArgumentException(request.id() + " uses link " + id + ", which the job lacks");
                }
                used.put(id, link);
            }
        }
        return List.copyOf(used.values());
    }

    /** Joins the results of a job's parts, given in any order, into what solving it whole gives. */
    public static TpaResult merge(TpaJob job, List<TpaResult> results) {
        Map<String, Setting> settingById = new HashMap<>();
        Map<String, Failure> failureById = new HashMap<>();
        Work work = Work.NONE;
        for (TpaResult result : results) {
            result.settings().forEach(setting -> settingById.put(setting.id(), setting));
            result.failures().forEach(failure -> failureById.put(failure.id(), failure));
            work = work.plus(result.work());
        }
        List<Setting> settings = new ArrayList<>();
        List<Failure> failures = new ArrayList<>();
        for (Request request : job.lightpaths()) {
            if (settingById.containsKey(request.id())) {
                settings.add(settingById.get(request.id()));
            } else if (failureById.containsKey(request.id())) {
                failures.add(failureById.get(request.id()));
            } else {
                throw new IllegalArgumentException("no result covers " + request.id());
            }
        }
        return new TpaResult(settings, failures, work);
    }
}
