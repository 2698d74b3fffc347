package io.wattpath.events;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import io.wattpath.formats.json.FormatVersion;

/** A record that {@link Records} writes to a topic. */
@JsonPropertyOrder("formatVersion")
public interface Versioned {
    /** The version of a record that uses no later field. */
    int FORMAT_VERSION = 1;

    /** The first version whose readers know what routers do. */
    int ROUTERS_VERSION = 3;

    /** The lowest version whose readers know every field that this record uses. */
    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    default int formatVersion() {
        return FormatVersion.of(this);
    }
}
