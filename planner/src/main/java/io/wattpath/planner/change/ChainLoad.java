package io.wattpath.planner.change;

import io.wattpath.planner.check.Tolerance;
import java.util.List;
import java.util.stream.Collectors;

/** One chain of lightpaths of one demand, working or backup, and the traffic on it as the change goes on. */
final class ChainLoad {
    private final FlowTransition move;
    private final List<LightpathTransition> channels;
    private double beforeGbps;
    private double afterGbps;
    private double nowGbps;

    ChainLoad(FlowTransition move, List<LightpathTransition> channels) {
        this.move = move;
        this.channels = channels;
        channels.forEach(channel -> channel.add(this));
    }

    FlowTransition move() {
        return move;
    }

    List<LightpathTransition> channels() {
        return channels;
    }

    void add(double gbps, boolean before) {
        beforeGbps += before ? gbps : 0;
        afterGbps += before ? 0 : gbps;
    }

    /** Whether the chain is only in one of the two plans. */
    boolean comesOrGoes() {
        return beforeGbps == 0 || afterGbps == 0;
    }

    boolean gains() {
        return afterGbps > beforeGbps + Tolerance.GBPS;
    }

    boolean loses() {
        return afterGbps < beforeGbps - Tolerance.GBPS;
    }

    /** Starts with the traffic that stays, and with what must move if it {@code moves} and still gets through. */
    void start(boolean moves) {
        nowGbps = moves && working() ? beforeGbps : Math.min(beforeGbps, afterGbps);
    }

    void dropSurplus() {
        nowGbps = Math.min(nowGbps, afterGbps);
    }

    void arrive() {
        nowGbps = afterGbps;
    }

    double nowGbps() {
        return nowGbps;
    }

    double afterGbps() {
        return afterGbps;
    }

    double surplusGbps() {
        return Math.max(0, nowGbps - afterGbps);
    }

    double flowingGbps() {
        return working() ? nowGbps : 0;
    }

    boolean working() {
        return channels.stream().allMatch(LightpathTransition::working);
    }

    String describe() {
        return channels.stream().map(LightpathTransition::id).collect(Collectors.joining(" + "));
    }
}
