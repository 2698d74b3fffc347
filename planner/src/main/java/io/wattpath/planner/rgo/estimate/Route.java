package io.wattpath.planner.rgo.estimate;

import io.wattpath.planner.physics.FibreNoise;
import io.wattpath.planner.physics.Physics;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A route with its sums of length and noise. Two are equal when they have the same fibres. */
public final class Route {
    private final int[] fibres;
    private final int from;
    private final int to;
    private final double km;
    final double ase;
    final double nli;
    final double crowdedNli;
    final double equipmentNoise;

    Route(int[] fibres, Physics physics, double[] xci) {
        this.fibres = fibres;
        from = physics.topology().tail(fibres[0]);
        to = physics.topology().head(fibres[fibres.length - 1]);
        km = physics.topology().km(fibres);
        double aseSum = 0;
        double nliSum = 0;
        double crowdedSum = 0;
        for (int fibre : fibres) {
            FibreNoise noise = physics.noise(fibre);
            aseSum += noise.aseMwPerGhz();
            nliSum += noise.nliGhz2PerMw2();
            crowdedSum += noise.nliGhz2PerMw2() * xci[fibre];
        }
        ase = aseSum;
        nli = nliSum;
        crowdedNli = Math.max(crowdedSum, 1e-6 * nliSum);
        equipmentNoise = physics.equipmentNoise(fibres.length);
    }

    /** Callers must not change the array. */
    public int[] fibres() {
        return fibres;
    }

    public int from() {
        return from;
    }

    public int to() {
        return to;
    }

    public double km() {
        return km;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Route that && Arrays.equals(fibres, that.fibres);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(fibres);
    }
}
