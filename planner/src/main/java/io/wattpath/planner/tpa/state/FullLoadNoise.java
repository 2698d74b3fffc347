package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.Carrier;
import io.wattpath.planner.physics.LoadedFibre;
import io.wattpath.planner.physics.Physics;
import java.util.Arrays;
import java.util.List;

/** The noise that a full load in the free spectrum adds to each lightpath. It follows centres and slots, and no power. */
final class FullLoadNoise {
    private final Physics physics;
    private final List<DirectedLightpath> lightpaths;
    private final int[][] byFibre;
    private final double[] noise;
    private List<Carrier> known = List.of();

    /** @param byFibre the numbers of each fibre's lightpaths */
    FullLoadNoise(Physics physics, List<DirectedLightpath> lightpaths, int[][] byFibre) {
        this.physics = physics;
        this.lightpaths = lightpaths;
        this.byFibre = byFibre;
        noise = new double[lightpaths.size()];
    }

    /** Works the noise out again if any lightpath has moved or changed in width. */
    void update() {
        if (physics.fillerMwPerGhz() == 0) {
            return;
        }
        List<Carrier> carriers = lightpaths.stream()
                .map(lightpath ->
                        new Carrier(lightpath.channel.centerGhz, lightpath.widthGhz, 0, lightpath.occupiedGhz()))
                .toList();
        if (carriers.equals(known)) {
            return;
        }
        known = carriers;
        Arrays.fill(noise, 0);
        for (int fibre = 0; fibre < byFibre.length; fibre++) {
            int[] numbers = byFibre[fibre];
            LoadedFibre loaded = physics.load(
                    fibre, Arrays.stream(numbers).mapToObj(carriers::get).toList());
            for (int place = 0; place < numbers.length; place++) {
                noise[numbers[place]] += loaded.fullLoadNoise(place);
            }
        }
    }

    double on(int number) {
        return noise[number];
    }
}
