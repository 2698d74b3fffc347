package io.wattpath.gateway.upload;

import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpData;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import io.netty.handler.codec.http.multipart.InterfaceHttpData;
import io.wattpath.formats.NamedBytes;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** A request's body: one file, or a form of several. */
public final class Body {
    private final String contentType;
    private final byte[] bytes;

    Body(String contentType, byte[] bytes) {
        this.contentType = contentType;
        this.bytes = bytes;
    }

    public boolean isEmpty() {
        return bytes.length == 0;
    }

    /** The only file; {@code name} stands for it in messages unless it has its own. */
    public NamedBytes file(String name) {
        return Objects.requireNonNull(files(name, List.of("file")).get("file"));
    }

    /** The files by part. A plain body, or a form's only file, is the first of {@code parts}, which must be there. */
    public Map<String, NamedBytes> files(String name, List<String> parts) {
        if (isEmpty()) {
            throw new InvalidInputException("body", "is empty");
        }
        if (!contentType.toLowerCase(Locale.ROOT).startsWith("multipart/") || !contentType.contains("boundary=")) {
            return Map.of(parts.get(0), new NamedBytes(name, bytes));
        }
        Map<String, NamedBytes> files = formParts();
        if (files.size() == 1 && !parts.containsAll(files.keySet())) {
            return Map.of(parts.get(0), files.values().iterator().next());
        }
        for (String part : files.keySet()) {
            if (!parts.contains(part)) {
                throw new InvalidInputException("body", Text.unknown("part", part, parts));
            }
        }
        if (!files.containsKey(parts.get(0))) {
            throw new InvalidInputException("body", "has no part named " + parts.get(0));
        }
        return files;
    }

    private Map<String, NamedBytes> formParts() {
        FullHttpRequest request =
                new DefaultFullHttpRequest(HttpVersion.HTTP_1_1, HttpMethod.POST, "/", Unpooled.wrappedBuffer(bytes));
        request.headers().set("Content-Type", contentType);
        HttpPostMultipartRequestDecoder form;
        try {
            form = new HttpPostMultipartRequestDecoder(new DefaultHttpDataFactory(false), request);
        } catch (DecoderException e) {
            throw new InvalidInputException("body", "is not a whole multipart form");
        }
        try {
            Map<String, NamedBytes> files = new LinkedHashMap<>();
            for (InterfaceHttpData part : form.getBodyHttpDatas()) {
                String name = part instanceof FileUpload upload ? upload.getFilename() : part.getName();
                byte[] content = ByteBufUtil.getBytes(((HttpData) part).content());
                if (files.put(part.getName(), new NamedBytes(name, content)) != null) {
                    throw new InvalidInputException("body", "has two parts named " + part.getName());
                }
            }
            return files;
        } finally {
            form.destroy();
        }
    }
}
