package io.wattpath.formats.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;

/** Parses JSON into {@link Value}s. It uses only Jackson's streaming parser, which is quick to load. */
public final class JsonTree {
    /** Python writes NaN for a missing attribute; it is refused only where a number is needed. */
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
            .build();

    private final JsonParser parser;
    private final Findings findings;
    private final int maxValues;
    private int values;

    private JsonTree(JsonParser parser, Findings findings, int maxValues) {
        this.parser = parser;
        this.findings = findings;
        this.maxValues = maxValues;
    }

    public static Value parse(String text, Findings findings) {
        return parse(text, FileLimits.VALUES, findings);
    }

    public static Value parse(String text, int maxValues, Findings findings) {
        try (JsonParser parser = FACTORY.createParser(text)) {
            parser.nextToken();
            Value root = read(parser, maxValues, findings);
            if (parser.nextToken() != null) {
                throw findings.fatal(parser.currentTokenLocation().getLineNr(), "broken JSON: more follows its end");
            }
            return root;
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw at == null
                    ? findings.fatal(0, "broken JSON: " + cause(e))
                    : findings.fatal(at.getLineNr(), "broken JSON at column " + at.getColumnNr() + ": " + cause(e));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Reads the value that the parser stands at. */
    public static Value read(JsonParser parser, int maxValues, Findings findings) throws IOException {
        JsonTree tree = new JsonTree(parser, findings, maxValues);
        Value root = Value.root(findings, tree.line());
        tree.fill(root, 1);
        return root;
    }

    /** Hands a value back to Jackson. Every scalar goes as text. */
    public static void write(Value value, JsonGenerator out) throws IOException {
        if (value.isObject()) {
            out.writeStartObject();
            for (Map.Entry<String, Value> field : value.fields().entrySet()) {
                out.writeFieldName(field.getKey());
                write(field.getValue(), out);
            }
            out.writeEndObject();
        } else if (value.isList()) {
            out.writeStartArray();
            for (Value item : value.items()) {
                write(item, out);
            }
            out.writeEndArray();
        } else if (value.isPresent()) {
            out.writeString(value.text());
        } else {
            out.writeNull();
        }
    }

    private void fill(Value value, int depth) throws IOException {
        FileLimits.checkTree(findings, value.line(), depth, ++values, maxValues);
        switch (parser.currentToken()) {
            case START_OBJECT -> {
                value.becomeObject();
                while (parser.nextToken() == JsonToken.FIELD_NAME) {
                    Value field = value.addField(parser.currentName(), line());
                    parser.nextToken();
                    fill(field, depth + 1);
                }
            }
            case START_ARRAY -> {
                value.becomeList();
                while (parser.nextToken() != JsonToken.END_ARRAY) {
                    fill(value.addItem(line()), depth + 1);
                }
            }
            case VALUE_NULL -> {}
            default -> value.becomeScalar(parser.getText());
        }
    }

    private int line() {
        return Math.max(0, parser.currentTokenLocation().getLineNr());
    }

    /** Jackson's message without its advice to programmers. */
    private static String cause(JsonProcessingException e) {
        return e instanceof JsonEOFException
                ? "the file ends too soon"
                : e.getOriginalMessage()
                        .replaceAll(
                                "(?s)( \\((for \\w+ starting|start marker|not recognized)|: enable `|, from `).*", "");
    }
}
