package io.wattpath.planner.explain;

import io.wattpath.planner.routers.BundleLoad;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a lightpath's noise comes from, and why no cheaper mode is used. Shares are of all its noise, from 0 to 1.
 *
 * @param snrDb at the receiver, with the noise of the transmitter and the ROADMs where those are set
 * @param requiredSnrDb the mode's threshold and the scenario's reserve, before penalties
 * @param equipmentShare of the transmitter and the ROADMs
 * @param cheaperModes the cheapest first; empty if its own mode is the cheapest for its load
 * @param budget always given by {@link Explainer}, as is {@code bundle}
 */
public record LightpathExplanation(
        String id,
        String mode,
        double gbps,
        double watts,
        double snrDb,
        double requiredSnrDb,
        List<LinkNoise> links,
        double equipmentShare,
        List<CheaperMode> cheaperModes,
        @Nullable SignalBudget budget,
        @Nullable Bundle bundle) {
    /** An explanation with no budget and no bundle. */
    public LightpathExplanation(
            String id,
            String mode,
            double gbps,
            double watts,
            double snrDb,
            double requiredSnrDb,
            List<LinkNoise> links,
            double equipmentShare,
            List<CheaperMode> cheaperModes) {
        this(id, mode, gbps, watts, snrDb, requiredSnrDb, links, equipmentShare, cheaperModes, null, null);
    }

    /**
     * All the lit lightpaths between the same two ends.
     *
     * @param afterCut its load in the cut that fills it most; null if none fills it more, or routers have no say
     * @param litFor what would happen without this member, for a person; null if the others have room for it all
     */
    public record Bundle(
            int members,
            BundleLoad everyLinkUp,
            @Nullable BundleLoad afterCut,
            @Nullable String cut,
            @Nullable String litFor) {}

    /**
     * The noise that one link adds.
     *
     * @param snrDb the SNR if this link were the whole route
     * @param outputHeadroomDb how far its most driven amplifier is below its output cap; null with no cap
     */
    public record LinkNoise(
            String link,
            String from,
            String to,
            double km,
            int neighbours,
            double snrDb,
            double amplifierShare,
            double ownShare,
            double neighbourShare,
            double fullLoadShare,
            @Nullable Double outputHeadroomDb) {
        /** A link with no full load and no output cap. */
        public LinkNoise(
                String link,
                String from,
                String to,
                double km,
                int neighbours,
                double snrDb,
                double amplifierShare,
                double ownShare,
                double neighbourShare) {
            this(link, from, to, km, neighbours, snrDb, amplifierShare, ownShare, neighbourShare, 0, null);
        }
    }

    /**
     * A mode that would draw less.
     *
     * @param bestSnrDb what it would reach in this place at its best launch power, the neighbours unchanged
     * @param reason why it is not used, for a person
     */
    public record CheaperMode(String mode, double savedW, double requiredSnrDb, double bestSnrDb, String reason) {}
}
