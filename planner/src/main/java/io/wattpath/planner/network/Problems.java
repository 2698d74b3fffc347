package io.wattpath.planner.network;

import io.wattpath.planner.network.InvalidInputException.Problem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects faults so that all of them are reported at once. */
final class Problems {
    private final List<Problem> found = new ArrayList<>();

    void add(String place, String cause) {
        found.add(new Problem(place, cause));
    }

    /** Adds the faults of a part, with {@code place} before each of their own places. */
    void addAll(String place, InvalidInputException error) {
        error.problems().forEach(problem -> add(place + "." + problem.place(), problem.cause()));
    }

    Problems name(String place, String name) {
        if (name.isBlank()) {
            add(place, "must not be empty");
        } else if (name.length() > Limits.NAME_LENGTH) {
            add(place, "has " + name.length() + " characters; the limit is " + Limits.NAME_LENGTH);
        }
        return this;
    }

    Problems range(String place, @Nullable Double value, double min, double max) {
        if (value != null && !(value >= min && value <= max)) {
            add(place, "must be from " + Text.number(min) + " to " + Text.number(max) + ", got " + Text.number(value));
        }
        return this;
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }
}
