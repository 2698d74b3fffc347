package io.wattpath.planner.tpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.LoadedFibre;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.TpaResult.Failure;
import io.wattpath.planner.tpa.TpaResult.Setting;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Holds a result against its job with the physics alone, sharing no code with the solver. */
public final class Judge {
    private static final double SLACK_GHZ = 1e-5;

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Lit(Request request, Setting setting, Signal signal, int[] route, Carrier carrier) {}

    private final TpaJob job;
    private final TpaResult result;
    private final Physics physics;
    private final Map<String, Lit> lit = new LinkedHashMap<>();
    private final Map<Integer, List<Lit>> byFibre = new HashMap<>();

    public Judge(TpaJob job, TpaResult result) {
        this.job = job;
        this.result = result;
        physics = job.physics();
        Map<String, Setting> settings = result.settings().stream().collect(Collectors.toMap(Setting::id, s -> s));
        for (Request request : job.lightpaths()) {
            Setting setting = settings.get(request.id());
            if (setting != null) {
                Mode mode = physics.transponder().mode(setting.mode()).orElseThrow();
                Signal signal = physics.transponder().signal(mode, setting.subcarriers());
                Carrier carrier = physics.carrier(
                        signal, physics.band().offsetGhz(setting.centerThz()), Decibels.toRatio(setting.launchDbm()));
                Lit one = new Lit(request, setting, signal, route(request), carrier);
                lit.put(request.id(), one);
                for (int fibre : one.route) {
                    byFibre.computeIfAbsent(fibre, key -> new ArrayList<>()).add(one);
                }
            }
        }
    }

    private int[] route(Request request) {
        return physics.topology().route(request.route(), request.links()).orElseThrow();
    }

    public double watts() {
        return lit.values().stream().mapToDouble(one -> one.signal.watts()).sum();
    }

    /** The watts of every lightpath's cheapest mode with no neighbours. */
    public double aloneWatts() {
        return job.lightpaths().stream()
                .flatMap(request -> physics.cheapestAlone(route(request), request.gbps()).stream())
                .mapToDouble(Signal::watts)
                .sum();
    }

    /** By lightpath, in the job's order. */
    double[] marginsDb() {
        Map<String, Double> noise = new HashMap<>();
        byFibre.forEach((fibre, all) -> {
            LoadedFibre loaded =
                    physics.load(fibre, all.stream().map(Lit::carrier).toList());
            for (int k = 0; k < all.size(); k++) {
                noise.merge(all.get(k).request.id(), loaded.noise(k).total(), Double::sum);
            }
        });
        return lit.values().stream()
                .mapToDouble(one -> Decibels.of(physics.path(one.route).bearableNoise(one.signal.mode())
                        / (noise.get(one.request.id())
                                + physics.path(one.route).terminalNoise(one.signal.mode(), one.signal.widthGhz()))))
                .toArray();
    }

    public Judge assertValid() {
        Stream<String> covered = Stream.concat(
                result.settings().stream().map(Setting::id),
                result.failures().stream().map(Failure::id));
        assertThat(covered.sorted().toList())
                .isEqualTo(job.lightpaths().stream().map(Request::id).sorted().toList());
        assertThat(result.failures()).allMatch(failure -> failure.missing() > 0);
        assertThat(Arrays.stream(marginsDb()).min().orElse(0))
                .as("worst margin")
                .isGreaterThan(-1e-9);
        lit.values().forEach(this::assertRules);
        byFibre.forEach(this::assertSpectrum);
        return this;
    }

    private void assertRules(Lit one) {
        if (one.request.frozen() != null) {
            assertThat(one.setting).isEqualTo(one.request.lit());
            return;
        }
        assertThat(one.signal).isEqualTo(physics.transponder().narrowest(one.signal.mode(), one.request.gbps()));
        assertThat(one.signal.capacityGbps()).isGreaterThan(one.request.gbps() - 1e-5);
        assertThat(one.setting.launchDbm()).isLessThanOrEqualTo(job.parameters().maxLaunchDbm());
        double density = one.carrier.densityMwPerGhz();
        assertThat(physics.allowedDensityMwPerGhz(density, one.signal.widthGhz()) / density)
                .isBetween(0.999, 1.001);
        double centerGhz = one.carrier.centerGhz();
        assertThat(physics.band().centerAtOrAbove(centerGhz) - centerGhz)
                .as("off the grid")
                .isLessThan(SLACK_GHZ);
        assertThat(physics.band().tunes(one.signal.mode(), centerGhz))
                .as("in the tuning range")
                .isTrue();
        if (one.request.pinned()) {
            assertThat(one.setting.mode()).isEqualTo(one.request.mode());
            assertThat(one.setting.centerThz()).isEqualTo(one.request.centerThz());
        }
        if (one.request.twin() != null) {
            Setting twin = lit.get(one.request.twin()).setting;
            assertThat(twin.mode()).isEqualTo(one.setting.mode());
            assertThat(twin.centerThz()).isEqualTo(one.setting.centerThz());
        }
    }

    private void assertSpectrum(int fibre, List<Lit> inOrder) {
        Band band = physics.band();
        assertThat(physics.load(fibre, inOrder.stream().map(Lit::carrier).toList())
                        .overdriveDb())
                .as("past the output cap")
                .isLessThan(1e-6);
        double edgeGhz = band.lowGhz();
        for (Lit one : inOrder) {
            double lowGhz = one.carrier.centerGhz() - one.signal.slotGhz() / 2;
            assertThat(lowGhz).as("low edge of %s", one.request.id()).isGreaterThan(edgeGhz - SLACK_GHZ);
            edgeGhz = lowGhz + one.signal.slotGhz();
            for (FrequencyRange range : physics.topology().link(fibre).reserved()) {
                double overlapGhz = Math.min(edgeGhz, band.offsetGhz(range.toThz()))
                        - Math.max(lowGhz, band.offsetGhz(range.fromThz()));
                assertThat(overlapGhz)
                        .as("%s in a reserved range", one.request.id())
                        .isLessThan(SLACK_GHZ);
            }
        }
        assertThat(edgeGhz).isLessThan(band.highGhz() + SLACK_GHZ);
    }
}
