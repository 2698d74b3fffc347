package io.wattpath.events.kafka;

import org.jboss.logging.MDC;

/** Puts a network and a revision on all that this thread logs, until it is closed. */
public final class LogScope implements AutoCloseable {
    private static final String NETWORK = "network";
    private static final String REVISION = "revision";

    private LogScope() {}

    public static LogScope of(String network, long revision) {
        MDC.put(NETWORK, network);
        MDC.put(REVISION, Long.toString(revision));
        return new LogScope();
    }

    @Override
    public void close() {
        MDC.remove(NETWORK);
        MDC.remove(REVISION);
    }
}
