package io.wattpath.formats;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.table.Column;
import io.wattpath.formats.table.Quantity;
import io.wattpath.formats.table.Sheet;
import io.wattpath.formats.table.Table;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.CodeRate;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The vendor's number for each mode, which OpenConfig calls {@code operational-mode}. */
public final class OperationalModes {
    /**
     * Placeholders that no device knows: a catalogue mode's place in its list, from 1, and for the OFDM model ten times
     * the modulation level plus 1, 2 or 3 for the code rates 2/3, 3/4 and 8/9.
     */
    public static final OperationalModes DEFAULT = new OperationalModes("", Map.of());

    private static final int MAX_NUMBER = 65_535;
    private static final Column MODE = Column.text("mode", "name modename");
    private static final Column NUMBER =
            Column.of("operationalMode", Quantity.NUMBER, "operationalmodeid modeid number id");

    private final String file;
    private final Map<String, Integer> numbers;

    private OperationalModes(String file, Map<String, Integer> numbers) {
        this.file = file;
        this.numbers = numbers;
    }

    /** Reads a table with the header {@code mode,operational-mode}, or a JSON object from names to numbers. */
    public static OperationalModes read(NamedBytes file) {
        Findings findings = new Findings(file.name());
        Map<String, Integer> numbers = new LinkedHashMap<>();
        Document document = Document.parse(file, findings);
        if (document instanceof Document.Tree tree) {
            tree.root().fields().forEach((mode, number) -> put(numbers, mode, number.whole(), number::error));
        } else if (document instanceof Document.Tables tables) {
            for (Sheet sheet : tables.sheets()) {
                Table.header(sheet, List.of(MODE, NUMBER))
                        .ifPresent(header -> Table.under(
                                        sheet, header, List.of(MODE, NUMBER), ImportOptions.defaults(), findings)
                                .entries()
                                .forEach(row -> put(
                                        numbers,
                                        row.text(MODE),
                                        row.whole(NUMBER),
                                        cause -> row.error(NUMBER, cause))));
            }
        }
        findings.throwIfAny();
        if (numbers.isEmpty()) {
            throw findings.fatal(
                    0, "lists no modes: it needs the header mode,operational-mode and a row for each mode");
        }
        return new OperationalModes(file.name(), numbers);
    }

    private static void put(Map<String, Integer> numbers, String mode, int number, Consumer<String> error) {
        if (number < 0 || number > MAX_NUMBER) {
            error.accept("must be from 0 to " + MAX_NUMBER + ", got " + number);
        } else if (numbers.put(mode, number) != null) {
            error.accept("\"" + mode + "\" is listed twice");
        }
    }

    void warnOfPlaceholders(Findings findings) {
        if (numbers.isEmpty()) {
            findings.warn("the operational modes are placeholders; give your vendor's with --operational-modes");
        }
    }

    /** The number of every mode that a plan uses, or an exception that names those without one. */
    Map<String, Integer> of(Plan plan, Parameters parameters) {
        Map<String, Integer> known = numbers.isEmpty() ? placeholders(parameters) : numbers;
        Set<String> missing =
                plan.lightpaths().stream().map(Lightpath::modeName).collect(Collectors.toCollection(TreeSet::new));
        missing.removeAll(known.keySet());
        if (!missing.isEmpty()) {
            throw new InvalidInputException(
                    file, "no operational mode is given for " + String.join(", ", missing) + ", which the plan uses");
        }
        return known;
    }

    private static Map<String, Integer> placeholders(Parameters parameters) {
        Map<String, Integer> numbers = new HashMap<>();
        parameters.catalogue().forEach(mode -> numbers.put(mode.name(), numbers.size() + 1));
        List<CodeRate> rates = List.of(CodeRate.TWO_THIRDS, CodeRate.THREE_QUARTERS, CodeRate.EIGHT_NINTHS);
        for (int level = 1; level <= parameters.maxModulation(); level++) {
            for (CodeRate rate : rates) {
                numbers.putIfAbsent(new Mode.Ofdm(level, rate).name(), 10 * level + rates.indexOf(rate) + 1);
            }
        }
        return numbers;
    }
}
