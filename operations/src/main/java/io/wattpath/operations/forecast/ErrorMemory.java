package io.wattpath.operations.forecast;

/** The root mean square of a forecast's recent errors. */
final class ErrorMemory {
    private final double memory;
    private double squares;
    private double count;

    /** @param samples about how many errors are remembered */
    ErrorMemory(int samples) {
        memory = 1 - 1.0 / samples;
    }

    void add(double error) {
        squares = memory * squares + error * error;
        count = memory * count + 1;
    }

    /** As if {@code priorCount} errors of the size {@code prior} had been seen too. */
    double rms(double prior, double priorCount) {
        return Math.sqrt((squares + priorCount * prior * prior) / (count + priorCount));
    }
}
