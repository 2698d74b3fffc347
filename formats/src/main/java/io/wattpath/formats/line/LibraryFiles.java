package io.wattpath.formats.line;

import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** GNPy's equipment files: a library, further libraries, and amplifiers' configurations. One document may hold all. */
public final class LibraryFiles {
    static final String DEFAULT = "default";

    private static final List<String> KINDS =
            List.of("Edfa", "Fiber", "RamanFiber", "Span", "Roadm", "SI", "Transceiver");

    private final List<Value> libraries = new ArrayList<>();
    private final Map<String, Value> configurations = new HashMap<>();

    /** Adds what a document holds, and says whether that was anything. Of two like-named types the first counts. */
    public boolean add(String fileName, Value document) {
        Optional<Value> library = section(document, KINDS);
        library.ifPresent(libraries::add);
        library.ifPresent(found -> found.noteUnused(
                "",
                Stream.concat(KINDS.stream(), Stream.of("library-information")).toList()));
        Optional<Value> configuration = section(document, List.of("nf_fit_coeff", "gain_ripple", "nf_ripple", "dgt"));
        configuration.ifPresent(found -> configurations.put(fileName.replaceFirst(".*[/\\\\]", ""), found));
        for (String list : List.of("extra-eqpts", "extra-configs")) {
            GnpyJson.section(document, list)
                    .ifPresent(api -> api.get(list)
                            .items()
                            .forEach(extra -> add(extra.get("name").text(""), extra)));
        }
        return library.isPresent() || configuration.isPresent();
    }

    public boolean hasLibrary() {
        return !libraries.isEmpty();
    }

    /**
     * The library, or none if the files lack the amplifiers or the fibres to make lines of.
     *
     * @param isUsers whether networks are written for it, so that a type that it lacks is a fault
     */
    public Optional<Library> library(boolean isUsers) {
        boolean hasAmplifiers = !entries("Edfa").isEmpty();
        if (hasAmplifiers != !entries("Fiber").isEmpty()) {
            libraries
                    .get(0)
                    .findings()
                    .warn("has no " + (hasAmplifiers ? "Fiber" : "Edfa")
                            + " types, so no line is designed from it; to add it to a library, use --extra-equipment");
            return Optional.empty();
        }
        return hasAmplifiers ? Optional.of(Library.read(this, isUsers)) : Optional.empty();
    }

    /** Each under its own name alone. */
    public Map<String, Value> transceivers() {
        Map<String, Value> transceivers = entries("Transceiver");
        transceivers
                .entrySet()
                .removeIf(entry -> !entry.getKey()
                        .equals(entry.getValue().get("type_variety").text(DEFAULT)));
        return transceivers;
    }

    /** For modes that give none. */
    public @Nullable Double transmitterOsnrDb() {
        return usual(entries("SI"))
                .map(load -> GnpyJson.optionalNumber(load.get("tx_osnr"), 0, 200))
                .orElse(null);
    }

    Map<String, Value> configurations() {
        return configurations;
    }

    /** The entries of one kind, under each of their names. */
    Map<String, Value> entries(String kind) {
        Map<String, Value> all = new LinkedHashMap<>();
        for (Value library : libraries) {
            Map<String, Value> own = new LinkedHashMap<>();
            for (Value entry : GnpyJson.items(library.get(kind))) {
                String name = entry.get("type_variety").text(DEFAULT);
                if (!entry.isObject()) {
                    entry.error("must be an object");
                } else if (own.put(name, entry) != null) {
                    entry.findings().warn("of types that are listed twice the last counts, as in GNPy", name);
                }
                GnpyJson.items(entry.get("other_name")).forEach(alias -> own.put(alias.text(), entry));
            }
            own.forEach(all::putIfAbsent);
        }
        return all;
    }

    /** The one named default, or else the first. */
    static <T> Optional<T> usual(Map<String, T> byName) {
        return Optional.ofNullable(byName.get(DEFAULT))
                .or(() -> byName.values().stream().findFirst());
    }

    private static Optional<Value> section(Value document, List<String> anyOf) {
        return anyOf.stream()
                .flatMap(field -> GnpyJson.section(document, field).stream())
                .findFirst();
    }
}
