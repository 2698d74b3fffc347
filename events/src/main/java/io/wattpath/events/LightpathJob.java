package io.wattpath.events;

import io.wattpath.planner.tpa.TpaJob;

/** Groomed and ordered lightpaths for any TPA worker to solve; the value on {@link Topic#LIGHTPATHS}. */
public record LightpathJob(String network, long revision, TpaJob job) implements Versioned {
    public LightpathJob {
        Records.required("network", network);
        Records.required("job", job);
    }
}
