package io.wattpath.rgo.store;

import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.HistoryEntry;
import io.wattpath.events.PublishedPlan;
import io.wattpath.events.Records;
import io.wattpath.events.RevisionMarker;
import io.wattpath.events.Topic;
import io.wattpath.events.TransponderSetting;
import io.wattpath.events.Versioned;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.rgo.planning.EventBatch;
import io.wattpath.rgo.planning.Revision;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;

/** The records that publish a revision. */
final class RevisionRecords {
    private final List<ProducerRecord<String, byte[]>> records = new ArrayList<>();
    private final String network;
    private final int partition;

    private RevisionRecords(String network, int partition) {
        this.network = network;
        this.partition = partition;
    }

    static List<ProducerRecord<String, byte[]>> of(Revision revision, int partition) {
        EventBatch batch = revision.batch();
        RevisionRecords out = new RevisionRecords(batch.state().network(), partition);
        out.add(Topic.NETWORKS, out.network, batch.state());
        if (revision.changesPlan()) {
            PublishedPlan lit = revision.lit();
            out.add(Topic.PLANS, out.network, lit);
            out.addSettings(revision.wasLit(), lit);
            if (lit != null) {
                out.add(Topic.HISTORY, out.network, HistoryEntry.of(lit, batch.acceptedEvents(), revision.cause()));
            }
        }
        revision.followUp().ifPresent(event -> out.add(Topic.EVENTS, out.network, event));
        batch.refused()
                .forEach(
                        refusal -> out.records.add(DeadLetter.of(refusal.source(), refusal.reason(), refusal.tries())));
        return out.records;
    }

    private void addSettings(@Nullable PublishedPlan wasLit, @Nullable PublishedPlan lit) {
        Map<String, Lightpath> unmatched = new LinkedHashMap<>();
        if (wasLit != null) {
            wasLit.plan().lightpaths().forEach(lightpath -> unmatched.put(lightpath.id(), lightpath));
        }
        RevisionMarker marker = null;
        if (lit != null) {
            int changed = 0;
            for (Lightpath lightpath : lit.plan().lightpaths()) {
                TransponderSetting setting = TransponderSetting.of(
                        network, lit.revision(), lightpath, lit.scenario().parameters());
                Lightpath earlier = unmatched.remove(lightpath.id());
                if (earlier == null
                        || wasLit == null
                        || !setting.equals(TransponderSetting.of(
                                network,
                                lit.revision(),
                                earlier,
                                wasLit.scenario().parameters()))) {
                    add(Topic.SETTINGS, TransponderSetting.key(network, lightpath.id()), setting);
                    changed++;
                }
            }
            marker = new RevisionMarker(
                    network, lit.revision(), lit.plan().lightpaths().size(), changed, unmatched.size());
        }
        unmatched.keySet().forEach(id -> add(Topic.SETTINGS, TransponderSetting.key(network, id), null));
        add(Topic.SETTINGS, network, marker);
    }

    private void add(Topic topic, String key, @Nullable Versioned value) {
        ProducerRecord<String, byte[]> record =
                new ProducerRecord<>(topic.topicName(), partition, key, value == null ? null : Records.write(value));
        W3CTraceContextPropagator.getInstance()
                .inject(
                        Context.current(),
                        record,
                        (ignored, name, text) -> record.headers().add(name, text.getBytes(StandardCharsets.UTF_8)));
        records.add(record);
    }
}
