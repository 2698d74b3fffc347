package io.wattpath.planner.tpa;

import io.wattpath.planner.physics.Transponder;
import io.wattpath.planner.plan.Blocked;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The answer to a {@link TpaJob}. Every lightpath is in one of the two lists, and the settings meet their thresholds
 * together under the exact noise model when the failed lightpaths stay dark.
 */
public record TpaResult(List<Setting> settings, List<Failure> failures, Work work) {
    /** A transponder's setting; {@code subcarriers} is 0 for a catalogue mode. */
    public record Setting(String id, String mode, int subcarriers, double centerThz, double launchDbm) {}

    /**
     * A lightpath that could not be lit beside the others.
     *
     * @param cause {@code NO_SPECTRUM} or {@code SNR}
     * @param link the fullest or the noisiest link on its route
     * @param missing GHz for spectrum, dB for SNR
     */
    public record Failure(String id, Blocked.Cause cause, String link, double missing) {}

    /**
     * What the solve took: convex programs, and Newton steps over all of them.
     *
     * @param failedPrograms those that ended with no answer; null if none did
     */
    public record Work(
            int programs, int newtonSteps, @Nullable Integer failedPrograms) {
        static final Work NONE = new Work(0, 0);

        public Work {
            failedPrograms = failedPrograms == null || failedPrograms == 0 ? null : failedPrograms;
        }

        public Work(int programs, int newtonSteps) {
            this(programs, newtonSteps, null);
        }

        public int failed() {
            return Objects.requireNonNullElse(failedPrograms, 0);
        }

        Work plus(Work other) {
            return new Work(programs + other.programs, newtonSteps + other.newtonSteps, failed() + other.failed());
        }
    }

    public TpaResult {
        settings = List.copyOf(settings);
        failures = List.copyOf(failures);
    }

    /** What the transponders that it lights draw. */
    public double watts(Transponder transponder) {
        double watts = 0;
        for (Setting setting : settings) {
            watts += transponder
                    .signal(transponder.mode(setting.mode()).orElseThrow(), setting.subcarriers())
                    .watts();
        }
        return watts;
    }
}
