package io.wattpath.planner.rgo.bundle;

import java.util.List;

/**
 * One leg of a flow.
 *
 * @param route its fibres, in the flow's direction
 * @param lightpath tells it from the other lightpaths on that route, in any plan that has it
 */
public record Ride(List<Integer> route, Object lightpath) {
    /** On no lightpath in particular. */
    static Ride on(List<Integer> route) {
        return new Ride(route, route);
    }
}
