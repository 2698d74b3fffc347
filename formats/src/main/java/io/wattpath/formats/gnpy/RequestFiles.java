package io.wattpath.formats.gnpy;

import static io.wattpath.formats.gnpy.GnpyExport.hertz;
import static io.wattpath.formats.gnpy.GnpyExport.object;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.json.JsonLayout;
import io.wattpath.formats.line.GnpyModes;
import io.wattpath.formats.line.Passband;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A request for each lightpath, and the transceivers that they name. GNPy's ROADMs set a channel's power by its mode's
 * offset, so a mode of the plan is a transceiver type there, and each of its lightpaths a mode of that type.
 */
final class RequestFiles {
    /** GNPy asks for one, and its closed-form model does not use it. */
    static final double ROLL_OFF = 0.15;

    /** Room for the guard band that GNPy keeps at an amplifier's edges. */
    private static final double EDGE_THZ = 0.05;

    private static final double TOUCHING_GHZ = 0.01;

    /** Requests of which no two need one slot between the same two nodes, in either direction. */
    private record Batch(List<Object> requests, Map<Set<String>, List<Lightpath>> byHop) {
        boolean hasRoomFor(Lightpath lightpath) {
            return hops(lightpath).stream()
                    .flatMap(hop -> byHop.getOrDefault(hop, List.of()).stream())
                    .allMatch(other -> 1000 * Math.abs(other.centerThz() - lightpath.centerThz()) + TOUCHING_GHZ
                            >= (details(other).slotGhz() + details(lightpath).slotGhz()) / 2);
        }
    }

    private final Parameters parameters;
    private final NetworkFile network;
    private final Passband band;
    private final double referenceDbm;
    private final Map<String, List<Object>> modesByType = new LinkedHashMap<>();
    private final List<Batch> batches = new ArrayList<>(List.of(new Batch(new ArrayList<>(), new HashMap<>())));
    private double widestGhz;

    RequestFiles(Scenario scenario, Plan plan, NetworkFile network, Passband band, double referenceDbm) {
        this.parameters = scenario.parameters();
        this.network = network;
        this.band = band;
        this.referenceDbm = referenceDbm;
        plan.lightpaths().forEach(this::add);
    }

    List<NamedBytes> files() {
        return IntStream.range(0, batches.size())
                .mapToObj(i -> new NamedBytes(
                        i == 0 ? "requests.json" : "requests-" + (i + 1) + ".json",
                        JsonLayout.write(object("path-request", batches.get(i).requests()))))
                .toList();
    }

    List<Object> transceivers() {
        Map<String, Object> range = object("min", hertz(band.fromThz() * 1000), "max", hertz(combEndThz() * 1000));
        List<Object> types = new ArrayList<>();
        modesByType.forEach(
                (type, modes) -> types.add(object("type_variety", type, "frequency", range, "mode", modes)));
        return types;
    }

    /** What the amplifiers must pass. */
    Passband passband() {
        return new Passband(band.fromThz() - EDGE_THZ, combEndThz() + widestGhz / 1000 + EDGE_THZ);
    }

    /** GNPy fills a transceiver's range with its mode, and needs at least two channels. */
    private double combEndThz() {
        return Math.max(band.toThz(), band.fromThz() + 2 * widestGhz / 1000);
    }

    private void add(Lightpath lightpath) {
        widestGhz = Math.max(widestGhz, details(lightpath).slotGhz());
        modesByType
                .computeIfAbsent(lightpath.modeName(), type -> new ArrayList<>())
                .add(mode(lightpath));
        Batch batch = batches.stream()
                .filter(open -> open.hasRoomFor(lightpath))
                .findFirst()
                .orElse(null);
        if (batch == null) {
            batch = new Batch(new ArrayList<>(), new HashMap<>());
            batches.add(batch);
        }
        batch.requests().add(request(lightpath));
        for (Set<String> hop : hops(lightpath)) {
            batch.byHop().computeIfAbsent(hop, key -> new ArrayList<>()).add(lightpath);
        }
    }

    private Map<String, Object> request(Lightpath lightpath) {
        Lightpath.Details details = details(lightpath);
        double watts = Decibels.toRatio(lightpath.launchDbm()) / 1000;
        Map<String, Object> bandwidth = object(
                "technology", "flexi-grid",
                "trx_type", lightpath.modeName(),
                "trx_mode", lightpath.id(),
                "spacing", hertz(details.slotGhz()),
                "output-power", watts,
                "tx_power", watts,
                "path_bandwidth", hertz(details.capacityGbps()));
        if (details.gridN() != null && details.gridM() != null) {
            bandwidth.put("effective-freq-slot", List.of(object("N", details.gridN(), "M", details.gridM())));
        }
        List<String> route = lightpath.route();
        List<Object> hops = new ArrayList<>();
        for (int i = 0; i < lightpath.links().size(); i++) {
            String first = network.firstElement(lightpath.links().get(i), route.get(i));
            hops.add(object(
                    "index",
                    i,
                    "explicit-route-usage",
                    "route-include-ero",
                    "num-unnum-hop",
                    object("node-id", first, "link-tp-id", "not used", "hop-type", "STRICT")));
        }
        String source = NetworkFile.transceiver(route.get(0));
        String destination = NetworkFile.transceiver(route.get(route.size() - 1));
        return object(
                "request-id",
                lightpath.id(),
                "source",
                source,
                "destination",
                destination,
                "src-tp-id",
                source,
                "dst-tp-id",
                destination,
                "bidirectional",
                false,
                "path-constraints",
                object("te-bandwidth", bandwidth),
                "explicit-route-objects",
                object("route-object-include-exclude", hops));
    }

    private Map<String, Object> mode(Lightpath lightpath) {
        Lightpath.Details details = details(lightpath);
        CatalogueMode listed = parameters.catalogue().stream()
                .filter(mode -> mode.name().equals(lightpath.mode()))
                .findFirst()
                .orElse(null);
        double toOsnrDb = Decibels.of(details.widthGhz() / GnpyModes.OSNR_GHZ);
        double requiredSnrDb = listed == null ? details.receiverSnrDb() - details.marginDb() : listed.requiredSnrDb();

        // GNPy has no transmitterSnrDb or roadmSnrDb, so their noise joins the transmitter's.
        Double ownOsnrDb = listed == null ? null : listed.txOsnrDb();
        double noise = Decibels.toRatio(ownOsnrDb == null ? -NetworkFile.NOISELESS_OSNR_DB : -ownOsnrDb)
                + Decibels.toRatio(-parameters.transmitterSnrDb() - toOsnrDb)
                + lightpath.route().size() * Decibels.toRatio(-parameters.roadmSnrDb() - toOsnrDb);
        return object(
                "format", lightpath.id(),
                "baud_rate", hertz(details.widthGhz()),
                "OSNR", Decimals.round(requiredSnrDb + toOsnrDb, 2),
                "bit_rate", hertz(details.capacityGbps()),
                "roll_off", ROLL_OFF,
                "tx_osnr", Decimals.round(-Decibels.of(noise), 2),
                "min_spacing", hertz(details.slotGhz()),
                "equalization_offset_db", Decimals.round(lightpath.launchDbm() - referenceDbm, 4),
                "penalties", penalties(listed == null ? null : listed.penalties()),
                "cost", 1);
    }

    private static List<Object> penalties(@Nullable Penalties penalties) {
        List<Object> points = new ArrayList<>();
        if (penalties != null) {
            addCurve(points, "chromatic_dispersion", penalties.dispersionPsPerNm());
            addCurve(points, "pmd", penalties.pmdPs());
            addCurve(points, "pdl", penalties.pdlDb());
        }
        return points;
    }

    private static void addCurve(List<Object> points, String impairment, List<Penalties.Point> curve) {
        curve.forEach(point -> points.add(object(impairment, point.value(), "penalty_value", point.db())));
    }

    private static List<Set<String>> hops(Lightpath lightpath) {
        List<String> route = lightpath.route();
        return IntStream.range(1, route.size())
                .mapToObj(i -> Set.of(route.get(i - 1), route.get(i)))
                .toList();
    }

    private static Lightpath.Details details(Lightpath lightpath) {
        return Objects.requireNonNull(lightpath.details());
    }
}
