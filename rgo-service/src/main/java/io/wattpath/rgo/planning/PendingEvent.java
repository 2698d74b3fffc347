package io.wattpath.rgo.planning;

import io.opentelemetry.context.Context;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.LoggedEvent;
import io.wattpath.events.NetworkEvent;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An event that no published revision covers yet, with its bytes in case it must be given up. */
public final class PendingEvent {
    /** A larger record may exhaust the heap when it is parsed, so that waits until the attempt has been counted. */
    private static final long SAFE_BYTES = Runtime.getRuntime().maxMemory() / 256;

    private final DeadLetter.Source source;
    private final long timestampMs;
    private final Context trace;
    private final @Nullable LoggedEvent parsed;

    public PendingEvent(DeadLetter.Source source, long timestampMs, Context trace) {
        this.source = source;
        this.timestampMs = timestampMs;
        this.trace = trace;
        byte[] value = source.value();
        parsed = value != null && value.length > SAFE_BYTES ? null : LoggedEvent.read(offset(), timestampMs, value);
    }

    public DeadLetter.Source source() {
        return source;
    }

    public long offset() {
        return source.offset();
    }

    public Instant at() {
        return Instant.ofEpochMilli(timestampMs);
    }

    public Context trace() {
        return trace;
    }

    /** The event, unless the record is none or is too large to parse just to look. */
    public Optional<NetworkEvent> peek() {
        return Optional.ofNullable(parsed).map(LoggedEvent::event);
    }

    /** Whether it names any link as down. */
    public boolean mayCut() {
        return peek().filter(NetworkEvent::mayCut).isPresent();
    }

    LoggedEvent parse() {
        return parsed != null ? parsed : LoggedEvent.read(offset(), timestampMs, source.value());
    }

    /** Enough to reject it by, without parsing a large record. */
    LoggedEvent toReject(String reason) {
        return parsed != null ? parsed : LoggedEvent.unread(offset(), timestampMs, source.value(), reason);
    }
}
