package io.wattpath.planner.network;

import java.util.List;
import java.util.stream.Collectors;

/** Input that cannot be planned, with every problem that was found in it. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final transient List<Problem> problems;

    /** One fault; {@code place} says where, such as {@code demands[3].gbps} or {@code traffic.csv:12}. */
    public record Problem(String place, String cause) {
        @Override
        public String toString() {
            return place.isEmpty() ? cause : place + ": " + cause;
        }
    }

    public InvalidInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
    }

    public InvalidInputException(String place, String cause) {
        this(List.of(new Problem(place, cause)));
    }

    public List<Problem> problems() {
        return problems;
    }
}
