package io.wattpath.gateway.api;

import io.wattpath.formats.Profiles;
import io.wattpath.gateway.store.Networks;
import io.wattpath.gateway.upload.NetworkUpload;
import io.wattpath.planner.Effort;
import io.wattpath.planner.Strategy;
import io.wattpath.planner.network.Parameter;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What there is to choose from. */
@Path("/api/v1")
public class IndexResource {
    /** Every network, by id. */
    public record NetworkList(List<Status> networks) {}

    /** The names that an upload's options take. */
    public record Choices(
            List<String> examples,
            List<String> profiles,
            List<Strategy> strategies,
            List<Effort> efforts,
            List<Setting> parameters) {}

    /** A parameter of a scenario; {@code standard} is its value unless one is given, and {@code choices} are the words that it takes. */
    public record Setting(
            String name, Parameter.Kind kind, @Nullable Object standard, String meaning, List<String> choices) {}

    private final Networks networks;

    IndexResource(Networks networks) {
        this.networks = networks;
    }

    @GET
    @Path("networks")
    public NetworkList networks() {
        return new NetworkList(networks.all().stream()
                .map(network -> Status.of(network, Instant.now()))
                .toList());
    }

    @GET
    @Path("choices")
    public Choices choices() {
        return new Choices(
                NetworkUpload.examples(),
                Profiles.names(),
                List.of(Strategy.values()),
                List.of(Effort.values()),
                Stream.of(Parameter.values())
                        .map(each -> new Setting(
                                each.key(), each.kind(), each.defaultValue(), each.meaning(), each.choices()))
                        .toList());
    }
}
