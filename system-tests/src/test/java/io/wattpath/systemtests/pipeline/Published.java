package io.wattpath.systemtests.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.events.NetworkState;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.RevisionMarker;
import io.wattpath.events.Topic;
import io.wattpath.events.TransponderSetting;
import io.wattpath.harness.Kafka;
import io.wattpath.harness.Wait;
import io.wattpath.planner.check.PlanCheck;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** What the topics say of one network. */
record Published(Kafka kafka, String network) {
    List<PublishedPlan> plans() {
        return kafka.read(Topic.PLANS, network).stream()
                .filter(record -> record.value() != null)
                .map(record -> Records.read(record.value(), PublishedPlan.class))
                .toList();
    }

    NetworkState awaitState(long revision) {
        return Wait.until(network + " has reached revision " + revision)
                .until(this::state, state -> state.revision() >= revision);
    }

    NetworkState state() {
        return kafka.read(Topic.NETWORKS, network).stream()
                .reduce((earlier, later) -> later)
                .map(record -> Records.read(record.value(), NetworkState.class))
                .orElse(NetworkState.absent(network));
    }

    /** Waits until rgo-service has asked the workers for a revision's settings. */
    void awaitJob(long revision) {
        String prefix = network + "/" + revision + "/";
        Wait.until("a job is out")
                .until(() -> kafka.read(Topic.LIGHTPATHS).stream()
                        .anyMatch(job -> job.key().startsWith(prefix)));
    }

    /** The settings and the markers. */
    List<ConsumerRecord<String, byte[]>> settings() {
        return kafka.read(Topic.SETTINGS).stream()
                .filter(record -> record.key().equals(network) || record.key().startsWith(network + "/"))
                .toList();
    }

    /** Every plan is valid and newer than the one before, and the settings are those of its plan at every marker. */
    void assertConsistent() {
        List<PublishedPlan> plans = plans();
        assertThat(plans)
                .extracting(PublishedPlan::revision)
                .isNotEmpty()
                .isSorted()
                .doesNotHaveDuplicates();
        plans.forEach(
                plan -> assertThat(PlanCheck.check(plan.scenario(), plan.plan()).faults())
                        .isEmpty());
        Iterator<PublishedPlan> expected = plans.iterator();
        Map<String, TransponderSetting> held = new HashMap<>();
        for (ConsumerRecord<String, byte[]> record : settings()) {
            if (!record.key().equals(network)) {
                held.compute(
                        record.key(),
                        (key, old) ->
                                record.value() == null ? null : Records.read(record.value(), TransponderSetting.class));
            } else if (record.value() == null) {
                assertThat(held).as("settings of a deleted network").isEmpty();
            } else {
                assertWhole(held, Records.read(record.value(), RevisionMarker.class), expected.next());
            }
        }
        assertThat(expected).as("plans without a marker").isExhausted();
    }

    private void assertWhole(Map<String, TransponderSetting> held, RevisionMarker marker, PublishedPlan plan) {
        assertThat(marker.revision()).isEqualTo(plan.revision());
        assertThat(held)
                .hasSize(marker.transponders())
                .hasSameSizeAs(plan.plan().lightpaths());
        plan.plan().lightpaths().forEach(lightpath -> {
            TransponderSetting setting = held.get(TransponderSetting.key(network, lightpath.id()));
            assertThat(setting)
                    .isEqualTo(TransponderSetting.of(
                            network,
                            setting.revision(),
                            lightpath,
                            plan.scenario().parameters()));
        });
    }

    static String header(ConsumerRecord<?, ?> record, String name) {
        return new String(record.headers().lastHeader(name).value(), StandardCharsets.UTF_8);
    }
}
