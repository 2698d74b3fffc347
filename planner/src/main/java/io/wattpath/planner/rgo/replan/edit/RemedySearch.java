package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.plan.Monitor;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;

/**
 * Picks independent actions greedily: first those that mend, then those that save the most watts for each piece of
 * equipment that they touch. A proposal is drafted again when its turn comes, beside all that was picked before it.
 */
public final class RemedySearch {
    private static final int DRAFTS = 3;

    /** An action that interrupts traffic ranks as if it touched this much more. */
    private static final double INTERRUPTION = 2;

    private static final Comparator<Remedy> BEST_FIRST = Comparator.comparing((Remedy each) -> !each.mendsLightpath())
            .thenComparingDouble(each -> -each.restoredGbps() / (each.touched() + 1e-3))
            .thenComparing(each -> each.mendsLightpath() && each.interrupts())
            .thenComparingDouble(
                    each -> -each.savedW() / (Math.max(1, each.touched()) + (each.interrupts() ? INTERRUPTION : 0)))
            .thenComparingDouble(each -> each.detours().stream()
                    .mapToDouble(detour -> detour.chain().gbps)
                    .sum());

    private final Reservations reserved;

    private record Waiting(int order, Predicate<Draft> proposal, Remedy remedy) {}

    public RemedySearch(NetworkAsLit network) {
        reserved = new Reservations(network);
    }

    /** A lightpath's cheapest mode beside the actions picked so far, if that saves enough. It is not picked. */
    public Optional<Remedy> cheaperMode(EditableLightpath leader) {
        return consider(Proposals.cheaperMode(leader, false));
    }

    private Optional<Remedy> consider(Predicate<Draft> proposal) {
        int mark = reserved.journal.mark();
        Optional<Remedy> remedy = draft(proposal);
        reserved.journal.rollBack(mark);
        return remedy;
    }

    /** The actions in the order in which they were picked, touching at most so much equipment together. */
    public List<Remedy> pick(int mostTouched, Monitor monitor) {
        PriorityQueue<Waiting> queue = new PriorityQueue<>(
                Comparator.comparing(Waiting::remedy, BEST_FIRST).thenComparingInt(Waiting::order));
        for (Predicate<Draft> proposal : new Proposals(reserved).all()) {
            monitor.throwIfCancelled();
            consider(proposal).ifPresent(remedy -> queue.add(new Waiting(queue.size(), proposal, remedy)));
        }
        List<Remedy> picked = new ArrayList<>();
        for (int left = mostTouched; !queue.isEmpty() && left > 0; ) {
            monitor.throwIfCancelled();
            Waiting next = queue.remove();
            int mark = reserved.journal.mark();
            Remedy remedy = draft(next.proposal()).orElse(null);
            if (remedy == null || remedy.touched() > left) {
                reserved.journal.rollBack(mark);
            } else if (!queue.isEmpty()
                    && BEST_FIRST.compare(remedy, queue.element().remedy()) > 0) {
                reserved.journal.rollBack(mark);
                queue.add(new Waiting(next.order(), next.proposal(), remedy));
            } else {
                picked.add(remedy);
                left -= remedy.touched();
            }
        }
        return picked;
    }

    private Optional<Remedy> draft(Predicate<Draft> proposal) {
        Map<List<Integer>, Double> tooMuchGbps = new HashMap<>();
        for (int drafts = 0; drafts < DRAFTS; drafts++) {
            int mark = reserved.journal.mark();
            Draft draft = new Draft(reserved, tooMuchGbps);
            Optional<Remedy> remedy = proposal.test(draft)
                    ? draft.finish()
                            .filter(each -> each.mends() || each.savedW() >= Proposals.LEAST_SAVING_W * each.touched())
                    : Optional.empty();
            if (remedy.isPresent()) {
                return remedy;
            }
            reserved.journal.rollBack(mark);
            if (!draft.worthRetrying()) {
                break;
            }
        }
        return Optional.empty();
    }
}
