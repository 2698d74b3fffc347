package io.wattpath.planner.rgo.replan.edit;

import io.wattpath.planner.network.Topology;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * What the actions so far have laid claim to. An action changes only lightpaths and legs that no other changes, and
 * takes only room that is free whichever of the others are taken. That is what makes them independent.
 */
final class Reservations {
    final NetworkAsLit network;
    final Journal journal = new Journal();
    final OpticalLedger optics;

    /** The most that each changed lightpath carries, whether or not it is changed. */
    final Map<EditableLightpath, Double> changedCapacityGbps = new HashMap<>();

    /** The traffic that actions add to each lightpath. */
    final Map<EditableLightpath, Double> addedGbps = new HashMap<>();

    final Set<Chain.Leg> legs = new HashSet<>();
    final Map<Chain, Double> addedKm = new HashMap<>();

    /** The switches that detours add to a chain; no chain may pass one twice. */
    final Set<Stop> stops = new HashSet<>();

    final Set<Integer> darkened = new HashSet<>();

    private final int[] transmitters;
    private final int[] receivers;
    private final Map<Bank, Double> added = new HashMap<>();
    private final Map<Bank, Double> gainedOnOther = new HashMap<>();

    /** A switch on a chain. */
    record Stop(Chain chain, int node) {}

    private record Bank(int node, boolean transmitters) {}

    Reservations(NetworkAsLit network) {
        this.network = network;
        optics = new OpticalLedger(network, journal);
        transmitters = new int[network.topology.nodeCount()];
        receivers = new int[transmitters.length];
        for (EditableLightpath lightpath : network.lightpaths) {
            transmitters[lightpath.from]++;
            receivers[lightpath.to]++;
        }
    }

    boolean mayChange(EditableLightpath lightpath) {
        return !lightpath.pinned && !changedCapacityGbps.containsKey(lightpath);
    }

    /** Whether a new lightpath may take a fibre, which it can only if nothing has to wake for it. */
    boolean awake(int fibre) {
        return network.topology.usable(fibre)
                && IntStream.of(fibre, network.scenario.parameters().duplex() ? Topology.opposite(fibre) : fibre)
                        .allMatch(each -> network.lit.get(each) && !darkened.contains(each));
    }

    /** Takes the transceivers of an action's new lightpaths, which are lit before the old ones go. */
    boolean takeTransceivers(List<Edit> edits) {
        Map<Integer, Integer> moreSentThanReceived = new TreeMap<>();
        for (Edit edit : edits) {
            EditableLightpath lightpath = edit.lightpath();
            int more = (edit.after() == null ? 0 : 1) - (edit.before() == null ? 0 : 1);
            if (more > 0 && !(take(new Bank(lightpath.from, true)) && take(new Bank(lightpath.to, false)))) {
                return false;
            }
            moreSentThanReceived.merge(lightpath.from, more, Integer::sum);
            moreSentThanReceived.merge(lightpath.to, -more, Integer::sum);
        }
        return moreSentThanReceived.entrySet().stream().allMatch(node -> standbyAddsUp(node.getKey(), node.getValue()));
    }

    private boolean take(Bank bank) {
        return inUse(bank) + journal.increase(added, bank, 1)
                <= network.topology.transceivers(bank.node(), network.scenario.parameters());
    }

    /**
     * Transceivers at work are a node's transmitters or its receivers, whichever are more. So the standby watts of
     * actions add up only while the same side is ahead under all of them.
     */
    private boolean standbyAddsUp(int node, int moreSent) {
        if (moreSent == 0 || network.physics.standbyW(node) == 0) {
            return true;
        }
        journal.increase(gainedOnOther, new Bank(node, moreSent > 0), Math.abs(moreSent));
        int lead = transmitters[node] - receivers[node];
        return lead - gainedOnOther.getOrDefault(new Bank(node, false), 0.0) >= 0
                || lead + gainedOnOther.getOrDefault(new Bank(node, true), 0.0) <= 0;
    }

    private int inUse(Bank bank) {
        return bank.transmitters() ? transmitters[bank.node()] : receivers[bank.node()];
    }
}
