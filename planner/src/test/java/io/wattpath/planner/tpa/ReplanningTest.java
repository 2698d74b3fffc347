package io.wattpath.planner.tpa;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Monitor;
import io.wattpath.planner.tpa.TpaJob.Request;
import io.wattpath.planner.tpa.TpaResult.Failure;
import io.wattpath.planner.tpa.TpaResult.Setting;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;

/** Jobs with pinned and lit lightpaths. */
class ReplanningTest {
    /** The lightpaths of a solved job, pinned as they are lit, with new loads. */
    private static TpaJob pinned(TpaJob job, ToDoubleFunction<Request> gbps) {
        Map<String, Setting> lit = solve(job).settings().stream().collect(Collectors.toMap(Setting::id, s -> s));
        return with(
                job,
                job.lightpaths().stream()
                        .filter(old -> lit.containsKey(old.id()))
                        .map(old -> {
                            Setting now = lit.get(old.id());
                            return new Request(
                                    old.id(),
                                    old.route(),
                                    old.links(),
                                    gbps.applyAsDouble(old),
                                    old.twin(),
                                    now.mode(),
                                    now.centerThz(),
                                    true,
                                    now);
                        })
                        .toList());
    }

    @Property(tries = 60, seed = "31")
    void frozenLightpathsKeepTheirSettingsAndTheirMargin(@ForAll @Size(max = 3) Set<Rules> rules, @ForAll long seed) {
        TpaJob all = Rules.job(new TreeSet<>(rules), 24, seed);
        Predicate<Request> early = request -> Integer.parseInt(request.id().replaceAll("\\D", "")) % 4 == 0;
        Map<String, Request> frozen = new HashMap<>();
        // Lit with no thought of neighbours, where the whole job leaves them room, and then half emptied.
        TpaJob lit = pinned(all, Request::gbps);
        TpaJob few = with(
                lit,
                lit.lightpaths().stream()
                        .filter(early)
                        .map(old -> new Request(
                                old.id(),
                                old.route(),
                                old.links(),
                                old.gbps(),
                                old.twin(),
                                old.mode(),
                                old.centerThz(),
                                true,
                                null))
                        .toList());
        for (Request old : pinned(few, Request::gbps).lightpaths()) {
            frozen.put(
                    old.id(),
                    new Request(
                            old.id(),
                            old.route(),
                            old.links(),
                            old.gbps() / 2,
                            old.twin(),
                            old.mode(),
                            old.centerThz(),
                            true,
                            old.lit(),
                            true));
        }

        TpaResult result = solve(with(
                all,
                all.lightpaths().stream()
                        .map(request -> frozen.getOrDefault(request.id(), request))
                        .toList()));

        assertThat(result.settings())
                .containsAll(frozen.values().stream().map(Request::lit).toList());
    }

    @Test
    void aNeighbourThatCannotBeQuieterIsRefusedForAFrozenLightpathsSake() {
        Parameters fixed = Parameters.DEFAULTS.with(Parameter.FIXED_LAUNCH, true);
        TpaJob job = new Jobs(fixed, Jobs.line(960)).along(0, 1, 400).job();
        Request old = pinned(job, Request::gbps).lightpaths().get(0);
        double spareDb = new Judge(job, solve(job)).marginsDb()[0];
        TpaJob frozen = new TpaJob(
                fixed.with(Parameter.MARGIN_DB, spareDb - 1e-5),
                job.links(),
                List.of(new Request(
                        old.id(),
                        old.route(),
                        old.links(),
                        400,
                        null,
                        old.mode(),
                        old.centerThz(),
                        true,
                        old.lit(),
                        true)),
                true);

        TpaResult result = solve(plus(frozen, old.route(), old.links(), "2@3/4", 193.55));

        assertThat(result.settings()).containsExactly(old.lit());
        assertThat(result.failures()).extracting(TpaResult.Failure::id).containsExactly("new");
    }

    private static TpaJob with(TpaJob job, List<Request> requests) {
        return job.part(job.links(), requests);
    }

    private static TpaJob plus(TpaJob job, List<String> route, List<String> links, String mode, double centerThz) {
        Request added = new Request("new", route, links, 400, null, mode, centerThz, false, null);
        return with(
                job,
                Stream.concat(job.lightpaths().stream(), Stream.of(added))
                        .sorted(Comparator.comparingDouble(Request::centerThz))
                        .toList());
    }

    private static TpaResult solve(TpaJob job) {
        TpaResult result = TpaSolver.solve(job, Monitor.NONE);
        new Judge(job, result).assertValid();
        return result;
    }

    private static List<String> changed(TpaJob job) {
        Set<Setting> lit = job.lightpaths().stream().map(Request::lit).collect(Collectors.toSet());
        return solve(job).settings().stream()
                .filter(setting -> !lit.contains(setting))
                .map(Setting::id)
                .toList();
    }

    @Property(tries = 40, seed = "21")
    void unchangedTrafficChangesNothingAndSolvesNothing(@ForAll @Size(max = 4) Set<Rules> rules, @ForAll long seed) {
        TpaJob again = pinned(Rules.job(new TreeSet<>(rules), 25, seed), Request::gbps);

        TpaResult result = solve(again);

        assertThat(result.settings())
                .isEqualTo(again.lightpaths().stream().map(Request::lit).toList());
        assertThat(result.work().programs()).isZero();
    }

    @Property(tries = 40, seed = "22")
    void shrinkingLoadsNeverFail(@ForAll @Size(max = 4) Set<Rules> rules, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        rules.remove(Rules.FULL_LOAD); // which would fill the spectrum that is given up
        rules.remove(Rules.FIXED_LAUNCH); // under a cap, a narrower signal would then be forced to be denser
        TpaJob job = pinned(Rules.job(new TreeSet<>(rules), 25, seed), old -> old.gbps() * random.nextDouble(0.5, 1));

        assertThat(solve(job).failures()).isEmpty();
    }

    @Property(tries = 40, seed = "23")
    void growingLoadsGiveAValidResult(@ForAll @Size(max = 4) Set<Rules> rules, @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        rules.removeAll(Set.of(Rules.CATALOGUE, Rules.MODE_LIMITS));

        TpaJob job = pinned(
                Rules.job(new TreeSet<>(rules), 25, seed),
                old -> Math.min(400, old.gbps() * random.nextDouble(0.7, 1.3)));

        assertThat(solve(job).failures()).allMatch(failure -> failure.missing() < 1000);
    }

    /** Three hundred links in a row hold so many pairs that power control stands in for most programs. */
    @Property(tries = 10, seed = "24", shrinking = ShrinkingMode.OFF)
    void aCrowdedJobIsValidFreshAndWithNewcomers(@ForAll @Size(max = 3) Set<Rules> rules, @ForAll long seed) {
        TpaJob fresh = Rules.job(new TreeSet<>(rules), 300, 120, seed);
        TpaJob lit = pinned(fresh, Request::gbps);

        solve(thirdUnlit(lit));

        assertThat(changed(lit)).isEmpty();
    }

    @Test
    void aCrowdedReplanSolvesNoProgramAndSharesOutTheMargin() {
        TpaJob fresh = Rules.job(List.of(), 300, 120, 3);
        TpaJob job = thirdUnlit(pinned(fresh, Request::gbps));

        TpaResult result = solve(job);

        assertThat(result.failures()).isEmpty();
        assertThat(result.work().programs()).isZero();
        Judge judge = new Judge(job, result);
        assertThat(judge.watts()).isLessThan(1.002 * new Judge(fresh, solve(fresh)).watts());
        TpaJob wattsOnly = new TpaJob(job.parameters(), job.links(), job.lightpaths(), false);
        assertThat(DoubleStream.of(judge.marginsDb()).sum())
                .isGreaterThan(DoubleStream.of(new Judge(wattsOnly, solve(wattsOnly)).marginsDb())
                                .sum()
                        + 5);
    }

    private static TpaJob thirdUnlit(TpaJob job) {
        return with(
                job,
                job.lightpaths().stream()
                        .map(old -> Integer.parseInt(old.id().replaceAll("\\D", "")) % 3 != 0
                                ? old
                                : new Request(
                                        old.id(),
                                        old.route(),
                                        old.links(),
                                        old.gbps(),
                                        old.twin(),
                                        old.mode(),
                                        old.centerThz(),
                                        false,
                                        null))
                        .toList());
    }

    @Test
    void oneResizedLightpathIsTheOnlyChange() {
        TpaJob job = pinned(Rules.job(List.of(), 30, 4), old -> old.id().equals("lp-3") ? old.gbps() / 2 : old.gbps());

        assertThat(changed(job)).containsExactly("lp-3");
    }

    @Test
    void theLightpathThatOutgrowsItsRoomFailsAndNotItsNeighbour() {
        TpaJob first = new Jobs(Parameters.DEFAULTS, Jobs.line(80))
                .along(0, 1, 100)
                .along(0, 1, 100)
                .along(0, 1, 100)
                .job();

        TpaResult result = solve(pinned(first, old -> old.id().equals("lp-1") ? 400 : 100));

        assertThat(result.failures()).extracting(Failure::id).containsExactly("lp-1");
    }

    @Test
    void aNewLightpathKeepsTheLessDemandingModeThatRgoPricedEvenOnAFibreOfItsOwn() {
        TpaJob lit = pinned(
                new Jobs(Parameters.DEFAULTS, Jobs.line(80)).along(0, 1, 400).job(), Request::gbps);
        TpaJob job = plus(lit, List.of("n1", "n0"), List.of("n0-n1"), "4@8/9", 193.5);

        assertThat(solve(job).settings()).extracting(Setting::mode).containsExactly("6@8/9", "4@8/9");
        assertThat(changed(job)).containsExactly("new");
    }

    @Test
    void aLoudNeighbourIsTrimmedWhenANewLightpathNeedsIt() {
        Parameters oneMode = Parameters.DEFAULTS
                .with(Parameter.BAND_GHZ, 100)
                .with(Parameter.CATALOGUE, List.of(new CatalogueMode("only", 400, 37.5, 50, 18.8, 40)));
        TpaJob lit =
                pinned(new Jobs(oneMode, Jobs.line(400, 640)).along(0, 1, 400).job(), Request::gbps);

        TpaJob job = plus(lit, List.of("n0", "n1", "n2"), List.of("n0-n1", "n1-n2"), "only", 193.575);

        assertThat(changed(job)).containsExactly("lp-0", "new");
    }
}
