package io.wattpath.planner.search;

final class Tune {
    static double d(String name, double value) {
        return Double.parseDouble(System.getProperty(name, "" + value));
    }

    static final boolean LOG = Boolean.getBoolean("log");
}
