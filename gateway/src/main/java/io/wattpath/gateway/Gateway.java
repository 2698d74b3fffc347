package io.wattpath.gateway;

import io.quarkus.runtime.Quarkus;
import io.quarkus.runtime.annotations.QuarkusMain;

/** Starts the gateway. */
@QuarkusMain
public final class Gateway {
    private Gateway() {}

    public static void main(String... args) {
        // The first route checks each address instead, so that a malformed one gets a problem document.
        System.setProperty("vertx.disableURIValidation", "true");
        Quarkus.run(args);
    }
}
