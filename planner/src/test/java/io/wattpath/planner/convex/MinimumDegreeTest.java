package io.wattpath.planner.convex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MinimumDegreeTest {
    @Test
    void takesTheLeavesOfAStarBeforeItsHub() {
        int[][] star = {{1, 2, 3, 3, 4}, {0}, {0}, {0, 0}, {0}};

        assertThat(MinimumDegree.order(star, 10)).startsWith(1, 2, 3).containsExactlyInAnyOrder(0, 1, 2, 3, 4);
    }

    @Test
    void givesUpOnADenseCoreOnly() {
        int[][] cliqueAndOneAlone = new int[21][0];
        for (int node = 0; node < 20; node++) {
            cliqueAndOneAlone[node] = IntStream.range(0, 20).toArray();
        }

        assertThat(MinimumDegree.order(cliqueAndOneAlone, 3)).containsExactly(20);
    }
}
