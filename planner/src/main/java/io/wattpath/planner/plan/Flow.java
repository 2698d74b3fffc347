package io.wattpath.planner.plan;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Part of a demand, riding a chain of lightpaths. It is groomed or regenerated wherever two of them meet.
 *
 * @param backup a second lit chain for a protected demand; otherwise empty
 * @param unprotected why a flow of a protected demand has no backup for now, or no room in some cut; otherwise null
 */
public record Flow(
        String demand,
        double gbps,
        List<String> lightpaths,
        List<String> backup,
        @Nullable String unprotected) {
    public Flow {
        lightpaths = List.copyOf(lightpaths);
        backup = List.copyOf(backup);
    }

    public Flow(String demand, double gbps, List<String> lightpaths, List<String> backup) {
        this(demand, gbps, lightpaths, backup, null);
    }

    /** Drops the noise that sums of rates gather in their last digits. Internal. */
    public static double tidy(double gbps) {
        return gbps < 1e-6 ? gbps : Math.rint(gbps * 1e9) / 1e9;
    }

    /** The lightpaths of both chains. */
    public List<String> ridden() {
        return backup.isEmpty()
                ? lightpaths
                : Stream.concat(lightpaths.stream(), backup.stream()).toList();
    }

    /** The rate, once for each switch that either chain passes in transit. */
    public double transitGbps() {
        return gbps * (lightpaths.size() - 1 + Math.max(0, backup.size() - 1));
    }
}
