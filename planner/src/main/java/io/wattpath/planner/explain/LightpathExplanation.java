package io.wattpath.planner.explain;

import java.util.List;

/**
 * Where a lightpath's noise comes from, and why no cheaper mode is used. Shares are of all its noise, from 0 to 1.
 *
 * @param snrDb at the receiver, with the noise of the transmitter and the ROADMs where those are set
 * @param requiredSnrDb the mode's threshold and the scenario's margin
 * @param equipmentShare of the transmitter and the ROADMs
 * @param cheaperModes the cheapest first; empty if its own mode is the cheapest for its load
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
        List<CheaperMode> cheaperModes) {
    /**
     * The noise that one link adds.
     *
     * @param snrDb the SNR if this link were the whole route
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
            double neighbourShare) {}

    /**
     * A mode that would draw less.
     *
     * @param bestSnrDb what it would reach in this place at its best launch power, the neighbours unchanged
     * @param reason why it is not used, for a person
     */
    public record CheaperMode(String mode, double savedW, double requiredSnrDb, double bestSnrDb, String reason) {}
}
