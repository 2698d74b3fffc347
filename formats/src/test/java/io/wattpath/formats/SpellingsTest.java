package io.wattpath.formats;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.formats.input.Decimals;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Protection;
import io.wattpath.planner.network.RequiredRoute;
import io.wattpath.planner.network.Scenario;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs the cases under {@code spellings/}. Each has {@code == NAME | OPTION VALUE}, the file, and then either
 * {@code ->} with what must be read or {@code !!} with the parts of the refusal.
 */
class SpellingsTest {
    static final Scenario SQUARE = Samples.network(NamedBytes.of(
            "square.csv", "from,to,km,srlg\nLyon,Dijon,195\nDijon,Basel,250\nBasel,Geneva,255\nGeneva,Lyon,150,rhone"));

    record Case(String kind, String name, ImportOptions options, String text, String expected) {
        String read(String content) {
            NamedBytes file = NamedBytes.of("f", content);
            return kind.equals("links")
                    ? links(NetworkReader.read(file, options).value().links())
                    : demands(TrafficReader.demands(file, SQUARE, options).value());
        }

        @Override
        public String toString() {
            return kind + ": " + name;
        }
    }

    static Stream<Case> cases() {
        return Stream.of("traffic", "links")
                .flatMap(kind ->
                        Stream.of(resource(kind).split("(?m)^== ")).skip(1).map(block -> parse(kind, block)));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void isReadRightlyOrRefusedWithItsCause(Case each) {
        if (each.expected().startsWith("->")) {
            assertThat(each.read(each.text()))
                    .as(each.name())
                    .isEqualTo(each.expected().substring(3));
        } else {
            assertThat(String.join("\n", Samples.faults(() -> each.read(each.text()))))
                    .as(each.name())
                    .contains(each.expected().substring(3).split(" \\.\\.\\. "));
        }
    }

    /** However a file is damaged, it is read or refused, and nothing else is thrown. */
    @Test
    void damageNeverCrashesAReader() {
        List<String> pieces = List.of(
                "",
                "0",
                "-1",
                "1e999",
                "99999999999",
                "x",
                "4x",
                "+",
                "\n",
                ",",
                "\"",
                "#",
                "[",
                "(",
                "→",
                "total",
                "y".repeat(600));
        Random random = new Random(Long.getLong("wattpath.damageSeed", 1));
        int refused = 0;
        for (Case each : cases().toList()) {
            List<MatchResult> tokens = Pattern.compile("[\\w.]+|\\S|\n")
                    .matcher(each.text())
                    .results()
                    .toList();
            for (int round = 0; round < Integer.getInteger("wattpath.damageRounds", 8); round++) {
                MatchResult token = tokens.get(random.nextInt(tokens.size()));
                String piece = random.nextBoolean()
                        ? pieces.get(random.nextInt(pieces.size()))
                        : tokens.get(random.nextInt(tokens.size())).group();
                String damaged = each.text().substring(0, token.start())
                        + piece
                        + each.text().substring(token.end());
                try {
                    each.read(damaged);
                } catch (InvalidInputException e) {
                    assertThat(e.problems())
                            .as(damaged)
                            .allMatch(problem -> problem.place().matches("(f|--).*"));
                    refused++;
                } catch (RuntimeException e) {
                    throw new AssertionError(damaged, e);
                }
            }
        }
        assertThat(refused).isPositive();
    }

    static String links(Collection<Link> links) {
        return links.stream()
                .map(link -> {
                    String ends = Link.defaultId(link.from(), link.to());
                    return (link.id().equals(ends) ? "" : link.id() + " ") + ends + " " + Decimals.format(link.km())
                            + (link.lossDbPerKm() == null ? "" : " " + link.lossDbPerKm())
                            + (link.oneWay() ? " one-way" : "")
                            + (link.down() ? " down" : "")
                            + (link.spansKm().size() < 2 ? "" : " spans " + link.spansKm())
                            + (link.riskGroups().isEmpty() ? "" : " " + link.riskGroups());
                })
                .collect(Collectors.joining("; "));
    }

    static String demands(Collection<Demand> demands) {
        return demands.stream()
                .map(demand -> {
                    String ends = Demand.defaultId(demand.from(), demand.to());
                    RequiredRoute route = demand.requiredRoute();
                    return (demand.id().equals(ends) ? "" : demand.id() + " ") + ends + " "
                            + Decimals.format(demand.gbps())
                            + (demand.protection() == Protection.NONE ? "" : " " + demand.protection())
                            + part("via", route.via().stream().map(hop -> hop.node() + (hop.loose() ? "?" : "")))
                            + part("avoid", Stream.concat(route.avoidNodes().stream(), route.avoidLinks().stream()))
                            + part(
                                    "apart",
                                    route.apartFrom().stream().map(apart -> apart.demand() + " " + apart.disjoint()));
                })
                .collect(Collectors.joining("; "));
    }

    private static String part(String name, Stream<String> items) {
        String all = items.collect(Collectors.joining(" "));
        return all.isEmpty() ? "" : " " + name + " " + all;
    }

    private static Case parse(String kind, String block) {
        List<String> lines = block.lines().toList();
        String[] head = lines.get(0).split(" \\| ", -1);
        ImportOptions options = ImportOptions.defaults();
        for (int i = 1; i < head.length; i++) {
            String[] option = head[i].split(" ", 2);
            options = option[0].equals("--default-km")
                    ? options.withDefaultKm(Double.valueOf(option[1]))
                    : options.with(
                            Stream.of(Hint.values())
                                    .filter(hint -> hint.flag().equals(option[0]))
                                    .findFirst()
                                    .orElseThrow(),
                            option[1]);
        }
        return new Case(
                kind,
                head[0],
                options,
                String.join("\n", lines.subList(1, lines.size() - 1)),
                lines.get(lines.size() - 1));
    }

    private static String resource(String kind) {
        try (InputStream in = SpellingsTest.class.getResourceAsStream("/spellings/" + kind + ".txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
