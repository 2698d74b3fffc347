package io.wattpath.formats.export;

import io.wattpath.formats.NamedBytes;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.json.JsonLayout;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Text;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Plan;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Writes each node's optical channels as RFC 7951 JSON for {@code openconfig-platform} and {@code
 * openconfig-terminal-device}. The models give types but no ranges, so ranges are checked here.
 */
public final class OpenConfig {
    /** The O to U bands of ITU-T G.Sup39: 1675 nm to 1260 nm. */
    private static final double MIN_THZ = 178.98;

    private static final double MAX_THZ = 237.93;
    private static final double MIN_DBM = -60;
    private static final double MAX_DBM = 30;

    /** What two directions must share for one transceiver to serve both. */
    private record Tuning(List<String> route, List<String> links, long mhz, String mode) {
        static Tuning of(Lightpath lightpath) {
            return new Tuning(
                    lightpath.route(),
                    lightpath.links(),
                    Math.round(lightpath.centerThz() * 1e6),
                    lightpath.modeName());
        }

        Tuning reversed() {
            return new Tuning(reverse(route), reverse(links), mhz, mode);
        }

        private static List<String> reverse(List<String> items) {
            List<String> back = new ArrayList<>(items);
            Collections.reverse(back);
            return back;
        }
    }

    private OpenConfig() {}

    /** A file for each node; {@code modes} has the number of every mode in the plan. */
    public static List<NamedBytes> write(Scenario scenario, Plan plan, Map<String, Integer> modes, Findings findings) {
        Map<String, List<Object>> components = new LinkedHashMap<>();
        scenario.nodes().forEach(node -> components.put(node.id(), new ArrayList<>()));
        Set<Tuning> transmitted = plan.lightpaths().stream().map(Tuning::of).collect(Collectors.toSet());
        for (Lightpath lightpath : plan.lightpaths()) {
            checkRange(lightpath, "centerThz", lightpath.centerThz(), MIN_THZ, MAX_THZ, findings);
            checkRange(lightpath, "launchDbm", lightpath.launchDbm(), MIN_DBM, MAX_DBM, findings);
            int mode = Objects.requireNonNull(modes.get(lightpath.modeName()));
            List<String> route = lightpath.route();
            components.computeIfAbsent(route.get(0), node -> new ArrayList<>()).addAll(channel(lightpath, mode, true));
            if (!transmitted.contains(Tuning.of(lightpath).reversed())) {
                components
                        .computeIfAbsent(route.get(route.size() - 1), node -> new ArrayList<>())
                        .addAll(channel(lightpath, mode, false));
            }
        }
        FileNames names = new FileNames();
        List<NamedBytes> files = new ArrayList<>();
        components.forEach((node, list) -> {
            String name = names.take(node);
            if (!name.equals(node.replace(' ', '_'))) {
                findings.warn("node \"" + node + "\" is in " + name + ".json");
            }
            files.add(new NamedBytes(
                    name + ".json",
                    JsonLayout.write(Map.of(
                            "openconfig-platform:components", list.isEmpty() ? Map.of() : Map.of("component", list)))));
        });
        return files;
    }

    /** A line port and its channel. One that only receives is tuned, but has no output power. */
    private static List<Object> channel(Lightpath lightpath, int mode, boolean transmits) {
        String suffix = lightpath.id() + (transmits ? "" : "-rx");
        Map<String, Object> config = new LinkedHashMap<>();
        config.put("frequency", Long.toString(Tuning.of(lightpath).mhz()));
        if (transmits) {
            config.put(
                    "target-output-power",
                    BigDecimal.valueOf(Math.round(lightpath.launchDbm() * 100), 2)
                            .toPlainString());
        }
        config.put("operational-mode", mode);
        config.put("line-port", "PORT-" + suffix);

        Map<String, Object> channel = named("OCH-" + suffix, Map.of());
        Lightpath.Details details = Objects.requireNonNull(lightpath.details());
        if (details.gridN() != null && details.gridM() != null) {
            channel.put(
                    "properties",
                    Map.of(
                            "property",
                            List.of(
                                    named(
                                            "grid-n",
                                            Map.of("value", details.gridN().toString())),
                                    named(
                                            "grid-m",
                                            Map.of("value", details.gridM().toString())))));
        }
        channel.put("openconfig-terminal-device:optical-channel", Map.of("config", config));
        return List.of(named("PORT-" + suffix, Map.of()), channel);
    }

    /** An entry of an OpenConfig list, whose key is repeated in its {@code config}. */
    private static Map<String, Object> named(String name, Map<String, Object> more) {
        Map<String, Object> config = new LinkedHashMap<>(Map.of("name", name));
        config.putAll(more);
        Map<String, Object> entry = new LinkedHashMap<>(Map.of("name", name));
        entry.put("config", config);
        return entry;
    }

    private static void checkRange(
            Lightpath lightpath, String field, double value, double min, double max, Findings findings) {
        if (!(value >= min && value <= max)) {
            findings.error(
                    0,
                    "lightpath " + lightpath.id() + " " + field,
                    "must be from " + Text.number(min) + " to " + Text.number(max) + " to be configured, got "
                            + Text.number(value));
        }
    }
}
