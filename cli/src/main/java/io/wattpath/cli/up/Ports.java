package io.wattpath.cli.up;

import io.wattpath.cli.io.Failure;
import io.wattpath.planner.network.InvalidInputException;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;

/** Hands out loopback ports. Each is held until {@link #close()}, so that no two are the same. */
final class Ports implements AutoCloseable {
    static final String LOOPBACK = "127.0.0.1";
    private static final int CONNECT_MILLIS = 5000;

    private final List<ServerSocket> held = new ArrayList<>();

    /** Takes the port that {@code option} asked for, or any free one for 0. */
    int take(int port, String option) throws IOException {
        if (port < 0 || port > 65_535) {
            throw new InvalidInputException(option, "must be from 0 to 65535, got " + port);
        }
        try {
            return hold(port);
        } catch (BindException e) {
            throw new Failure("port " + port + " is already in use, or not allowed (" + e.getMessage()
                    + "). Stop what is using it, or choose another with " + option + ".");
        }
    }

    int takeAny() throws IOException {
        return hold(0);
    }

    private int hold(int port) throws IOException {
        ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress());
        held.add(socket);
        return socket.getLocalPort();
    }

    /** Fails unless something listens at one of a list of Kafka's {@code host:port} addresses. */
    @SuppressWarnings("AddressSelection") // a quick probe; the services resolve the names for themselves
    static void requireListener(String bootstrapServers) {
        IOException failure = new IOException();
        for (String server : bootstrapServers.split(",", -1)) {
            String address = server.strip().replaceFirst("^\\w+://", "");
            int colon = address.lastIndexOf(':');
            if (!address.matches(".+:\\d{1,5}") || Integer.parseInt(address.substring(colon + 1)) > 65_535) {
                throw new InvalidInputException("--bootstrap-servers", "expected HOST:PORT, got \"" + server + "\"");
            }
            try (Socket socket = new Socket()) {
                socket.connect(
                        new InetSocketAddress(
                                address.substring(0, colon), Integer.parseInt(address.substring(colon + 1))),
                        CONNECT_MILLIS);
                return;
            } catch (IOException e) {
                failure = e;
            }
        }
        throw new Failure("cannot reach Kafka at " + bootstrapServers, failure);
    }

    @Override
    public void close() throws IOException {
        for (ServerSocket socket : held) {
            socket.close();
        }
    }
}
