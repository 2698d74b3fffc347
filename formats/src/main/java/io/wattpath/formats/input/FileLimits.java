package io.wattpath.formats.input;

import io.wattpath.planner.network.InvalidInputException;

/** The largest file that is read. */
public final class FileLimits {
    private static final int MEGABYTE = 1 << 20;

    public static final int BYTES = 32 * MEGABYTE;
    public static final int PLAN_BYTES = 256 * MEGABYTE;
    public static final int YAML_BYTES = 8 * MEGABYTE;
    public static final int UNPACKED_BYTES = 128 * MEGABYTE;
    public static final int DEPTH = 64;

    /** Values, elements or cells in one file. */
    public static final int VALUES = 3_000_000;

    public static final int PLAN_VALUES = 20_000_000;

    /** Of a text table. */
    public static final int LINES = 1_000_000;

    /** Faults listed before a reader gives up. */
    public static final int ERRORS = 200;

    private FileLimits() {}

    /** Stops a parser that has gone too deep, or made too many values. */
    public static void checkTree(Findings findings, int line, int depth, int values, int maxValues) {
        if (depth > DEPTH) {
            throw findings.fatal(line, "is nested deeper than the limit of " + DEPTH + " levels");
        }
        if (values > maxValues) {
            throw findings.fatal(line, "holds more than the limit of " + maxValues + " values");
        }
    }

    public static void checkSize(String name, long bytes, int limit) {
        if (bytes > limit) {
            throw new InvalidInputException(name, "is larger than the limit of " + limit / MEGABYTE + " MB");
        }
    }
}
