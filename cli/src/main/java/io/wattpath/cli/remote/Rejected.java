package io.wattpath.cli.remote;

import io.wattpath.cli.io.Failure;

/** A server has turned a request down, or cannot be trusted, so asking again is unlikely to help. */
public final class Rejected extends Failure {
    private static final long serialVersionUID = 1;

    public Rejected(String message) {
        super(message);
    }

    /** The failure for an HTTP status that is no success. */
    public static Failure ifFinal(int status, String message) {
        return status >= 500 || status == 429 || status == 408 ? new Failure(message) : new Rejected(message);
    }
}
