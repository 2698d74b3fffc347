package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import io.wattpath.planner.tpa.TpaJob.Request;

/** One lightpath while it is being solved. Its mode and centre belong to its {@link Channel}. */
final class DirectedLightpath {
    final Request request;
    final Channel channel;

    /** Its place in its channel: 0, or 1 for the second of two twins. */
    final int side;

    final int[] route;
    final double aseMwPerGhz;
    final double equipmentNoise;
    private final Physics physics;

    /** That of its signal, except while its mode is relaxed. */
    double widthGhz;

    double densityMwPerGhz;

    /** Whether it keeps the setting that it is lit with. */
    boolean held;

    DirectedLightpath(Physics physics, Request request, Channel channel, int side) {
        this.physics = physics;
        this.request = request;
        this.channel = channel;
        this.side = side;
        route = physics.topology()
                .route(request.route(), request.links())
                .orElseThrow(() -> new IllegalArgumentException(request.id() + ": its links do not follow its route"));
        double ase = 0;
        for (int fibre : route) {
            ase += physics.noise(fibre).aseMwPerGhz();
        }
        aseMwPerGhz = ase;
        equipmentNoise = physics.equipmentNoise(route.length);
    }

    Signal signal() {
        return channel.option().signal(this);
    }

    /** The spectrum that it takes, counting what it has gained in width while relaxed. */
    double slotGhz() {
        return signal().slotGhz() + Math.max(0, widthGhz - signal().widthGhz());
    }

    /** The noise-to-signal ratio that it causes itself at a width, over its density squared. */
    double ownNoise(double atWidthGhz) {
        double sum = 0;
        double rho = Double.NaN;
        double weight = 0;
        for (int fibre : route) {
            FibreNoise noise = physics.noise(fibre);
            if (noise.rhoPerGhz2() != rho) {
                rho = noise.rhoPerGhz2();
                weight = noise.ownWeight(atWidthGhz);
            }
            sum += noise.nliGhz2PerMw2() * weight;
        }
        return sum;
    }

    /** The noise-to-signal ratio that the fibres add as it is set now, given its neighbours' part. */
    double noise(double fromNeighbours) {
        return aseMwPerGhz / densityMwPerGhz + ownNoise(widthGhz) * densityMwPerGhz * densityMwPerGhz + fromNeighbours;
    }

    /** The most that the fibres may add in its channel's mode. */
    double noiseBudget() {
        return physics.noiseBudget(channel.option().mode(), route.length);
    }

    /** The natural logarithm of its SNR, given the fibres' noise. */
    double logSnr(double noise) {
        return -Math.log(noise + equipmentNoise);
    }

    /** What its neighbours' noise is proportional to. */
    double strength() {
        return densityMwPerGhz * densityMwPerGhz * widthGhz;
    }

    /** Takes the allowed density that is nearest to the wanted one. */
    void launch(double wantedMwPerGhz) {
        densityMwPerGhz = physics.allowedDensityMwPerGhz(wantedMwPerGhz, widthGhz);
    }
}
