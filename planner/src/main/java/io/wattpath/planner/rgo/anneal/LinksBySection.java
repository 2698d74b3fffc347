package io.wattpath.planner.rgo.anneal;

import io.wattpath.planner.network.Topology;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Which virtual links cross each section. Most changes are taken back, so it catches up only when it is asked. */
final class LinksBySection {
    private final Topology topology;
    private final BitSet[] indices;
    private final List<VirtualLink> changed = new ArrayList<>();

    LinksBySection(Topology topology) {
        this.topology = topology;
        indices = new BitSet[topology.fibreCount()];
        Arrays.setAll(indices, section -> new BitSet());
    }

    /** To be called when a virtual link gets another route or index. */
    void note(VirtualLink virtualLink) {
        if (!virtualLink.noted) {
            virtualLink.noted = true;
            changed.add(virtualLink);
        }
    }

    /** The indices of the virtual links on any of some sections. */
    BitSet on(BitSet sections) {
        catchUp();
        BitSet found = new BitSet();
        for (int section = sections.nextSetBit(0); section >= 0; section = sections.nextSetBit(section + 1)) {
            found.or(indices[section]);
        }
        return found;
    }

    /** One virtual link may have taken another's index, so all leave before any enters. */
    private void catchUp() {
        for (VirtualLink virtualLink : changed) {
            virtualLink.noted = virtualLink.filedIndex != virtualLink.index
                    || !Arrays.equals(virtualLink.filedFibres, virtualLink.fibres());
            if (virtualLink.noted) {
                file(virtualLink, false);
            }
        }
        for (VirtualLink virtualLink : changed) {
            if (virtualLink.noted) {
                virtualLink.noted = false;
                virtualLink.filedIndex = virtualLink.index;
                virtualLink.filedFibres = virtualLink.fibres();
                file(virtualLink, true);
            }
        }
        changed.clear();
    }

    private void file(VirtualLink virtualLink, boolean present) {
        if (virtualLink.filedIndex >= 0) {
            for (int fibre : virtualLink.filedFibres) {
                indices[topology.section(fibre)].set(virtualLink.filedIndex, present);
            }
        }
    }
}
