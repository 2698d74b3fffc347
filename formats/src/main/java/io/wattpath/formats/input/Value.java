package io.wattpath.formats.input;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An object, list or scalar of a document, with its line. Asking for the wrong type notes an error and gives a
 * placeholder, so a reader runs to the end of the file and reports everything.
 */
public final class Value {
    private static final List<String> NOT_FINITE = List.of("Infinity", "-Infinity", "NaN");

    private final Findings findings;
    private final @Nullable Value parent;
    private final @Nullable String key;
    private final int index;
    private final int line;
    private @Nullable Map<String, Value> fields;
    private @Nullable List<Value> items;
    private @Nullable String scalar;

    private Value(Findings findings, @Nullable Value parent, @Nullable String key, int index, int line) {
        this.findings = findings;
        this.parent = parent;
        this.key = key;
        this.index = index;
        this.line = line;
    }

    static Value root(Findings findings, int line) {
        return new Value(findings, null, null, 0, line);
    }

    void becomeObject() {
        fields = new LinkedHashMap<>();
    }

    void becomeList() {
        items = new ArrayList<>();
    }

    void becomeScalar(String text) {
        scalar = text;
    }

    Value addField(String name, int atLine) {
        Value field = new Value(findings, this, name, 0, atLine);
        if (Objects.requireNonNull(fields).put(name, field) != null) {
            field.error("is given twice");
        }
        return field;
    }

    Value addItem(int atLine) {
        List<Value> list = Objects.requireNonNull(items);
        Value item = new Value(findings, this, null, list.size(), atLine);
        list.add(item);
        return item;
    }

    public Findings findings() {
        return findings;
    }

    public int line() {
        return line;
    }

    /** False for a field that is absent or null. */
    public boolean isPresent() {
        return fields != null || items != null || scalar != null;
    }

    public boolean isObject() {
        return fields != null;
    }

    public boolean isList() {
        return items != null;
    }

    public boolean has(String name) {
        return get(name).isPresent();
    }

    /** A field, which may be absent. */
    public Value get(String name) {
        Value field = fields == null ? null : fields.get(name);
        return field != null ? field : new Value(findings, this, name, 0, line);
    }

    /** What lies at a {@link #path} from here, which may be absent. */
    public Value find(String path) {
        Value found = this;
        for (String step : path.split("\\.|(?=\\[)", -1)) {
            int index = step.matches("\\[\\d{1,9}]") ? Integer.parseInt(step.substring(1, step.length() - 1)) : -1;
            if (index >= 0 && found.items != null && index < found.items.size()) {
                found = found.items.get(index);
            } else if (step.startsWith("[")) {
                return get(path);
            } else if (!step.isEmpty()) {
                found = found.get(step);
            }
        }
        return found;
    }

    /** The first of several spellings that is present, or else the first. */
    public Value first(String... names) {
        return Stream.of(names)
                .map(this::get)
                .filter(Value::isPresent)
                .findFirst()
                .orElseGet(() -> get(names[0]));
    }

    /** An object's fields; none if absent. */
    public Map<String, Value> fields() {
        if (fields == null && isPresent()) {
            expected("an object");
        }
        return fields == null ? Map.of() : fields;
    }

    /** A list's items; none if absent. */
    public List<Value> items() {
        if (items == null && isPresent()) {
            expected("a list");
        }
        return items == null ? List.of() : items;
    }

    /** Notes an error if this is absent. */
    public Value required() {
        if (!isPresent()) {
            error("is missing");
        }
        return this;
    }

    public String text() {
        if (scalar == null) {
            expected("text");
        }
        return scalar == null ? "" : scalar;
    }

    public String text(String otherwise) {
        return isPresent() ? text() : otherwise;
    }

    /** Whether this is a scalar that reads as a finite number. */
    public boolean isNumber() {
        return scalar != null && Double.isFinite(Decimals.parse(scalar));
    }

    /** A finite number, or NaN after noting an error. */
    public double number() {
        double number = scalar == null ? Double.NaN : Decimals.parse(scalar);
        if (!Double.isFinite(number)) {
            expected("a number");
            return Double.NaN;
        }
        return number;
    }

    /** A number that need not be finite. */
    public double anyNumber() {
        return scalar != null && NOT_FINITE.contains(scalar) ? Double.parseDouble(scalar) : number();
    }

    public double number(double otherwise) {
        return isPresent() ? number() : otherwise;
    }

    public @Nullable Double optionalNumber() {
        return isPresent() ? number() : null;
    }

    public int whole() {
        double number = number();
        if (number != (int) number) {
            expected("a whole number");
        }
        return (int) number;
    }

    public long wholeLong() {
        try {
            return Long.parseLong(scalar);
        } catch (NumberFormatException e) {
            return whole();
        }
    }

    /** False if absent. */
    public boolean flag() {
        if (isPresent() && !"true".equalsIgnoreCase(scalar) && !"false".equalsIgnoreCase(scalar)) {
            expected("true or false");
        }
        return "true".equalsIgnoreCase(scalar);
    }

    /** The text, which must be one of the known names of a {@code kind} of thing. */
    public String oneOf(String kind, Collection<String> known) {
        String name = text();
        if (scalar != null && !known.contains(name)) {
            error(Text.unknown(kind, name, known));
        }
        return name;
    }

    /** Makes something of this object. It is empty if that met any fault; a constructor's are put at their fields. */
    public <T> Optional<T> build(Supplier<T> maker) {
        if (!isObject()) {
            expected("an object");
            return Optional.empty();
        }
        int errorsBefore = findings.errorCount();
        try {
            T made = maker.get();
            return findings.errorCount() == errorsBefore ? Optional.of(made) : Optional.empty();
        } catch (InvalidInputException e) {
            e.problems().forEach(problem -> get(problem.place()).error(problem.cause()));
            return Optional.empty();
        }
    }

    /** Notes every field but the given ones as not used. */
    public void noteUnused(String owner, Collection<String> used) {
        fields().forEach((name, field) -> {
            if (!used.contains(name) && field.isPresent()) {
                findings.unused(owner.isEmpty() ? name : owner + " " + name);
            }
        });
    }

    public void error(String cause) {
        findings.error(line, path(), cause);
    }

    /** Such as {@code demands[3].gbps}. */
    public String path() {
        if (parent == null) {
            return "";
        }
        String above = parent.path();
        return key == null ? above + "[" + index + "]" : above.isEmpty() ? key : above + "." + key;
    }

    /** Notes that this is missing, or is not of a {@code type} such as "a list". */
    public void expected(String type) {
        String got = isObject() ? "an object" : isList() ? "a list" : "\"" + scalar + "\"";
        error(isPresent() ? "must be " + type + ", got " + got : "is missing");
    }
}
