package io.wattpath.operations.audit;

import io.wattpath.planner.rgo.replan.edit.EditableLightpath;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The title of an action that lights and shuts members of bundles. */
final class BundleWords {
    /** A title names at most so many bundles. */
    private static final int MOST_NAMED = 3;

    private BundleWords() {}

    /**
     * @param added one of each pair of twins, as is {@code shut}
     * @param before the lightpaths that are lit before the action
     * @param ends names a lightpath's bundle
     */
    static String title(
            List<EditableLightpath> added,
            List<EditableLightpath> shut,
            Collection<EditableLightpath> before,
            Function<EditableLightpath, String> ends) {
        Map<List<Integer>, Long> members = before.stream()
                .collect(Collectors.groupingBy(each -> List.of(each.from, each.to), Collectors.counting()));
        Function<EditableLightpath, Long> had = each -> members.getOrDefault(List.of(each.from, each.to), 0L);
        List<String> parts = new ArrayList<>();
        for (Map.Entry<Boolean, List<EditableLightpath>> kind : new TreeMap<>(
                        added.stream().collect(Collectors.partitioningBy(each -> had.apply(each) > 0)))
                .entrySet()) {
            List<EditableLightpath> some = kind.getValue();
            if (!some.isEmpty()) {
                parts.add(
                        kind.getKey()
                                ? "add " + members(some) + " to " + bundles(some, ends, "")
                                : "light " + bundles(some, ends, "new ") + " with " + members(some));
            }
        }
        if (!shut.isEmpty()) {
            boolean last = shut.size() == 1 && had.apply(shut.get(0)) == 1;
            parts.add("shut " + (last ? "the last member" : members(shut)) + " of " + bundles(shut, ends, ""));
        }
        String title = String.join("; ", parts);
        return Character.toUpperCase(title.charAt(0)) + title.substring(1);
    }

    private static String members(List<EditableLightpath> lightpaths) {
        return lightpaths.size() == 1 ? "one member" : lightpaths.size() + " members";
    }

    private static String bundles(
            List<EditableLightpath> lightpaths, Function<EditableLightpath, String> ends, String kind) {
        List<String> names = lightpaths.stream().map(ends).distinct().toList();
        return names.size() > MOST_NAMED
                ? names.size() + " " + kind + "bundles"
                : kind + (names.size() == 1 ? "bundle " : "bundles ") + ActionWords.listed(names);
    }
}
