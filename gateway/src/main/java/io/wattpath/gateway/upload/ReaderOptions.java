package io.wattpath.gateway.upload;

import io.wattpath.formats.Hint;
import io.wattpath.formats.ImportOptions;
import io.wattpath.formats.Imported;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The readers' options under the names that they have in a query. */
final class ReaderOptions {
    private static final Map<String, String> NAMES_BY_FLAG = Map.of(
            "--total-tbps", "totalTbps",
            "--route-factor", "routeFactor",
            "--default-km", "defaultKm",
            "--date-order", "dateOrder",
            "--decimal-mark", "decimalMark",
            "--mode-watts", "modeWatts",
            "--extra-equipment", "the part named extraEquipment",
            "--traffic", "a traffic upload",
            "--sites", "the part named sites",
            "--catalogue", "the part named catalogue");

    private static final Pattern FLAG = Pattern.compile("--[a-z]+(-[a-z]+)*");

    private ReaderOptions() {}

    /** The query parameters that every upload takes, and {@code others}. */
    static List<String> namesAnd(String... others) {
        return Stream.of(
                        Stream.of("filename", "totalTbps", "dateOrder", "decimalMark"),
                        Stream.of(Hint.values()).map(Hint::parameter),
                        Stream.of(others))
                .flatMap(names -> names)
                .toList();
    }

    static ImportOptions of(Query query) {
        ImportOptions defaults = ImportOptions.defaults();
        for (Hint hint : Hint.values()) {
            for (String value : query.all(hint.parameter())) {
                defaults = value.isBlank() ? defaults : defaults.with(hint, value);
            }
        }
        return defaults.withTotalTbps(query.number("totalTbps").orElse(null))
                .withSeed(query.whole("seed").orElse(defaults.seed()))
                .withRouteFactor(query.number("routeFactor").orElse(defaults.routeFactor()))
                .withDefaultKm(query.number("defaultKm").orElse(null))
                .withDateOrder(query.choice("dateOrder", ImportOptions.DateOrder.values())
                        .orElse(null))
                .withDecimalMark(query.choice("decimalMark", ImportOptions.DecimalMark.values())
                        .orElse(null));
    }

    /** Runs a reader, whose warnings and errors advise flags of the command line, and puts the query's names in. */
    static <T> Imported<T> reworded(Supplier<Imported<T>> reader) {
        try {
            Imported<T> read = reader.get();
            return new Imported<>(
                    read.value(),
                    read.warnings().stream().map(ReaderOptions::reword).toList(),
                    read.understood());
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.problems().stream()
                    .map(problem -> new Problem(reword(problem.place()), reword(problem.cause())))
                    .toList());
        }
    }

    private static String reword(String message) {
        return FLAG.matcher(message)
                .replaceAll(flag -> Stream.of(Hint.values())
                        .filter(hint -> hint.flag().equals(flag.group()))
                        .map(hint -> "the option " + hint.parameter())
                        .findFirst()
                        .orElse(NAMES_BY_FLAG.getOrDefault(flag.group(), flag.group())));
    }
}
