package io.wattpath.planner.routers;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The fullest bundles of a network. Each is null if nothing is lit.
 *
 * @param cut the cut that {@code afterCut} is fullest in, as a sentence names it
 */
public record Fullest(
        @Nullable BundleLoad everyLinkUp,
        @Nullable BundleLoad afterCut,
        @Nullable String cut) {
    public static Fullest of(Optional<BundleLoad> everyLinkUp, FirstSecond routers) {
        Optional<FirstSecond.WorstCut> worst = routers.worst();
        return new Fullest(
                everyLinkUp.orElse(null),
                worst.map(FirstSecond.WorstCut::fullest).orElse(null),
                worst.map(each -> each.outage().name()).orElse(null));
    }
}
