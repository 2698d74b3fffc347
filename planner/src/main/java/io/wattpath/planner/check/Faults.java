package io.wattpath.planner.check;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Collects what is wrong with a plan. Each {@code %s} of a cause takes a value; numbers are shortened. */
@SuppressWarnings("AnnotateFormatMethod") // the annotation is not on the class path
final class Faults {
    private final List<Problem> found = new ArrayList<>();

    void lightpath(String id, String cause, Object... values) {
        add("lightpath " + id, cause, values);
    }

    void demand(String id, String cause, Object... values) {
        add("demand " + id, cause, values);
    }

    void add(String place, String cause, Object... values) {
        Object[] shown = Stream.of(values)
                .map(value -> value instanceof Double number ? Text.number(number) : value)
                .toArray();
        found.add(new Problem(place, String.format(Locale.ROOT, cause, shown)));
    }

    void add(Problem problem) {
        found.add(problem);
    }

    List<String> messages() {
        return found.stream().map(Problem::toString).toList();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw new InvalidInputException(found);
        }
    }
}
