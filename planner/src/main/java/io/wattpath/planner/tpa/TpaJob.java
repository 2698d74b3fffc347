package io.wattpath.planner.tpa;

import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Parameters;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Groomed and ordered lightpaths, with all that is needed to set their transponders.
 *
 * @param links at least those that the lightpaths use
 * @param lightpaths in spectrum order: of two that share a fibre, the earlier has the lower frequency
 * @param maximiseMargin false when only the watts are wanted, so that any feasible setting will do
 */
public record TpaJob(Parameters parameters, List<Link> links, List<Request> lightpaths, boolean maximiseMargin) {
    /**
     * One lightpath to light.
     *
     * @param twin under duplex, the id of the lightpath the other way, which is next to it in the list and shares its
     *     centre and mode
     * @param mode the mode that RGO priced; only a warm start unless pinned, except that in a job with any pinned
     *     lightpath it is the most demanding mode allowed
     * @param centerThz where RGO found room for that mode without overlap; a warm start unless pinned, which also
     *     says on which side of each reserved range the lightpath lies
     * @param pinned whether mode and centre must stay as given
     * @param lit the setting that it has now, if it is lit; TPA leaves that alone where it still works
     */
    public record Request(
            String id,
            List<String> route,
            List<String> links,
            double gbps,
            @Nullable String twin,
            String mode,
            double centerThz,
            boolean pinned,
            TpaResult.@Nullable Setting lit) {
        public Request {
            route = List.copyOf(route);
            links = List.copyOf(links);
        }
    }

    public TpaJob {
        links = List.copyOf(links);
        lightpaths = List.copyOf(lightpaths);
    }
}
