package io.wattpath.planner.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("external")
class GnpyReferenceTest {
    @Test
    void agreesWithEveryChannelThatGnpyComputed() throws IOException {
        Path file = Path.of(System.getProperty("wattpath.referenceDir"), "data", "gnpy", "snr-reference.json");
        int compared = 0;
        for (JsonNode line : new ObjectMapper().readTree(file.toFile()).get("cases")) {
            JsonNode channels = line.get("channels");
            List<Carrier> carriers = channels.valueStream()
                    .map(channel -> FibreNoiseTest.carrier(
                            channel.get("frequency_thz").asDouble(),
                            channel.get("width_ghz").asDouble(),
                            channel.get("launch_power_dbm").asDouble()))
                    .toList();
            FibreNoise fibre = FibreNoiseTest.spans(line.get("spans").asInt());
            for (int i = 0; i < carriers.size(); i++) {
                assertThat(-Decibels.of(fibre.on(i, carriers).total()))
                        .as("%s, channel %d", line.get("name"), i)
                        .isCloseTo(channels.get(i).get("gsnr_db").asDouble(), within(0.1));
                compared++;
            }
        }
        assertThat(compared).isEqualTo(90);
    }
}
