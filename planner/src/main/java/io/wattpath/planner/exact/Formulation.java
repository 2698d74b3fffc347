package io.wattpath.planner.exact;

import java.util.function.IntToDoubleFunction;
import org.ojalgo.optimisation.ExpressionsBasedModel;

/** One way to write the program down. Its objective leaves out the constant part of the K2 term. */
interface Formulation {
    ExpressionsBasedModel model();

    /** The lightpaths of a solution, as a count from each node to each other. */
    int[][] lightpaths(IntToDoubleFunction valueOfVariable);
}
