package io.wattpath.planner.rgo.replan;

import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.rgo.Design;
import io.wattpath.planner.rgo.LiveTraffic;
import io.wattpath.planner.rgo.Proposer;
import io.wattpath.planner.rgo.anneal.Budget;
import io.wattpath.planner.rgo.anneal.ChangeCosts;
import io.wattpath.planner.rgo.anneal.DesignUpdate;
import io.wattpath.planner.rgo.anneal.SearchNetwork;
import io.wattpath.planner.rgo.estimate.ModeTable;
import io.wattpath.planner.rgo.estimate.XciRange;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The energy strategy for a network that is lit: follow the traffic, and change only what pays for the change. */
public final class Replanning implements Proposer {
    /** Multiples of the XCI estimate that new lightpaths allow for, in each round. The last leaves it to the convex stage. */
    private static final double[] XCI_RANGES = {0.8, 1.2, 2, 3, 0};

    /** Moving a flow interrupts nothing, so it need only gain this share of what a set-up must. */
    private static final double MOVE_SHARE = 0.1;

    /** A change to a tenth of the demands gets all of a re-plan's work, and a smaller one gets its share. */
    private static final double SCOPE_PER_SHARE = 10;

    private static final double LEAST_SCOPE = 0.02;

    private final SearchNetwork network;
    private final Design lit;

    /** The lit plan if one of its lightpaths has been cut; otherwise null. */
    private final @Nullable LitPlan cut;

    /** The share of a re-plan's work that this change is worth. */
    private final double scope;

    private final Budget budget;
    private final long seed;
    private final Monitor monitor;
    private final ChangeCosts costs;

    /** The traffic that may give way only to a higher priority; null if any may give way to more traffic. */
    private final @Nullable LiveTraffic live;

    private int round;

    public Replanning(LitPlan plan, ModeTable table, Budget budget, long seed, Monitor monitor) {
        this(
                plan.design(),
                network -> changeCosts(plan, network),
                plan.wasCut() ? plan : null,
                Math.min(1, LEAST_SCOPE + SCOPE_PER_SHARE * plan.changedShare()),
                table,
                budget,
                seed,
                monitor);
    }

    private Replanning(
            Design lit,
            Function<SearchNetwork, ChangeCosts> costs,
            @Nullable LitPlan cut,
            double scope,
            ModeTable table,
            Budget budget,
            long seed,
            Monitor monitor) {
        this.lit = lit;
        this.cut = cut;
        this.scope = scope;
        this.budget = budget;
        this.monitor = monitor;
        // Each re-plan tries other moves than the last. Only the plan's own numbers go in, so every machine tries the
        // same.
        this.seed = lit.flows().stream()
                .mapToLong(flow -> Double.doubleToLongBits(flow.gbps())
                        ^ Double.doubleToLongBits(flow.working().get(0).centerThz()))
                .reduce(seed, (sum, bits) -> 31 * sum + bits);
        network = new SearchNetwork(lit.problem(), table, budget.checked());
        this.costs = costs.apply(network);
        live = null;
    }

    private Replanning(Replanning other, Design start, LiveTraffic live) {
        network = other.network;
        lit = start;
        cut = other.cut;
        scope = 0;
        budget = other.budget;
        seed = other.seed;
        monitor = other.monitor;
        costs = other.costs;
        this.live = live;
    }

    /** A re-plan from {@code start} that keeps live traffic, or wins it back from its equals, and seeks no savings. */
    public Proposer keeping(LiveTraffic traffic, Design start) {
        return new Replanning(this, start, traffic);
    }

    /** A re-plan that also leaves out new traffic whose noise would put live traffic out. */
    public Proposer holdingBack(LiveTraffic traffic, Design flowing) {
        return new HoldingBack(new Replanning(this, lit, traffic), flowing, traffic);
    }

    /** Completes a {@link Graft}. Little of it is lit, so changes cost nothing. */
    public static Replanning completing(Design graft, ModeTable table, Budget budget, long seed, Monitor monitor) {
        return new Replanning(graft, ChangeCosts::wattsOnly, null, 1, table, budget, seed, monitor);
    }

    private static ChangeCosts changeCosts(LitPlan plan, SearchNetwork network) {
        Parameters parameters = plan.design().problem().parameters();
        int directions = plan.design().directions().size();
        double hysteresisW = directions * parameters.fibreHysteresisW();
        double thresholdW = parameters.changeThresholdW();
        boolean staysAwake = parameters.surviveCuts() || (plan.wasCut() && plan.preparedForCuts());
        return new ChangeCosts(
                section -> staysAwake && plan.isAwake(section)
                        ? 0 // it stays awake for the next cut
                        : sectionW(network.amplifiersW(section), plan.isAwake(section) ? -hysteresisW : hysteresisW),
                directions * thresholdW,
                Math.min(MOVE_SHARE * thresholdW, 1));
    }

    @Override
    public Design first() {
        return holding(new BitSet());
    }

    /** The first proposal, with no more than is live of the demands with these indices. */
    Design holding(BitSet held) {
        return updated(lit, held);
    }

    @Override
    public boolean prefers(Design one, Design other) {
        return live == null ? one.betterThan(other) : live.prefers(one, other);
    }

    @Override
    public Optional<Design> next(Design tried) {
        return !tried.refusals().isEmpty() && ++round < XCI_RANGES.length
                ? Optional.of(updated(tried, new BitSet()))
                : Optional.empty();
    }

    private Design updated(Design from, BitSet held) {
        XciRange xciRange = XciRange.exactly(XCI_RANGES[round])
                .withGrowth(lit.problem().parameters().growthHeadroom())
                .withStrict(round > 0);
        DesignUpdate update = update(from, xciRange, held);
        // Amplifiers take minutes to wake. Sparing all traffic that wait is worth any watts; sparing some is worth a
        // few.
        if (cut != null
                && !update.restoreOn(
                        cut::isAwake, !cut.preparedForCuts(), budget.replanWork() / (round == 0 ? 1 : 16))) {
            update = update(from, xciRange, held);
            update.restoreCheaplyOn(cut::isAwake);
        }
        double placedGbps = update.followTraffic(budget.replanWork());
        if (round == 0 && cut == null && live == null) {
            // The more of the traffic is new, the more the search is like one from nothing.
            double newShare = placedGbps / lit.problem().scenario().totalGbps();
            update.improve((long) (scope * budget.replanWork()) + (long) (newShare * newShare * budget.work()));
        } else {
            update.improvePlaced(budget.replanWork() / (round == 0 ? 1 : 16));
        }
        return update.design();
    }

    private DesignUpdate update(Design from, XciRange xciRange, BitSet held) {
        DesignUpdate update = new DesignUpdate(network, from, costs, xciRange, seed + round, monitor);
        return live == null ? update : update.keeping(live, held);
    }

    private static double sectionW(double amplifiersW, double hysteresisW) {
        return amplifiersW == 0 ? 0 : Math.max(0, amplifiersW + hysteresisW);
    }
}
