package io.wattpath.gateway.demo;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The demo's controls. */
@Path("/api/v1/demo")
public class DemoResource {
    private final Demo demo;

    DemoResource(Demo demo) {
        this.demo = demo;
    }

    @GET
    public DemoState state(@RestQuery @Nullable String network) {
        return demo.state(network);
    }

    @POST
    @Path("pause")
    public DemoState pause(@RestQuery @Nullable String network) {
        return demo.pause(network);
    }

    @POST
    @Path("resume")
    public DemoState resume(@RestQuery @Nullable String network) {
        return demo.resume(network);
    }
}
