package io.wattpath.studies;

import io.wattpath.planner.network.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** One line of a study's table: numbers, flags and the study's own labels, by column name. */
final class Row {
    private final Map<String, Object> cells = new LinkedHashMap<>();

    Row with(String column, Object value) {
        cells.put(column, value);
        return this;
    }

    double number(String column) {
        return ((Number) cell(column)).doubleValue();
    }

    String text(String column) {
        return cell(column) instanceof Double number
                ? Text.number(number)
                : cell(column).toString();
    }

    List<String> columns() {
        return List.copyOf(cells.keySet());
    }

    private Object cell(String column) {
        return Objects.requireNonNull(cells.get(column), column);
    }
}
