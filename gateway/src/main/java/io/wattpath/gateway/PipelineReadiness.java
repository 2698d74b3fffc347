package io.wattpath.gateway;

import io.smallrye.health.api.AsyncHealthCheck;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Future;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.RequestOptions;
import jakarta.inject.Singleton;
import java.net.URI;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;

/** Under {@code wattpath up} the gateway speaks for the whole pipeline, and is ready only when the others are. */
@Readiness
@Singleton
final class PipelineReadiness implements AsyncHealthCheck {
    private static final int TIMEOUT_MS = 2_000;

    private final List<URI> urls;
    private final HttpClient client;

    PipelineReadiness(@ConfigProperty(name = "wattpath.ready.urls") Optional<List<URI>> urls, Vertx vertx) {
        this.urls = urls.orElse(List.of());
        client = vertx.createHttpClient();
    }

    @Override
    public Uni<HealthCheckResponse> call() {
        List<Future<Integer>> statuses = urls.stream().map(this::status).toList();
        return Uni.createFrom()
                .completionStage(Future.all(statuses).toCompletionStage())
                .map(all -> {
                    HealthCheckResponseBuilder response =
                            HealthCheckResponse.named("pipeline").up();
                    for (int i = 0; i < urls.size(); i++) {
                        if (statuses.get(i).result() != 200) {
                            response.down().withData(urls.get(i).toString(), "not ready");
                        }
                    }
                    return response.build();
                });
    }

    /** Zero for no answer. */
    private Future<Integer> status(URI url) {
        return client.request(
                        new RequestOptions().setAbsoluteURI(url.toString()).setTimeout(TIMEOUT_MS))
                .compose(request ->
                        request.send().compose(response -> response.end().map(response.statusCode())))
                .otherwise(0);
    }
}
