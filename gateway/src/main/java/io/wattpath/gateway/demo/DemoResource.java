package io.wattpath.gateway.demo;

import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;

/** The demo's controls. */
@Path("/api/v1/demo")
public class DemoResource {
    private final Demo demo;

    DemoResource(Demo demo) {
        this.demo = demo;
    }

    @GET
    public DemoState state() {
        return demo.state();
    }

    @POST
    @Path("pause")
    public DemoState pause() {
        return demo.pause();
    }

    @POST
    @Path("resume")
    public DemoState resume() {
        return demo.resume();
    }
}
