package io.wattpath.gateway.upload;

import io.vertx.ext.web.RoutingContext;
import io.wattpath.gateway.access.LimitsConfig;
import io.wattpath.gateway.access.Quota;
import io.wattpath.gateway.access.Quotas;
import io.wattpath.gateway.problem.Refusal;
import jakarta.inject.Singleton;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Objects;
import java.util.function.Function;

/** Reads request bodies within the limits, in memory, and without regard to what type they claim to be. */
@Singleton
public final class Bodies {
    private static final int SMALL_BYTES = 1 << 20;

    private final int limitBytes;
    private final Quota largeTransfers;

    Bodies(LimitsConfig limits, Quotas quotas) {
        limitBytes = limits.bodyBytes();
        largeTransfers = quotas.largeTransfers;
    }

    /** Hands the body to {@code use}. A large one holds its place in the quota until that returns. */
    public <T> T read(RoutingContext context, InputStream stream, Function<Body, T> use) {
        String declared = context.request().getHeader("Content-Length");
        if (declared != null && Long.parseLong(declared) > limitBytes) {
            throw tooLarge();
        }
        String type = Objects.requireNonNullElse(context.request().getHeader("Content-Type"), "");
        byte[] start = take(stream, SMALL_BYTES);
        if (start.length < SMALL_BYTES) {
            return use.apply(new Body(type, start));
        }
        InputStream whole = new SequenceInputStream(new ByteArrayInputStream(start), stream);
        return largeTransfers.run(() -> use.apply(new Body(type, take(whole, limitBytes + 1))));
    }

    private byte[] take(InputStream stream, int mostBytes) {
        try {
            byte[] bytes = stream.readNBytes(mostBytes);
            if (bytes.length > limitBytes) {
                throw tooLarge();
            }
            return bytes;
        } catch (IOException e) {
            throw new Refusal(400, "the body broke off");
        }
    }

    private Refusal tooLarge() {
        return new Refusal(413, "the limit on a body is " + limitBytes + " bytes");
    }
}
