package io.wattpath.gateway.api;

/** Paths that several resources share. */
final class Routes {
    static final String NETWORK = "/api/v1/networks/{id}";

    private Routes() {}
}
