package io.wattpath.events;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.wattpath.formats.json.FormatVersion;
import io.wattpath.formats.json.Json;
import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Records to and from their bytes, which are one line of UTF-8 JSON. */
public final class Records {
    private static final List<String> VERSIONS = IntStream.rangeClosed(1, FormatVersion.NEWEST)
            .mapToObj(Integer::toString)
            .toList();

    private Records() {}

    public static byte[] write(Versioned record) {
        try {
            return Json.mapper().writeValueAsBytes(record);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Reads a record, ignoring fields that it does not know.
     *
     * @throws InvalidInputException if the bytes are no such record, or are of a newer format
     */
    public static <T extends Versioned> T read(byte @Nullable [] bytes, Class<T> type) {
        if (bytes == null) {
            throw new InvalidInputException("", "the record has no value");
        }
        try {
            checkVersion(bytes);
            return Json.mapper()
                    .readerFor(type)
                    .with(
                            DeserializationFeature.FAIL_ON_TRAILING_TOKENS,
                            DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                    .readValue(bytes);
        } catch (JsonMappingException e) {
            throw explain(e);
        } catch (JsonProcessingException e) {
            throw new InvalidInputException("", "not valid JSON: " + e.getOriginalMessage());
        } catch (IOException e) {
            throw new InvalidInputException("", "not UTF-8 JSON: " + e.getMessage());
        }
    }

    /** The text of one of a record's own fields, found without building the record. Empty for what is no JSON object. */
    public static Optional<String> field(byte[] bytes, String name) {
        try {
            return find(bytes, name);
        } catch (IOException | InvalidInputException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> find(byte[] bytes, String name) throws IOException {
        try (JsonParser parser = Json.mapper().createParser(bytes)) {
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw new InvalidInputException("", "the record is not a JSON object");
            }
            for (String field = parser.nextFieldName(); field != null; field = parser.nextFieldName()) {
                parser.nextToken();
                if (field.equals(name)) {
                    return Optional.of(parser.getText());
                }
                parser.skipChildren();
            }
            return Optional.empty();
        }
    }

    /** Comes before binding, since a newer format need not bind at all. */
    private static void checkVersion(byte[] bytes) throws IOException {
        String version = find(bytes, "formatVersion").orElse("1");
        if (!VERSIONS.contains(version)) {
            throw new InvalidInputException(
                    "formatVersion", "is " + version + ", but this Wattpath reads only 1 to " + FormatVersion.NEWEST);
        }
    }

    private static InvalidInputException explain(JsonMappingException error) {
        for (Throwable cause = error; cause != null; cause = cause.getCause()) {
            if (cause instanceof InvalidInputException invalid) {
                return invalid;
            }
        }
        StringBuilder place = new StringBuilder();
        for (JsonMappingException.Reference step : error.getPath()) {
            if (step.getFieldName() == null) {
                place.append('[').append(step.getIndex()).append(']');
            } else {
                place.append(place.isEmpty() ? "" : ".").append(step.getFieldName());
            }
        }
        String cause = error.getOriginalMessage();
        if (error instanceof InvalidFormatException format) {
            cause = "cannot be \"" + format.getValue() + "\"";
        } else if (error instanceof InvalidNullException) {
            cause = "is missing";
        } else if (error instanceof MismatchedInputException && !place.isEmpty()) {
            cause = "has the wrong type";
        }
        return new InvalidInputException(place.toString(), cause);
    }

    /** Jackson passes null for a field that is left out. */
    static <T> T required(String field, @Nullable T value) {
        if (value == null) {
            throw new InvalidInputException(field, "is missing");
        }
        return value;
    }
}
