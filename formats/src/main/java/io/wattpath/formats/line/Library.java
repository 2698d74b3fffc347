package io.wattpath.formats.line;

import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Text;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

/** The fibres, amplifiers, ROADMs and design rules of GNPy's equipment library, in its plain or its YANG form. */
public final class Library {
    private static final DesignLoad USUAL_LOAD = new DesignLoad(new Passband(191.3, 196.1), 32, 50, 0, 0, null);

    /** Stands in where there is no library: amplifiers have no type, and ROADMs are ideal. */
    public static final Library NONE = new Library();

    private final Map<String, AmplifierType> amplifiers = new LinkedHashMap<>();
    private final Map<String, FibreType> fibres = new LinkedHashMap<>();
    private final Map<String, Roadm> roadms = new LinkedHashMap<>();
    private SpanRules rules = SpanRules.BARE;
    private DesignLoad load = USUAL_LOAD;
    private List<Passband> bands = List.of(USUAL_LOAD.band());
    private boolean isUsers;

    private Library() {}

    static Library read(LibraryFiles files, boolean isUsers) {
        Library library = new Library();
        library.isUsers = isUsers;
        library.amplifiers.putAll(AmplifierTypes.read(files.entries("Edfa"), files.configurations()));
        LibraryFiles.usual(files.entries("Span")).ifPresent(span -> library.rules = SpanRules.read(span));
        Map<String, DesignLoad> loads = new LinkedHashMap<>();
        files.entries("SI").forEach((name, entry) -> loads.put(name, DesignLoad.read(entry)));
        LibraryFiles.usual(loads).ifPresent(usual -> {
            library.load = usual;
            library.bands = loads.values().stream().map(DesignLoad::band).toList();
        });
        for (String kind : List.of("Fiber", "RamanFiber")) {
            files.entries(kind).forEach((name, entry) -> {
                entry.get("dispersion").required();
                library.fibres.putIfAbsent(
                        name, FibreType.STANDARD.withPmdPsPerRootKm(0).with(entry));
            });
        }
        files.entries("Roadm").forEach((name, entry) -> {
            Roadm roadm = Roadm.ideal(library.bands).with(entry, library.load);
            for (List<String> allowed : List.of(roadm.boosters(), roadm.preamplifiers())) {
                library.known(allowed, entry.findings(), entry.get("restrictions")::error);
            }
            library.roadms.put(name, roadm);
        });
        return library;
    }

    /** This one if it is the user's, and else the one that a network's own document may hold. */
    public Library orThatOf(Value document) {
        LibraryFiles files = new LibraryFiles();
        Optional<Library> own = !isUsers && files.add("", document) ? files.library(true) : Optional.empty();
        own.ifPresent(found -> document.findings()
                .warn("lines are designed from the library in this file; for its modes and its band, "
                        + "give the file with --catalogue too"));
        return own.orElse(this);
    }

    public DesignLoad load() {
        return load;
    }

    public boolean isUsers() {
        return isUsers;
    }

    /** Whether any of its amplifiers works over the whole of a band. */
    public boolean amplifies(Passband band) {
        return amplifiers.isEmpty()
                || amplifiers.values().stream().anyMatch(type -> type.band().covers(band));
    }

    /** The fibre that a network means where it names none. */
    public FibreType usualFibre() {
        return fibres.getOrDefault("SSMF", fibres.values().stream().findFirst().orElse(FibreType.STANDARD));
    }

    /** A fibre type by its name, which may be empty; a stand-in after handing a fault to {@code error}. */
    public FibreType fibre(String name, Consumer<String> error) {
        if (name.isEmpty() || fibres.containsKey(name)) {
            return fibres.getOrDefault(name, usualFibre());
        }
        Optional<FibreType> usual = isUsers ? Optional.empty() : FibreType.usual(name);
        if (usual.isEmpty()) {
            error.accept(
                    isUsers
                            ? missing("fibre type", name, fibres.keySet())
                            : "the fibre type \"" + name + "\" is none of the usual ones; give the equipment "
                                    + "library that has it with --catalogue");
        }
        return usual.orElse(FibreType.STANDARD);
    }

    /** A ROADM type by its name, which may be empty; a stand-in after handing a fault to {@code error}. */
    public Roadm roadm(String name, Consumer<String> error) {
        Roadm usual = LibraryFiles.usual(roadms).orElse(Roadm.ideal(bands));
        if (isUsers && !name.isEmpty() && !name.equals(LibraryFiles.DEFAULT) && !roadms.containsKey(name)) {
            error.accept(missing("ROADM type", name, roadms.keySet()));
        }
        return roadms.getOrDefault(name, usual);
    }

    /** Those of some amplifier types that it has. Any other is a fault if the library is the user's. */
    public List<String> known(List<String> names, Findings findings, Consumer<String> error) {
        for (String name : names) {
            if (!amplifiers.containsKey(name) && isUsers) {
                error.accept(missing("amplifier type", name, amplifiers.keySet()));
            } else if (!amplifiers.containsKey(name) && !amplifiers.isEmpty()) {
                findings.warn("amplifier types that the example library lacks are replaced by its own", name);
            }
        }
        return names.stream().filter(amplifiers::containsKey).toList();
    }

    /** An amplifier's type as {@link Part.Amplifier} takes it: empty if it is to be chosen. */
    public String amplifierName(String name, Findings findings, Consumer<String> error) {
        return name.isEmpty() || name.equals(LibraryFiles.DEFAULT)
                ? ""
                : String.join("", known(List.of(name), findings, error));
    }

    SpanRules rules() {
        return rules;
    }

    Collection<AmplifierType> amplifiers() {
        return amplifiers.values();
    }

    AmplifierType amplifier(String name) {
        return Objects.requireNonNull(amplifiers.get(name));
    }

    private static String missing(String kind, String name, Collection<String> known) {
        return "the equipment library has no " + kind + " \"" + name + "\""
                + Text.nearest(name, known)
                        .map(near -> "; did you mean \"" + near + "\"?")
                        .orElse("");
    }
}
