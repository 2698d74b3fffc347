package io.wattpath.planner.tpa.state;

import io.wattpath.planner.physics.NliKernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** For each pair of a victim and a source, the nonlinear coefficients of the fibres that they share, summed by kernel. */
final class PairTerms {
    /** A pair's newest terms are searched this far for one of the same kernel. Missing one only costs time. */
    private static final int LOOK_BACK = 4;

    /** What becomes of two lightpaths that share several kinds of fibre. */
    enum Kinds {
        /** Each change of kind starts another pair, which fits more closely. */
        APART,

        /** They form one pair, as they must on lines, where each span may differ. */
        MERGED
    }

    private final Kinds kinds;
    private final Map<NliKernel, Integer> kernelNumbers = new HashMap<>();
    private final List<NliKernel> kernels = new ArrayList<>();
    private final int[] lastPairOfSource;
    private int victimStart;

    private int pairCount;
    private int[] sources = new int[64];
    private int[] firstTerms = new int[64];

    private int termCount;
    private int[] nextTerms = new int[64];
    private int[] termKernels = new int[64];
    private double[] coefficients = new double[64];

    PairTerms(int lightpaths, Kinds kinds) {
        this.kinds = kinds;
        lastPairOfSource = new int[lightpaths];
        Arrays.fill(lastPairOfSource, -1);
    }

    int number(NliKernel kernel) {
        return kernelNumbers.computeIfAbsent(kernel, added -> {
            kernels.add(added);
            return kernels.size() - 1;
        });
    }

    /** Adds a stretch of fibre that a source shares with the present victim. */
    void add(int source, int kernel, double coefficient) {
        int pair = lastPairOfSource[source];
        if (pair < victimStart || (kinds == Kinds.APART && termKernels[firstTerms[pair]] != kernel)) {
            pair = pairCount++;
            if (pair == sources.length) {
                sources = Arrays.copyOf(sources, 2 * pair);
                firstTerms = Arrays.copyOf(firstTerms, 2 * pair);
            }
            sources[pair] = source;
            firstTerms[pair] = -1;
            lastPairOfSource[source] = pair;
        }
        int term = termOf(pair, kernel);
        coefficients[term] += coefficient;
    }

    private int termOf(int pair, int kernel) {
        for (int term = firstTerms[pair], seen = 0; term >= 0 && seen < LOOK_BACK; term = nextTerms[term], seen++) {
            if (termKernels[term] == kernel) {
                return term;
            }
        }
        int term = termCount++;
        if (term == nextTerms.length) {
            nextTerms = Arrays.copyOf(nextTerms, 2 * term);
            termKernels = Arrays.copyOf(termKernels, 2 * term);
            coefficients = Arrays.copyOf(coefficients, 2 * term);
        }
        termKernels[term] = kernel;
        nextTerms[term] = firstTerms[pair];
        firstTerms[pair] = term;
        return term;
    }

    /** Goes on to the next victim, and returns the number of its first pair. */
    int endVictim() {
        victimStart = pairCount;
        return victimStart;
    }

    /** By pair. The array may be longer than that. */
    int[] sources() {
        return sources;
    }

    int first(int pair) {
        return firstTerms[pair];
    }

    /** The same pair's next term, or -1. */
    int next(int term) {
        return nextTerms[term];
    }

    NliKernel kernel(int term) {
        return kernels.get(termKernels[term]);
    }

    double coefficient(int term) {
        return coefficients[term];
    }
}
