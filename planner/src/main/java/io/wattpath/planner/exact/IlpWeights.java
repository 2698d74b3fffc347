package io.wattpath.planner.exact;

import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.physics.Physics;

/**
 * The weights of the paper's objective, whose unit is one km of lightpath. The paper gives no values.
 *
 * @param lightpathKm K1, for each linked pair of transponders
 * @param unusedKmPerGbps K2, for each Gb/s of a node's transmitters that goes unused
 */
public record IlpWeights(double lightpathKm, double unusedKmPerGbps) {
    public IlpWeights {
        if (!(lightpathKm >= 0 && unusedKmPerGbps >= 0 && Double.isFinite(lightpathKm + unusedKmPerGbps))) {
            throw new InvalidInputException(
                    "weights", "must be finite and not negative, got " + lightpathKm + " and " + unusedKmPerGbps);
        }
    }

    /**
     * K1 is the fibre whose amplifiers draw as much as a transponder pair's bias. K2 is 0, since any more pays for
     * sending traffic round in circles to fill transponders.
     */
    public static IlpWeights of(Parameters parameters) {
        return new IlpWeights(Physics.kmPerTransponderBias(parameters), 0);
    }
}
