package io.wattpath.planner.convex;

import java.util.Arrays;

/** The distinct places among a list of entries, line by line, and the place that each entry adds to. */
final class Pattern {
    /** Line k has the places from {@code starts[k]} up to {@code starts[k + 1]}. */
    final int[] starts;

    /** Where each place lies along its line. */
    final int[] positions;

    final int[] placeOfEntry;

    /** Entry k lies on {@code lines[k]} at {@code along[k]}. Time is linear. */
    Pattern(int lineCount, int lineLength, int[] lines, int[] along, int entryCount) {
        int[] ends = new int[lineCount + 1];
        for (int entry = 0; entry < entryCount; entry++) {
            ends[lines[entry] + 1]++;
        }
        for (int line = 0; line < lineCount; line++) {
            ends[line + 1] += ends[line];
        }
        int[] byLine = new int[entryCount];
        for (int entry = 0; entry < entryCount; entry++) {
            byLine[ends[lines[entry]]++] = entry;
        }
        starts = new int[lineCount + 1];
        placeOfEntry = new int[entryCount];
        int[] found = new int[entryCount];
        int[] lastPlace = new int[lineLength];
        Arrays.fill(lastPlace, -1);
        int places = 0;
        for (int line = 0, k = 0; line < lineCount; line++) {
            for (; k < ends[line]; k++) {
                int position = along[byLine[k]];
                if (lastPlace[position] < starts[line]) {
                    found[places] = position;
                    lastPlace[position] = places++;
                }
                placeOfEntry[byLine[k]] = lastPlace[position];
            }
            starts[line + 1] = places;
        }
        positions = Arrays.copyOf(found, places);
    }
}
