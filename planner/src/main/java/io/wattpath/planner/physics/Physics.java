package io.wattpath.planner.physics;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.network.Topology;
import java.util.Arrays;
import java.util.Optional;

/** The physical model of one network: what its fibres add in noise and what its equipment draws. Immutable. */
public final class Physics {
    private final Topology topology;
    private final Parameters parameters;
    private final Transponder transponder;
    private final Band band;
    private final FibreNoise[] noise;
    private final double[] amplifiersW;
    private final double margin;
    private final double maxLaunchMw;
    private final boolean fixedLaunch;
    private final double transmitterNoise;
    private final double roadmNoise;
    private final double flatDensityMwPerGhz;

    public Physics(Topology topology, Parameters parameters) {
        this.topology = topology;
        this.parameters = parameters;
        transponder = new Transponder(parameters);
        band = Band.of(parameters);
        noise = new FibreNoise[topology.fibreCount()];
        Arrays.setAll(noise, fibre -> FibreNoise.of(topology.link(fibre), parameters));
        amplifiersW = new double[noise.length];
        Arrays.setAll(amplifiersW, fibre -> parameters.amplifierW() * amplifierCount(topology.link(fibre)));
        margin = Decibels.toRatio(parameters.marginDb());
        maxLaunchMw = Decibels.toRatio(parameters.maxLaunchDbm());
        fixedLaunch = parameters.fixedLaunch();
        transmitterNoise = Decibels.toRatio(-parameters.transmitterSnrDb());
        roadmNoise = Decibels.toRatio(-parameters.roadmSnrDb());
        FibreNoise span = FibreNoise.of(Link.of("a", "b", parameters.spanKm()), parameters);
        double fullBand = FibreNoise.asinh(span.rhoPerGhz2() * parameters.bandGhz() * parameters.bandGhz() / 2);
        flatDensityMwPerGhz = Math.cbrt(span.aseMwPerGhz() / (2 * span.nliGhz2PerMw2() * fullBand));
    }

    public static Physics of(Scenario scenario) {
        return new Physics(Topology.of(scenario), scenario.parameters());
    }

    public Topology topology() {
        return topology;
    }

    public Parameters parameters() {
        return parameters;
    }

    public Transponder transponder() {
        return transponder;
    }

    public Band band() {
        return band;
    }

    public FibreNoise noise(int fibre) {
        return noise[fibre];
    }

    /** What a fibre draws while it is lit. */
    public double amplifiersW(int fibre) {
        return amplifiersW[fibre];
    }

    /** What one Gb/s costs at each switch in transit, where it is dropped and added again. */
    public double groomingWPerGbps() {
        return 2 * parameters.groomingPjPerBit() / 1e3;
    }

    /** Infinite unless capped. */
    public double maxLaunchMw() {
        return maxLaunchMw;
    }

    /** The power density that is best on a standard span when the whole band is lit at it. */
    public double flatDensityMwPerGhz() {
        return flatDensityMwPerGhz;
    }

    /** The noise-to-signal ratio of the transmitter and of the ROADMs on a route of so many fibres. */
    public double equipmentNoise(int hops) {
        return transmitterNoise + (hops + 1) * roadmNoise;
    }

    /** The most noise-to-signal that the fibres of a route may add to a mode, margin and equipment allowed for. */
    public double noiseBudget(Mode mode, int hops) {
        return 1 / (mode.requiredSnr() * margin) - equipmentNoise(hops);
    }

    /** The density that the launch rules allow and that is nearest to the wanted one. */
    public double allowedDensityMwPerGhz(double wantedMwPerGhz, double widthGhz) {
        return Math.min(fixedLaunch ? flatDensityMwPerGhz : wantedMwPerGhz, maxLaunchMw / widthGhz);
    }

    /** The least noise-to-signal that a route's fibres can add to a signal: no neighbours, the best allowed power. */
    public double noiseAlone(int[] route, double widthGhz) {
        double ase = 0;
        double own = 0;
        for (int fibre : route) {
            ase += noise[fibre].aseMwPerGhz();
            own += noise[fibre].nliGhz2PerMw2() * noise[fibre].ownWeight(widthGhz);
        }
        double density = allowedDensityMwPerGhz(Math.cbrt(ase / (2 * own)), widthGhz);
        return ase / density + own * density * density;
    }

    /** The cheapest narrowest signal that carries a load over a route with no neighbours, or empty if out of reach. */
    public Optional<Signal> cheapestAlone(int[] route, double gbps) {
        return transponder.options(gbps).stream()
                .filter(signal -> noiseAlone(route, signal.widthGhz()) <= noiseBudget(signal.mode(), route.length))
                .findFirst();
    }

    private int amplifierCount(Link link) {
        return link.spansKm().isEmpty()
                ? (int) Math.floor(link.km() / parameters.spanKm() + 1e-9) + 1
                : link.spansKm().size();
    }
}
