package io.wattpath.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    /** The work was done, but traffic is blocked or the plan has a fault. */
    static final int FOUND_WANTING = 3;

    private ExitStatus() {}
}
