package io.wattpath.systemtests.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Service;
import io.wattpath.harness.Wait;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** A client of a network's events. It speaks HTTP/1.0 on a plain socket, so it may send any header, and hang up. */
final class EventStream implements AutoCloseable {
    /** One event. */
    record Event(String name, JsonNode data) {}

    final int status;
    private final Socket socket;
    private final BufferedReader lines;

    EventStream(Service gateway, String network, String... headerLines) throws IOException {
        socket = new Socket(InetAddress.getLoopbackAddress(), gateway.uri("/").getPort());
        socket.setSoTimeout((int) Wait.PATIENCE.toMillis());
        List<String> request = new ArrayList<>(List.of("GET /api/v1/networks/" + network + "/events HTTP/1.0"));
        request.addAll(List.of(headerLines));
        if (request.stream().noneMatch(line -> line.startsWith("Host:"))) {
            request.add("Host: localhost");
        }
        socket.getOutputStream().write((String.join("\r\n", request) + "\r\n\r\n").getBytes(UTF_8));
        lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8));
        status = Integer.parseInt(lines.readLine().split(" ", -1)[1]);
    }

    Event next() throws IOException {
        String name = "";
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.startsWith("event:")) {
                name = line.substring("event:".length());
            } else if (line.startsWith("data:")) {
                return new Event(name, Json.mapper().readTree(line.substring("data:".length())));
            }
        }
        throw new EOFException("the stream ended");
    }

    JsonNode next(String name) throws IOException {
        Event event = next();
        while (!event.name().equals(name)) {
            event = next();
        }
        return event.data();
    }

    @Override
    public void close() throws IOException {
        socket.close();
    }
}
