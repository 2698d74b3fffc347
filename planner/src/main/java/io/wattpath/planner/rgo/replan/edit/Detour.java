package io.wattpath.planner.rgo.replan.edit;

import java.util.List;

/**
 * Puts other lightpaths in the place of some legs of a chain. Detours of different legs combine freely.
 *
 * @param first the first leg that is replaced
 * @param end the leg after the last
 * @param pieces they add up to the chain's rate
 */
public record Detour(Chain chain, int first, int end, List<Piece> pieces) {
    /** Part of the traffic, and its way. */
    public record Piece(double gbps, List<EditableLightpath> legs) {}

    public List<EditableLightpath> replaced() {
        return chain.legs.subList(first, end);
    }

    /** How much more traffic is switched in transit. */
    double moreTransitGbps() {
        return pieces.stream()
                .mapToDouble(piece -> piece.gbps() * (piece.legs().size() - Math.max(1, end - first)))
                .sum();
    }

    /** The way of the traffic that lies at {@code gbps} when the pieces are laid end to end. */
    List<EditableLightpath> legsAt(double gbps) {
        double passed = 0;
        for (Piece piece : pieces) {
            passed += piece.gbps();
            if (gbps < passed) {
                return piece.legs();
            }
        }
        return pieces.get(pieces.size() - 1).legs();
    }
}
