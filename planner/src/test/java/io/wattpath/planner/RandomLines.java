package io.wattpath.planner;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.Line;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Penalties;
import io.wattpath.planner.network.Penalties.Point;
import io.wattpath.planner.network.Scenario;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Small networks of mixed real equipment, with so little traffic that spectrum never runs out. */
final class RandomLines {
    private final SplittableRandom random;

    private RandomLines(long seed) {
        random = new SplittableRandom(seed);
    }

    static Scenario scenario(long seed) {
        return new RandomLines(seed).scenario();
    }

    private Scenario scenario() {
        int count = random.nextInt(3, 8);
        List<Node> nodes = IntStream.range(0, count)
                .mapToObj(k -> Node.of("n" + k)
                        .withRoadm(random.nextDouble(30, 40), random.nextDouble(3), random.nextDouble(1.5)))
                .toList();
        List<Link> links = new ArrayList<>();
        List<Demand> demands = new ArrayList<>();
        for (int to = 1; to < count; to++) {
            for (int from = 0; from < to; from++) {
                if (from == to - 1 || chance(0.25)) {
                    links.add(link("n" + from, "n" + to));
                }
                if (chance(0.5)) {
                    boolean back = chance(0.5);
                    demands.add(
                            Demand.of("n" + (back ? to : from), "n" + (back ? from : to), random.nextDouble(10, 700)));
                }
            }
        }
        Parameters parameters = Parameters.DEFAULTS
                .with("bandGhz", 4800)
                .with("duplex", chance(0.6))
                .with("flexGrid", chance(0.7))
                .with("marginDb", random.nextDouble(3))
                .with("maxStretch", chance(0.3) ? 1.3 : null)
                .with("maxLaunchDbm", chance(0.2) ? 0 : null)
                .with("fullLoad", chance(0.5) ? new FullLoad(60, 75, random.nextDouble(-3, 3)) : null)
                .with(
                        "catalogue",
                        chance(0.8) ? List.of(mode(400, 17), mode(400, 15), mode(200, 10), mode(100, 6)) : null);
        return new Scenario("lines", nodes, links, demands, parameters);
    }

    private Link link(String from, String to) {
        double km = random.nextDouble(10, 500);
        List<LineElement> forward = elements(km);
        Line line = new Line(forward, chance(0.5) ? forward : elements(km * random.nextDouble(0.8, 1.3)));
        return Link.of(from, to, km).withLine(chance(0.9) ? line : null);
    }

    private List<LineElement> elements(double km) {
        double offsetDb = random.nextDouble(-2, 2);
        List<LineElement> elements = new ArrayList<>(List.of(new LineElement.Loss(18), amplifier(18 + offsetDb)));
        int spans = (int) Math.ceil(km / random.nextDouble(60, 110));
        for (int span = 0; span < spans; span++) {
            double loss = random.nextDouble(0.18, 0.26);
            elements.add(
                    chance(0.75)
                            ? new LineElement.Fibre(km / spans, loss, 16.7, 1.27, null)
                            : new LineElement.Fibre(km / spans, loss, chance(0.8) ? 4.2 : -3, 1.5, 0.2));
            elements.add(new LineElement.Loss(0.5));
            elements.add(amplifier(loss * km / spans + 0.5));
        }
        return elements;
    }

    private LineElement amplifier(double gainDb) {
        return new LineElement.Amplifier(
                gainDb,
                random.nextDouble(4, 9),
                random.nextDouble(chance(0.05) ? 8 : 20, 24),
                random.nextDouble(5, 40),
                0.5,
                0.3);
    }

    private CatalogueMode mode(double gbps, double snrDb) {
        double gbaud = gbps > 100 ? 60 : 30;
        double limit = random.nextDouble(2000, 40_000);
        CatalogueMode mode = new CatalogueMode("m" + snrDb, gbps, gbaud, 1.25 * gbaud, snrDb, random.nextDouble(15, 40))
                .withTxOsnrDb(random.nextDouble(33, 40))
                .withPenalties(new Penalties(
                        List.of(new Point(limit / 3, 0), new Point(limit, 1)),
                        List.of(new Point(random.nextDouble(8, 25), 0.3)),
                        List.of(new Point(0, 0), new Point(random.nextDouble(3, 6), 2))));
        double lowThz = random.nextDouble(191, 194);
        return chance(0.4) ? mode.withTuningRange(lowThz, lowThz + random.nextDouble(1.5, 4)) : mode;
    }

    private boolean chance(double probability) {
        return random.nextDouble() < probability;
    }
}
