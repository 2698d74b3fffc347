package io.wattpath.gateway.problem;

import io.netty.handler.codec.http.HttpResponseStatus;
import io.vertx.core.json.Json;
import io.vertx.ext.web.RoutingContext;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.InvalidInputException.Problem;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The body of every error.
 *
 * @param problems each fault of bad input, with its place
 */
public record ProblemDetail(
        String type,
        String title,
        int status,
        String detail,
        @Nullable List<Problem> problems) {
    public static final String MEDIA_TYPE = "application/problem+json";
    private static final int MOST_PROBLEMS = 200;
    private static final int PROBLEMS_IN_DETAIL = 10;

    public static ProblemDetail of(int status, String detail) {
        return of(status, detail, null);
    }

    static ProblemDetail of(InvalidInputException error) {
        List<Problem> problems = error.problems();
        String detail = problems.stream()
                .limit(PROBLEMS_IN_DETAIL)
                .map(Problem::toString)
                .collect(Collectors.joining("\n"));
        int more = problems.size() - PROBLEMS_IN_DETAIL;
        return of(
                400,
                more > 0 ? detail + "\nand " + more + " more" : detail,
                problems.stream().limit(MOST_PROBLEMS).toList());
    }

    private static ProblemDetail of(int status, String detail, @Nullable List<Problem> problems) {
        return new ProblemDetail(
                "about:blank", HttpResponseStatus.valueOf(status).reasonPhrase(), status, detail, problems);
    }

    /** Answers a request that has not reached a resource, and discards its body. */
    public void send(RoutingContext context) {
        context.request().resume();
        context.response().headers().addAll(headers());
        context.response().setStatusCode(status).end(Json.encode(this));
    }

    Response response() {
        Response.ResponseBuilder response = Response.status(status).entity(Json.encode(this));
        headers().forEach(response::header);
        return response.build();
    }

    private Map<String, String> headers() {
        return switch (status) {
            case 401 -> Map.of("Content-Type", MEDIA_TYPE, "WWW-Authenticate", "Bearer realm=\"wattpath\"");
            case 429, 503 -> Map.of("Content-Type", MEDIA_TYPE, "Retry-After", "1");
            default -> Map.of("Content-Type", MEDIA_TYPE);
        };
    }
}
