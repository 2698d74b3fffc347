package io.wattpath.formats.input;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** Hands out names, and numbers one that is taken already: London, London #2. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    public String take(String wanted) {
        String name = wanted;
        while (!taken.add(name)) {
            name = wanted + " #" + (1 + lastNumber.merge(wanted, 1, Integer::sum));
        }
        return name;
    }
}
