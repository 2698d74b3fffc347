package io.wattpath.events;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;

/** A record that {@link Records} writes to a topic. */
@JsonPropertyOrder("formatVersion")
public interface Versioned {
    int FORMAT_VERSION = 1;

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    default int formatVersion() {
        return FORMAT_VERSION;
    }
}
