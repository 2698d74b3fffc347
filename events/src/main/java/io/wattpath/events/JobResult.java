package io.wattpath.events;

import io.wattpath.planner.tpa.TpaResult;
import org.jspecify.annotations.Nullable;

/**
 * The answer to the {@link LightpathJob} with the same key; the value on {@link Topic#TPA_RESULTS}.
 *
 * @param error in place of {@code result}, why the job went to the dead-letter topic
 */
public record JobResult(
        @Nullable TpaResult result, @Nullable String error) implements Versioned {
    /** For a job that a worker dropped because it was withdrawn. Whoever still needs the job sends it again. */
    public static final JobResult WITHDRAWN = new JobResult(null, "withdrawn");

    public JobResult {
        if (error == null) {
            Records.required("result", result);
        }
    }
}
