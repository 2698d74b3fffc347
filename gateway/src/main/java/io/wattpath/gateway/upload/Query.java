package io.wattpath.gateway.upload;

import io.vertx.core.MultiMap;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.json.EnumWords;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A request's query, read so that a wrong value is a 400 that names it, where JAX-RS would answer 404. */
public final class Query {
    private final MultiMap values;

    Query(MultiMap values) {
        this.values = values;
    }

    public static Query of(RoutingContext context) {
        return new Query(context.queryParams());
    }

    /** Refuses any other parameter, since a misspelt option would otherwise be lost without a word. */
    public Query only(List<String> known) {
        for (String name : values.names()) {
            if (!known.contains(name)) {
                throw new InvalidInputException("query", Text.unknown("parameter", name, known));
            }
        }
        return this;
    }

    public Optional<String> text(String name) {
        return Optional.ofNullable(values.get(name)).filter(text -> !text.isEmpty());
    }

    List<String> all(String name) {
        return values.getAll(name);
    }

    Optional<Double> number(String name) {
        return text(name).map(text -> number(name, text));
    }

    static double number(String name, String text) {
        double number = Decimals.parse(text.strip());
        if (!Double.isFinite(number)) {
            throw new InvalidInputException(name, "must be a number, got \"" + text + "\"");
        }
        return number;
    }

    public Optional<Long> whole(String name) {
        return text(name).map(text -> whole(name, text));
    }

    public static long whole(String name, String text) {
        if (!text.matches("\\d{1,18}")) {
            throw new InvalidInputException(name, "must be a whole number from 0, got \"" + text + "\"");
        }
        return Long.parseLong(text);
    }

    /** False unless given. */
    public boolean flag(String name) {
        String text = text(name).orElse(values.contains(name) ? "true" : "false");
        if (!text.equals("true") && !text.equals("false")) {
            throw new InvalidInputException(name, "must be true or false, got \"" + text + "\"");
        }
        return text.equals("true");
    }

    /** An ISO 8601 time with its zone. A plus that was not escaped arrives as a space. */
    public Optional<Instant> time(String name) {
        return text(name).map(text -> {
            try {
                return OffsetDateTime.parse(text.replace(' ', '+')).toInstant();
            } catch (DateTimeParseException e) {
                throw new InvalidInputException(
                        name, "must be a time with its zone, such as 2026-03-01T10:00:00Z; got \"" + text + "\"");
            }
        });
    }

    public <E extends Enum<E>> Optional<E> choice(String name, E[] choices) {
        List<String> names = Stream.of(choices).map(EnumWords::of).toList();
        return text(name).map(text -> {
            if (!names.contains(text)) {
                throw new InvalidInputException(
                        name, "must be one of " + String.join(", ", names) + "; got \"" + text + "\"");
            }
            return choices[names.indexOf(text)];
        });
    }
}
