package io.wattpath.formats.input;

import io.wattpath.formats.Hint;
import io.wattpath.formats.Imported;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The errors and warnings of one file, gathered so that all are reported at once, in the file's order. */
public final class Findings {
    private static final int NAMES_SHOWN = 5;
    private static final String UNUSED = "not used";
    private static final int UNUSED_SHOWN = 30;
    private static final int CAUSE_LENGTH = 1000;

    private record Fault(int line, Problem problem) {}

    private final String file;
    private final List<Fault> faults = new ArrayList<>();
    private final Set<String> faultyFields = new HashSet<>();
    private final Set<String> warnings = new LinkedHashSet<>();
    private final Map<String, Set<String>> listed = new LinkedHashMap<>();
    private final List<String> understood = new ArrayList<>();
    private final Set<String> applied = new HashSet<>();
    private @Nullable String encodingDoubt;
    private boolean gaveUp;

    public Findings(String file) {
        this.file = file;
    }

    public String file() {
        return file;
    }

    /** The file's name without its directory and extension. */
    public String stem() {
        String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
        return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /**
     * Notes a fault. Only the first at one field counts, since later ones follow from it.
     *
     * @param line from 1, or 0 for the whole file
     * @param field empty for the whole line
     */
    public void error(int line, String field, String cause) {
        if (gaveUp) {
            throw exception();
        }
        if (!field.isEmpty() && !faultyFields.add(line + ":" + field)) {
            return;
        }
        String at = file.isEmpty() || line == 0 ? file : file + ":" + line;
        String place = at.isEmpty() || field.isEmpty() ? at + field : at + ": " + field;
        faults.add(new Fault(line, new Problem(printable(place), printable(cause))));
        if (faults.size() == FileLimits.ERRORS) {
            gaveUp = true;
            faults.add(
                    new Fault(Integer.MAX_VALUE, new Problem(file, "stopped after " + FileLimits.ERRORS + " faults")));
            throw exception();
        }
    }

    /** Notes a fault after which reading cannot go on, and gives the exception to throw. */
    public InvalidInputException fatal(int line, String cause) {
        error(line, "", cause);
        gaveUp = true;
        return exception();
    }

    public int errorCount() {
        return faults.size();
    }

    public void throwIfAny() {
        if (!faults.isEmpty()) {
            throw exception();
        }
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** A warning that is also given beside any error that quotes more than ASCII, since it may be the cause. */
    void warnOfEncoding(String warning) {
        warn(warning);
        encodingDoubt = warning;
    }

    /** Adds a name to the list that ends a warning, so that many like cases make one line. */
    public void warn(String warning, String name) {
        listed.computeIfAbsent(warning, key -> new LinkedHashSet<>()).add(name);
    }

    /** Notes a part of the file that was not used. */
    public void unused(String part) {
        warn(UNUSED, part);
    }

    /** Notes one of several like parts, such as columns, that was not used. */
    public void unused(String kind, String name) {
        warn(kind + " " + UNUSED, name);
    }

    /** Adds a line to the account of what was read. */
    public void understood(String line) {
        understood.add(line);
    }

    /** Notes that a hint named a sheet or a column of this file. */
    public void applied(Hint hint, String value) {
        applied.add(hint.flag() + " " + value);
    }

    /** Each as its flag, a space and its value. */
    public Set<String> usedHints() {
        return Set.copyOf(applied);
    }

    /** The value with the warnings, unless there were errors. */
    public <T> Imported<T> result(T value) {
        throwIfAny();
        List<String> all = new ArrayList<>(warnings);
        listed.forEach((warning, names) ->
                all.add(warning + ": " + some(names, warning.endsWith(UNUSED) ? UNUSED_SHOWN : NAMES_SHOWN)));
        return new Imported<>(value, named(all), named(understood), applied);
    }

    private List<String> named(List<String> lines) {
        return lines.stream()
                .map(line -> printable(file.isEmpty() ? line : file + ": " + line))
                .toList();
    }

    /** The first few names, and how many more there are. */
    public static String some(Collection<String> names) {
        return some(names, NAMES_SHOWN);
    }

    /** As many names as a line or two can hold. */
    public static String many(Collection<String> names) {
        return some(names, UNUSED_SHOWN);
    }

    private static String some(Collection<String> names, int most) {
        String first = names.stream().limit(most).collect(Collectors.joining(", "));
        return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
    }

    private InvalidInputException exception() {
        List<Problem> problems = faults.stream()
                .sorted(Comparator.comparingInt(Fault::line))
                .map(Fault::problem)
                .collect(Collectors.toCollection(ArrayList::new));
        if (encodingDoubt != null
                && problems.stream().anyMatch(problem -> problem.cause().chars().anyMatch(c -> c > 127))) {
            problems.add(new Problem(file, encodingDoubt));
        }
        return new InvalidInputException(problems);
    }

    /** Messages quote the file, which must neither flood nor steer a terminal. */
    private static String printable(String text) {
        int half = CAUSE_LENGTH / 2;
        String shown = text.length() > CAUSE_LENGTH
                ? text.substring(0, half) + " ... " + text.substring(text.length() - half)
                : text;
        return shown.replaceAll("\\p{Cc}", " ");
    }
}
