package io.wattpath.gateway.upload;

import io.wattpath.events.NetworkOptions;
import io.wattpath.formats.Equipment;
import io.wattpath.formats.Examples;
import io.wattpath.formats.Imported;
import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.NetworkFiles;
import io.wattpath.formats.NetworkReader;
import io.wattpath.planner.Effort;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a network as the command line does: the file, then the profile, the catalogue and the settings. */
public final class NetworkUpload {
    private static final List<String> OPTIONS = ReaderOptions.namesAnd(
            "example", "profile", "set", "strategy", "effort", "seed", "routeFactor", "defaultKm", "modeWatts");

    private final Query query;
    private final List<String> warnings = new ArrayList<>();

    private NetworkUpload(Query query) {
        this.query = query.only(OPTIONS);
    }

    /** The network, named {@code id} if neither its file nor the query names it. */
    public static Imported<Scenario> scenario(String id, Body body, Query query) {
        return ReaderOptions.reworded(() -> new NetworkUpload(query).read(id, body));
    }

    /** The built-in examples that hold a network; others hold traffic or transceivers. */
    public static List<String> examples() {
        return Examples.names().stream().filter(NetworkUpload::isNetwork).toList();
    }

    private static boolean isNetwork(String example) {
        try {
            return !Examples.scenario(example).nodes().isEmpty();
        } catch (InvalidInputException e) {
            return false;
        }
    }

    /** Null if the query names none, so that the network keeps those that it has. */
    public static @Nullable NetworkOptions options(Query query) {
        Strategy strategy = query.choice("strategy", Strategy.values()).orElse(null);
        Effort effort = query.choice("effort", Effort.values()).orElse(null);
        Long seed = query.whole("seed").orElse(null);
        return strategy == null && effort == null && seed == null ? null : NetworkOptions.of(strategy, effort, seed);
    }

    private Imported<Scenario> read(String id, Body body) {
        Map<String, NamedBytes> files = files(id, body);
        Equipment equipment = equipment(files);
        Imported<Scenario> read = NetworkReader.read(
                new NetworkFiles(
                        Objects.requireNonNull(files.get("network")), files.get("traffic"), files.get("sites"), false),
                ReaderOptions.of(query),
                equipment.expecting(this::withSettings));
        return new Imported<>(accept(equipment.apply(accept(read), this::withSettings)), warnings, read.understood());
    }

    private Equipment equipment(Map<String, NamedBytes> files) {
        Equipment equipment = query.text("profile").map(Equipment::ofProfile).orElse(Equipment.NONE);
        NamedBytes catalogue = files.get("catalogue");
        List<NamedBytes> extras = Stream.ofNullable(files.get("extraEquipment")).toList();
        if (catalogue != null) {
            return accept(equipment.withCatalogue(catalogue, extras, modeWatts()));
        } else if (query.text("modeWatts").isPresent() || !extras.isEmpty()) {
            throw new InvalidInputException(
                    extras.isEmpty() ? "modeWatts" : "extraEquipment", "needs a part named catalogue");
        }
        return equipment;
    }

    private Map<String, NamedBytes> files(String id, Body body) {
        Optional<String> example = query.text("example");
        if (example.isEmpty()) {
            return body.files(
                    query.text("filename").orElse(id),
                    List.of("network", "traffic", "sites", "catalogue", "extraEquipment"));
        } else if (body.isEmpty()) {
            return Map.of("network", Examples.file(example.get()));
        }
        throw new InvalidInputException("example", "give an example or a body, not both");
    }

    private Parameters withSettings(Parameters given) {
        Parameters parameters = given;
        List<Problem> problems = new ArrayList<>();
        for (String setting : query.all("set")) {
            String[] sides = setting.split("=", 2);
            try {
                if (sides.length < 2) {
                    throw new InvalidInputException("", "expected NAME=VALUE");
                }
                String value = sides[1].strip();
                parameters = parameters.with(sides[0].strip(), value.equals("default") ? null : value);
            } catch (InvalidInputException e) {
                e.problems().forEach(problem -> problems.add(new Problem("set " + setting, problem.cause())));
            }
        }
        if (!problems.isEmpty()) {
            throw new InvalidInputException(problems);
        }
        return parameters;
    }

    private Map<String, Double> modeWatts() {
        Map<String, Double> watts = new LinkedHashMap<>();
        for (String entry : query.all("modeWatts")) {
            int equals = entry.lastIndexOf('=');
            watts.put(
                    equals < 0 ? "*" : entry.substring(0, equals).strip(),
                    Query.number("modeWatts", entry.substring(equals + 1)));
        }
        return watts;
    }

    private <T> T accept(Imported<T> read) {
        warnings.addAll(read.warnings());
        return read.value();
    }
}
