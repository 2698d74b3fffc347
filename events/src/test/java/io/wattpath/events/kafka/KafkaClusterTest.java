package io.wattpath.events.kafka;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.events.Topic;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import org.junit.jupiter.api.Test;

class KafkaClusterTest {
    /** Kafka's own timeout, an exception of another class, would come only after a minute. */
    @Test
    void aLookUpGivesUpByItselfOnABrokerThatDoesNotAnswer() throws IOException {
        try (ServerSocket silent = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            KafkaCluster cluster = new KafkaCluster(
                    Map.of("bootstrap.servers", "127.0.0.1:" + silent.getLocalPort()), 1, Optional.empty());
            try {
                assertThatThrownBy(() -> cluster.lookUpId(Topic.EVENTS).join())
                        .hasCauseExactlyInstanceOf(TimeoutException.class);
            } finally {
                cluster.stop();
            }
        }
    }
}
