package io.wattpath.harness;

/** A single-node Kafka that keeps its address and its data over a restart. */
public interface Broker extends AutoCloseable {
    String bootstrapServers();

    /** Returns once the broker is on its way up; clients wait for it by themselves. */
    void start();

    /** As {@code kill -9}. */
    void kill();

    @Override
    void close();
}
