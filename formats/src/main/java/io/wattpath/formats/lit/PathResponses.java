package io.wattpath.formats.lit;

import io.wattpath.formats.input.Decimals;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.GnpyJson;
import io.wattpath.formats.input.NodeNames;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.physics.Transponder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** GNPy's answer to path requests. A response that takes several carriers is as many lightpaths. */
final class PathResponses {
    private final Transponder transponder;
    private final NodeNames nodes;
    private final ModeNames modes;
    private final Findings findings;
    private final List<ListedLightpath> listed = new ArrayList<>();

    PathResponses(Scenario network, Physics physics, LitOptions options, Findings findings) {
        this.findings = findings;
        transponder = physics.transponder();
        nodes = new NodeNames(network);
        modes = new ModeNames(transponder, options, findings);
    }

    List<ListedLightpath> read(Value responses) {
        for (Value response : responses.items()) {
            String id = response.get("response-id").text();
            if (response.has("no-path")) {
                findings.warn("requests that GNPy blocked are not lit", id);
            } else {
                read(id, response.get("path-properties").required());
            }
        }
        return listed;
    }

    private void read(String id, Value path) {
        List<Value> objects = path.get("path-route-objects").required().items().stream()
                .map(item -> item.has("path-route-object") ? item.get("path-route-object") : item)
                .toList();
        List<String> sites = sites(parts(objects, "num-unnum-hop"), path);
        Optional<Value> label = parts(objects, "label-hop").stream().findFirst();
        Optional<Value> named = parts(objects, "transponder").stream().findFirst();
        if (label.isEmpty() || named.isEmpty()) {
            path.error(
                    "has no " + (label.isEmpty() ? "label-hop, and so no frequency" : "transponder, and so no mode"));
            return;
        }
        Optional<Mode> mode = modes.find(
                named.get().get("transponder-type").text(""),
                named.get().get("transponder-mode").text(""),
                Double.NaN,
                named.get()::error);
        if (mode.isEmpty() || sites.isEmpty()) {
            return;
        }
        Signal signal = transponder.narrowest(mode.get(), transponder.capacityGbps(mode.get()));
        Double bitsPerSecond = metric(path, "path_bandwidth");
        Double watts = metric(path, "reference_power");
        List<Double> centers = centers(label.get(), signal, bitsPerSecond == null ? 0 : bitsPerSecond / 1e9);
        for (int i = 0; i < centers.size(); i++) {
            ListedLightpath lightpath = new ListedLightpath(centers.size() == 1 ? id : id + "." + (i + 1), path::error);
            lightpath.sites = sites;
            lightpath.signal = signal;
            lightpath.centerThz = centers.get(i);
            lightpath.launchDbm =
                    watts == null || watts <= 0 ? null : Double.valueOf(Decimals.round(Decibels.of(watts * 1e3), 3));
            if (bitsPerSecond != null) {
                lightpath.gbps = Math.max(0, Math.min(signal.lineGbps(), bitsPerSecond / 1e9 - i * signal.lineGbps()));
            }
            lightpath.direction =
                    path.has("z-a-path-metric") ? LitOptions.Direction.BOTH_WAYS : LitOptions.Direction.ONE_WAY;
            listed.add(lightpath);
        }
    }

    /** GNPy gives one slot to all the carriers that a request needs, at the request's spacing, which it does not repeat. */
    private List<Double> centers(Value label, Signal signal, double gbps) {
        List<Value> slots = label.isList() ? label.items() : List.of(label);
        double allGhz = slots.stream()
                .mapToDouble(slot -> slot.get("M").number() * Band.SLOT_STEP_GHZ)
                .sum();
        double spacingGhz =
                Math.max(signal.slotGhz(), allGhz / Math.max(1, Math.ceil(gbps / signal.lineGbps() - 1e-9)));
        if (!(allGhz > 0 && allGhz <= Parameter.BAND_GHZ.max())) {
            label.error("needs an N, and an M that fits a band");
            return List.of();
        }
        // A slot wider than its carriers need leaves them on a grid of whole steps.
        double stepGhz = Band.SLOT_STEP_GHZ * Math.max(1, Math.floor(spacingGhz / Band.SLOT_STEP_GHZ + 1e-9));
        List<Double> centers = new ArrayList<>();
        for (Value slot : slots) {
            int carriers = Math.max(1, (int) (slot.get("M").number() * Band.SLOT_STEP_GHZ / spacingGhz + 1e-9));
            for (int i = 0; i < carriers; i++) {
                centers.add(Frequencies.slot(
                        slot.get("N").number() + (i - (carriers - 1) / 2.0) * stepGhz / Band.CENTER_STEP_GHZ));
            }
        }
        return centers;
    }

    /** The ends must be nodes; of the elements between them, only the ROADMs are. */
    private List<String> sites(List<Value> hops, Value path) {
        List<String> sites = new ArrayList<>();
        for (int i = 0; i < hops.size(); i++) {
            Value uid = hops.get(i).get("node-id");
            Optional<String> site = nodes.find(uid.text()).or(() -> nodes.find(GnpyJson.siteName(uid.text())));
            if (site.isEmpty() && (i == 0 || i == hops.size() - 1)) {
                nodes.find(GnpyJson.siteName(uid.text()), uid::error);
                return List.of();
            }
            site.filter(id -> sites.isEmpty() || !id.equals(sites.get(sites.size() - 1)))
                    .ifPresent(sites::add);
        }
        if (sites.isEmpty()) {
            path.error("has no hops");
        }
        return sites;
    }

    private static List<Value> parts(List<Value> objects, String name) {
        return objects.stream()
                .filter(object -> object.has(name))
                .map(object -> object.get(name))
                .toList();
    }

    private static @Nullable Double metric(Value path, String type) {
        return path.get("path-metric").items().stream()
                .filter(metric -> metric.get("metric-type").text("").equals(type))
                .findFirst()
                .map(metric -> metric.get("accumulative-value").optionalNumber())
                .orElse(null);
    }
}
