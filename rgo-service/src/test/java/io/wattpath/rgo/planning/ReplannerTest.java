package io.wattpath.rgo.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import io.opentelemetry.api.OpenTelemetry;
import io.opentelemetry.context.Context;
import io.wattpath.events.Attempt;
import io.wattpath.events.DeadLetter;
import io.wattpath.events.NetworkEvent;
import io.wattpath.events.NetworkState;
import io.wattpath.events.Records;
import io.wattpath.events.Rejection;
import io.wattpath.events.Topic;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Lightpath;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ReplannerTest {
    private static final double POISON_GBPS = 13;
    private static final NetworkEvent.Replace CREATE = NetworkEvent.replace(
            new Scenario(
                    "pair",
                    List.of(Node.of("a"), Node.of("b")),
                    List.of(Link.of("a", "b", 100)),
                    List.of(),
                    Parameters.DEFAULTS),
            null);

    private final List<PlanOptions> calls = new CopyOnWriteArrayList<>();
    private final AtomicInteger searches = new AtomicInteger();
    private Runnable whilePlanning = () -> {};
    private Runnable whileSearching = () -> {};
    private final List<Revision> published = new ArrayList<>();
    private final Replanner replanner = new Replanner(
            this::plan,
            new PlanMetrics(new SimpleMeterRegistry()),
            OpenTelemetry.noop().getTracer("test"));
    private Snapshot snapshot = Snapshot.absent("n");
    private long nextOffset;
    private Preemption preemption;
    private final Optimisation optimisation = new Optimisation(work -> new Thread(work).start());

    @Test
    void findsTheOneEventOfAFoldThatCannotBePlanned() {
        drain(CREATE, rate("a", "b", 10));

        drain(
                rate("a", "b", 20),
                rate("a", "b", 30),
                rate("b", "a", POISON_GBPS),
                rate("a", "b", 40),
                rate("a", "b", 50));

        assertThat(snapshot.lit().revision()).isEqualTo(7);
        assertThat(snapshot.lit().scenario().totalGbps()).isEqualTo(50);
        assertThat(snapshot.state().rejections())
                .extracting(Rejection::revision)
                .containsExactly(5L);
        assertThat(published)
                .flatMap(revision -> revision.batch().refused())
                .singleElement()
                .satisfies(refusal -> {
                    assertThat(refusal.reason()).isEqualTo("planning failed: unlucky");
                    assertThat(refusal.tries()).isEqualTo(DeadLetter.TRIES);
                });
    }

    @Test
    void anEventThatChangesNothingIsCoveredWithoutPlanning() {
        drain(CREATE, rate("a", "b", 10));
        drain(rate("a", "b", 10));

        assertThat(calls).hasSize(1);
        assertThat(snapshot.lit().plan().revision()).isEqualTo(3);
        assertThat(snapshot.lit().plan().change().steps()).isEmpty();
    }

    @Test
    void aFoldedOptimiseStillPlansAfreshAndOnlyOnce() {
        drain(CREATE);
        drain(NetworkEvent.optimise(null), rate("a", "b", 10));
        drain(rate("a", "b", 20));

        assertThat(calls).extracting(PlanOptions::afresh).containsExactly(false, true, false);
    }

    @Test
    void aNetworkCreatedAgainWithinOneFoldStartsFromNothing() {
        drain(CREATE, rate("a", "b", 10));
        drain(NetworkEvent.delete(), CREATE, rate("a", "b", 10));

        assertThat(calls).extracting(PlanOptions::previous).containsExactly(null, null);
        assertThat(published.get(1).wasLit())
                .as("its settings must still be replaced")
                .isNotNull();
    }

    @Test
    void eventsThatAnEarlierOwnerPublishedArePassedOver() {
        List<PendingEvent> events = pending(CREATE, rate("a", "b", 10));
        Snapshot first = replanner.run(snapshot, events, round(published::add));

        assertThat(replanner.run(first, events, round(published::add))).isSameAs(first);
        assertThat(published).hasSize(1);
    }

    @Test
    void aFeedLeavesANewLightpathLitForItsLeastTimeByItsOwnClock() {
        drain(NetworkEvent.replace(
                CREATE.scenario().withDemands(List.of()).withParameter("leastOnSeconds", 900), null));
        drain(rate("a", "b", 10));
        List<Integer> lit = new ArrayList<>();

        for (int minute : new int[] {0, 5, 10, 15}) {
            drain(rate("b", "a", minute == 0 ? 10 : 0).withMeasuredAt(Instant.EPOCH.plusSeconds(60L * minute)));
            lit.add(snapshot.lit().plan().lightpaths().size());
            assertThat(snapshot.lit().scenario().pinned()).isEmpty();
        }

        assertThat(lit).containsExactly(2, 2, 2, 1);
    }

    @Test
    void aFailingBrokerIsNotBlamedOnTheEvent() {
        Publisher away = revision -> {
            throw new Publisher.Interrupted(new IOException("away"));
        };

        assertThatThrownBy(() -> replanner.run(snapshot, pending(CREATE), round(away)))
                .isInstanceOf(Publisher.Interrupted.class);
        assertThat(calls).hasSize(1);
    }

    @Test
    void onlyACutThatIsNewAndValidStopsARound() {
        drain(CREATE);
        Preemption running = new Preemption();
        running.planning(snapshot.state());
        NetworkEvent alsoUnknown =
                NetworkEvent.linkChanges(List.of(new LinkChange("a-b", true), new LinkChange("x", true)));

        pending(rate("a", "b", 5), NetworkEvent.optimise(null), down(false), alsoUnknown)
                .forEach(running::arrived);
        assertThat(running.cancelled()).isFalse();

        pending(down(true)).forEach(running::arrived);
        assertThat(running.cancelled()).isTrue();
    }

    @Test
    void aLinkThatIsRemovedStopsARoundAsACutDoes() {
        drain(CREATE);
        Preemption running = new Preemption();
        running.planning(snapshot.state());

        pending(NetworkEvent.replace(snapshot.state().scenario().withLinks(List.of()), null))
                .forEach(running::arrived);

        assertThat(running.cancelled()).isTrue();
    }

    @Test
    void aPlanThatIsReadyIsWithheldOnceACutIsKnown() {
        drain(CREATE);
        List<PendingEvent> events = pending(rate("a", "b", 10));
        whilePlanning = () -> pending(down(true)).forEach(preemption::arrived);

        assertThatThrownBy(() -> replanner.run(snapshot, events, round(published::add)))
                .isInstanceOf(CancellationException.class);
        assertThat(published).hasSize(1);
    }

    @Test
    void anOptimiseThatFollowsACutKeepsItsOwnRevision() {
        drain(CREATE, rate("a", "b", 10));

        drain(down(true), NetworkEvent.optimise(null));

        assertThat(published)
                .map(revision ->
                        revision.lit().revision() + " " + revision.cause().describe())
                .containsExactly("2 first plan", "3 a-b cut", "4 optimised");
    }

    @Test
    void aSearchThatOutlastsCutsIsAdaptedAndNotBegunAgain() {
        drain(CREATE, rate("a", "b", 10));
        drain(NetworkEvent.optimise(null).withBy("ana"), down(true));
        NetworkEvent followUp = published.get(1).followUp().orElseThrow();
        drain(down(false));
        CompletableFuture<Boolean> gate = new CompletableFuture<>();
        whileSearching = gate::join;

        drain(followUp, down(true));
        drain(down(false), rate("a", "b", 20));
        gate.complete(true);
        drain(followUp);

        assertThat(followUp.by()).isEqualTo("ana");
        assertThat(searches).hasValue(1);
        assertThat(published.get(published.size() - 1).cause().optimised()).isTrue();
        assertThat(snapshot.lit().plan().blocked()).isEmpty();
        assertThat(snapshot.lit().plan().lightpaths())
                .singleElement()
                .extracting(Lightpath::gbps)
                .isEqualTo(20.0);
    }

    @Test
    void eventsThatEndTheProcessAreNarrowedDownToOne() {
        List<PendingEvent> waiting =
                pending(rate("a", "b", 1), rate("a", "b", 2), rate("a", "b", 3), rate("a", "b", 4), CREATE);
        List<Integer> sizes = new ArrayList<>();
        Attempt ended = null;
        while (ended == null || !ended.wasLastTry()) {
            NextAttempt next = NextAttempt.after(ended, snapshot.state(), waiting);
            int size = next.events().size();
            sizes.add(size);
            ended = new Attempt(size, size, next.number(), false, Instant.EPOCH, Instant.EPOCH, "start", 0, null);
        }

        assertThat(sizes)
                .as("with heap to spare, it is tried alone four times")
                .containsExactly(5, 5, 4, 2, 1, 1, 1, 1);
    }

    private static NetworkEvent down(boolean down) {
        return NetworkEvent.linkChanges(List.of(new LinkChange("a-b", down)));
    }

    private Round round(Publisher publisher) {
        preemption = new Preemption();
        return new Round(preemption, preemption, optimisation, publisher);
    }

    private Plan plan(NetworkState state, PlanOptions options, Plan start, Monitor monitor) {
        Scenario scenario = state.scenario();
        calls.add(options);
        whilePlanning.run();
        if (options.afresh() && start == null) {
            searches.incrementAndGet();
            whileSearching.run();
        }
        if (scenario.demands().stream().anyMatch(demand -> demand.gbps() == POISON_GBPS)) {
            throw new IllegalStateException("unlucky");
        }
        return start == null
                ? new Planner().plan(scenario, options, monitor)
                : new Planner().adapt(start, scenario, options, monitor);
    }

    private void drain(NetworkEvent... events) {
        List<PendingEvent> waiting = pending(events);
        while (snapshot.state().revision() < nextOffset) {
            snapshot = replanner.run(snapshot, waiting, round(published::add));
        }
    }

    private List<PendingEvent> pending(NetworkEvent... events) {
        List<PendingEvent> pending = new ArrayList<>();
        for (NetworkEvent event : events) {
            DeadLetter.Source source = new DeadLetter.Source(Topic.EVENTS, 0, nextOffset++, "n", Records.write(event));
            pending.add(new PendingEvent(source, 0, Context.root()));
        }
        return pending;
    }

    private static NetworkEvent rate(String from, String to, double gbps) {
        return NetworkEvent.traffic(List.of(RateChange.of(from, to, gbps)));
    }
}
