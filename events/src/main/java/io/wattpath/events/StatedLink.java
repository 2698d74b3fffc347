package io.wattpath.events;

import com.fasterxml.jackson.databind.util.StdConverter;
import io.wattpath.planner.network.LinkChange;
import org.jspecify.annotations.Nullable;

/** A {@link LinkChange} in an event. Files leave out a flag that is false, but a forgotten one must not repair a link. */
record StatedLink(@Nullable String id, @Nullable Boolean down) {
    static final class Read extends StdConverter<StatedLink, LinkChange> {
        @Override
        public LinkChange convert(StatedLink link) {
            return new LinkChange(
                    Records.required("links[].id", link.id()), Records.required("links[].down", link.down()));
        }
    }
}
