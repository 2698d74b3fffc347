package io.wattpath.formats.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;

/** Writes maps, lists and scalars as JSON with one line for each object of a list, so that files diff well. Internal. */
public final class JsonLayout {
    private final StringBuilder out = new StringBuilder();

    private JsonLayout() {}

    public static byte[] write(Object document) {
        JsonLayout layout = new JsonLayout();
        layout.value(document, "", true);
        return layout.out.append('\n').toString().getBytes(StandardCharsets.UTF_8);
    }

    private void value(Object value, String indent, boolean spread) {
        String inner = spread ? indent + "  " : indent;
        if (value instanceof Map<?, ?> fields) {
            out.append('{');
            boolean first = true;
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                separate(first, inner, spread);
                first = false;
                quote(field.getKey().toString());
                out.append(": ");
                value(field.getValue(), inner, spread && holdsListOfObjects(field.getValue()));
            }
            separate(true, indent, spread);
            out.append('}');
        } else if (value instanceof List<?> items) {
            out.append('[');
            for (int i = 0; i < items.size(); i++) {
                separate(i == 0, inner, spread);
                value(items.get(i), inner, false);
            }
            separate(true, indent, spread);
            out.append(']');
        } else if (value instanceof Boolean
                || (value instanceof Number number && Double.isFinite(number.doubleValue()))) {
            out.append(value);
        } else {
            quote(value.toString());
        }
    }

    private static boolean holdsListOfObjects(Object value) {
        if (value instanceof Map<?, ?> fields) {
            return fields.values().stream().anyMatch(JsonLayout::holdsListOfObjects);
        }
        return value instanceof List<?> items && !items.isEmpty() && items.get(0) instanceof Map;
    }

    private void separate(boolean first, String indent, boolean spread) {
        if (!first) {
            out.append(spread ? "," : ", ");
        }
        if (spread) {
            out.append('\n').append(indent);
        }
    }

    private void quote(String text) {
        out.append('"');
        JsonStringEncoder.getInstance().quoteAsString(text, out);
        out.append('"');
    }
}
