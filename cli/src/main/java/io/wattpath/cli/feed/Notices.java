package io.wattpath.cli.feed;

import io.wattpath.cli.io.Terminal;
import java.util.HashSet;
import java.util.Set;

/** Gives each warning once, however many polls meet its cause. */
public final class Notices {
    private static final int MOST = 1000;

    private final Terminal terminal;
    private final Set<String> given = new HashSet<>();

    public Notices(Terminal terminal) {
        this.terminal = terminal;
    }

    void warn(String warning) {
        if (given.size() < MOST && given.add(warning)) {
            terminal.warn(warning);
            if (given.size() == MOST) {
                terminal.warn("that was the last of " + MOST + " warnings about the query's series; no more are shown");
            }
        }
    }
}
