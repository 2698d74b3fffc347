package io.wattpath.gateway.problem;

import io.quarkus.logging.Log;
import io.wattpath.planner.network.InvalidInputException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import jakarta.ws.rs.ext.Provider;

/** Answers whatever a resource throws with a problem detail. */
@Provider
public class ProblemMapper implements ExceptionMapper<Throwable> {
    @Override
    public Response toResponse(Throwable error) {
        return detail(error).response();
    }

    private static ProblemDetail detail(Throwable error) {
        if (error instanceof Refusal refusal) {
            return ProblemDetail.of(refusal.status(), String.valueOf(refusal.getMessage()));
        } else if (error instanceof InvalidInputException invalid) {
            return ProblemDetail.of(invalid);
        } else if (error instanceof WebApplicationException web) {
            int status = web.getResponse().getStatus();
            return ProblemDetail.of(
                    status,
                    switch (status) {
                        case 404 -> "there is no such route; /q/swagger-ui lists them";
                        case 405 -> "this route does not take that method; /q/swagger-ui lists what it takes";
                        default -> String.valueOf(web.getMessage());
                    });
        }
        Log.error("A request failed", error);
        return ProblemDetail.of(500, "the gateway failed; its log has the cause");
    }
}
