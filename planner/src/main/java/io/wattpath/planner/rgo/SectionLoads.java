package io.wattpath.planner.rgo;

import io.wattpath.planner.physics.Physics;
import io.wattpath.planner.physics.Signal;
import java.util.Collection;

/** How many lightpaths cross each section, and how much spectrum they take there at their narrowest. */
public final class SectionLoads {
    final int[] lightpaths;
    final double[] widthGhz;
    final double[] slotGhz;

    public SectionLoads(Physics physics, Collection<PlannedLightpath> all) {
        lightpaths = new int[physics.topology().fibreCount()];
        widthGhz = new double[lightpaths.length];
        slotGhz = new double[lightpaths.length];
        for (PlannedLightpath lightpath : all) {
            Signal signal = lightpath.narrowest(physics.transponder());
            for (int fibre : lightpath.fibres()) {
                int section = physics.topology().section(fibre);
                lightpaths[section]++;
                widthGhz[section] += signal.widthGhz();
                slotGhz[section] += signal.slotGhz();
            }
        }
    }

    /** The sum of the slots on each section, in an array of the caller's own. */
    public double[] slotsGhz() {
        return slotGhz.clone();
    }
}
