package io.wattpath.planner.check;

import io.wattpath.planner.check.Plans.Lit;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Topology;
import io.wattpath.planner.physics.Band;
import io.wattpath.planner.physics.Decibels;
import io.wattpath.planner.physics.Mode;
import io.wattpath.planner.physics.Physics;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;

/** The rules of the optical layer: routes, spectrum, launch power, SNR, twins and transponders. */
final class LightpathRules {
    private final Layout layout;
    private final Faults faults;
    private final Physics physics;
    private final Topology topology;
    private final Parameters parameters;

    LightpathRules(Layout layout, Faults faults) {
        this.layout = layout;
        this.faults = faults;
        physics = layout.physics();
        topology = physics.topology();
        parameters = physics.parameters();
    }

    void check() {
        for (int index = 0; index < layout.lit().size(); index++) {
            Lit path = layout.lit().get(index);
            route(path);
            slot(path, layout.lowGhz(index), layout.highGhz(index));
            launch(path);
            snr(path, layout.receiverSnrDb(index));
            if (parameters.duplex()) {
                twin(path);
            }
        }
        overlaps();
        transponders("transmitters", path -> topology.tail(path.route()[0]));
        transponders("receivers", path -> topology.head(path.route()[path.route().length - 1]));
    }

    private void route(Lit path) {
        BitSet passed = new BitSet();
        passed.set(topology.tail(path.route()[0]));
        for (int fibre : path.route()) {
            if (topology.link(fibre).down()) {
                faults.lightpath(
                        path.id(),
                        "uses link %s, which is down",
                        topology.link(fibre).id());
            }
            if (passed.get(topology.head(fibre))) {
                faults.lightpath(path.id(), "passes %s twice", topology.nodeId(topology.head(fibre)));
            }
            passed.set(topology.head(fibre));
        }
    }

    private void slot(Lit path, double lowGhz, double highGhz) {
        Band band = physics.band();
        double outsideGhz = Math.max(band.lowGhz() - lowGhz, highGhz - band.highGhz());
        if (outsideGhz > Tolerance.GHZ) {
            faults.lightpath(path.id(), "reaches %s GHz outside the band", outsideGhz);
        }
        double centerGhz = band.offsetGhz(path.centerThz());
        double offGridGhz = Math.abs(band.centerAtOrAbove(centerGhz - Band.CENTER_STEP_GHZ / 2) - centerGhz);
        if (band.onGrid() && offGridGhz > Tolerance.GHZ) {
            faults.lightpath(path.id(), "its centre is %s GHz off the grid of 193.1 THz + n × 6.25 GHz", offGridGhz);
        }
        for (int fibre : path.route()) {
            for (FrequencyRange range : topology.link(fibre).reserved()) {
                if (highGhz > band.offsetGhz(range.fromThz()) + Tolerance.GHZ
                        && lowGhz < band.offsetGhz(range.toThz()) - Tolerance.GHZ) {
                    faults.lightpath(
                            path.id(),
                            "overlaps %s to %s THz, which link %s reserves",
                            range.fromThz(),
                            range.toThz(),
                            topology.link(fibre).id());
                }
            }
        }
    }

    private void launch(Lit path) {
        if (path.launchDbm() > parameters.maxLaunchDbm() + Tolerance.DB) {
            faults.lightpath(
                    path.id(), "launches %s dBm, but maxLaunchDbm is %s", path.launchDbm(), parameters.maxLaunchDbm());
        }
        if (parameters.fixedLaunch()) {
            double widthGhz = path.signal().widthGhz();
            double fixedDbm =
                    Decibels.of(widthGhz * physics.allowedDensityMwPerGhz(physics.flatDensityMwPerGhz(), widthGhz));
            if (Math.abs(path.launchDbm() - fixedDbm) > Tolerance.DB) {
                faults.lightpath(path.id(), "launches %s dBm, but fixedLaunch sets %s dBm", path.launchDbm(), fixedDbm);
            }
        }
    }

    private void snr(Lit path, double snrDb) {
        Mode mode = path.signal().mode();
        double neededDb = Decibels.of(mode.requiredSnr()) + parameters.marginDb();
        if (!(snrDb >= neededDb - Tolerance.DB)) {
            faults.lightpath(
                    path.id(),
                    "its SNR of %s dB is %s dB short of the %s dB that mode %s needs%s",
                    Rounding.to(2, snrDb),
                    Rounding.to(2, neededDb - snrDb),
                    Rounding.to(2, neededDb),
                    mode.name(),
                    parameters.marginDb() > 0 ? " with marginDb" : "");
        }
    }

    private void twin(Lit path) {
        int[] back = Topology.reversed(path.route());
        for (int index : layout.on(back[0])) {
            Lit other = layout.lit().get(index);
            if (other.centerThz() == path.centerThz()
                    && other.signal().mode().equals(path.signal().mode())
                    && Arrays.equals(other.route(), back)) {
                return;
            }
        }
        faults.lightpath(path.id(), "duplex needs a twin the other way, with the same links, centre and mode");
    }

    /** Sweeps up each fibre's band, holding every slot against the one that reaches highest so far. */
    private void overlaps() {
        Set<List<Integer>> reported = new HashSet<>();
        for (int fibre = 0; fibre < topology.fibreCount(); fibre++) {
            int[] paths = layout.on(fibre);
            int highest = 0;
            for (int next = 1; next < paths.length; next++) {
                int below = paths[highest];
                int above = paths[next];
                double overlapGhz = layout.highGhz(below) - layout.lowGhz(above);
                if (overlapGhz > Tolerance.GHZ && reported.add(List.of(below, above))) {
                    faults.lightpath(
                            layout.lit().get(above).id(),
                            "is %s GHz too close to %s on link %s from %s",
                            overlapGhz,
                            layout.lit().get(below).id(),
                            topology.link(fibre).id(),
                            topology.nodeId(topology.tail(fibre)));
                }
                if (layout.highGhz(above) > layout.highGhz(below)) {
                    highest = next;
                }
            }
        }
    }

    private void transponders(String kind, ToIntFunction<Lit> nodeOf) {
        int[] used = new int[topology.nodeCount()];
        layout.lit().forEach(path -> used[nodeOf.applyAsInt(path)]++);
        for (int node = 0; node < used.length; node++) {
            if (used[node] > parameters.transpondersPerNode()) {
                faults.add(
                        "node " + topology.nodeId(node),
                        "uses %s %s, but transpondersPerNode is %s",
                        used[node],
                        kind,
                        parameters.transpondersPerNode());
            }
        }
    }
}
