package io.wattpath.formats;

import static io.wattpath.formats.GnpyFiles.LIBRARY;
import static io.wattpath.formats.GnpyFiles.amplifier;
import static io.wattpath.formats.GnpyFiles.equipment;
import static io.wattpath.formats.GnpyFiles.fibre;
import static io.wattpath.formats.GnpyFiles.json;
import static io.wattpath.formats.GnpyFiles.read;
import static io.wattpath.formats.Lines.amplifiers;
import static io.wattpath.formats.Lines.sketch;
import static io.wattpath.formats.Samples.faults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.FrequencyRange;
import io.wattpath.planner.network.FullLoad;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.LineElement;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Penalties.Point;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.physics.Decibels;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The gains of bare fibres and the figures of each noise model were computed with GNPy 2.12.1. */
class LineDesignTest {
    private static final String JOINT = "'type': 'Fused'";
    private static final NamedBytes FIT = json(
            "configs/fit.json",
            "{'f_min': 191.5e12, 'f_max': 196e12, 'nf_fit_coeff': [0.001, 0.03, -0.2, 6], 'gain_ripple': [0], 'nf_ripple': [0]}");
    private static final Equipment EQUIPMENT = equipment(LIBRARY, FIT);

    private static NamedBytes way(String... line) {
        return new GnpyFiles().way("A", "B", line).file();
    }

    private static List<LineElement> line(Equipment equipment, NamedBytes network) {
        return read(network, equipment).links().get(0).line().forward();
    }

    private static Equipment edited(String target, String replacement) {
        return equipment(Samples.edited("gnpy-library.json", target, replacement));
    }

    @ParameterizedTest
    @CsvSource({
        "119, -20 +21.5 -0.5 119km -1.25 +24.05",
        "200, -20 +20.5 -0.5 100km -1.25 +21.75 -0.5 100km -1.25 +21.25",
        "130, -20 +18.5 -0.5 65km -1.25 +14.75 -0.5 65km -1.25 +16.25",
        "20, -20 +18 -4.75 20km -1.25 +12"
    })
    void cutsPadsAndFeedsAFibre(double km, String expected) {
        Equipment roomy = edited("\"p_max\": 21, \"nf_min\"", "\"p_max\": 23, \"nf_min\"");
        assertThat(sketch(line(roomy, way(fibre(km))))).isEqualTo(expected);
    }

    @Test
    void lowersThePowerThatNoAmplifierCanGive() {
        List<LineElement> line = line(EQUIPMENT, way(fibre(119)));
        assertThat(amplifiers(line).get(0).maxOutputDbm()).isEqualTo(21);
        assertThat(amplifiers(line).get(0).gainDb() - 19 + 10 * Math.log10(80)).isCloseTo(21, within(1e-3));
    }

    /** With no booster, the first amplifier's noise is a good part of what the second can give. */
    @Test
    void aCapLeavesRoomForTheNoiseThatArrives() {
        List<LineElement.Amplifier> noisy = amplifiers(
                line(EQUIPMENT, way(JOINT, fibre(100), amplifier("large", ""), fibre(100), amplifier("small", ""))));
        assertThat(noisy.get(0).maxOutputDbm()).isEqualTo(21);
        assertThat(noisy.get(1).maxOutputDbm()).isBetween(22.0, 22.6);
    }

    @Test
    void putsNoAmplifierBesideAJoint() {
        assertThat(sketch(line(EQUIPMENT, way(JOINT, fibre(10), JOINT, fibre(10)))))
                .isEqualTo("-20 -1 -0.5 10km -0.25 -1 -0.5 10km -1.25 +28.5");
    }

    @ParameterizedTest
    @CsvSource({
        "small, 6.493",
        "large, 7.787",
        "fixed, 7.750",
        "mask, 7.553",
        "mask in, 11.750",
        "mask out, -100",
        "pair, 10.180",
        "fitted, 8.886"
    })
    void knowsEachModelOfTheNoiseFigure(String type, double db) {
        LineElement.Amplifier preamplifier =
                amplifiers(line(EQUIPMENT, way(fibre(70), amplifier(type, "")))).get(1);
        assertThat(preamplifier.gainDb()).isEqualTo(17.25);
        assertThat(preamplifier.noiseFigureDb()).isCloseTo(db, within(0.01));
    }

    @Test
    void keepsWhatTheNetworkFixes() {
        NamedBytes network = new GnpyFiles()
                .roadm("A", "'per_degree_pch_out_db': {'AB 1': -17}, 'add_drop_osnr': 33")
                .roadm("B", "'restrictions': {'preamp_variety_list': ['fixed']}")
                .way(
                        "A",
                        "B",
                        amplifier("mask", "'delta_p': 1, 'out_voa': 2, 'gain_target': 22"),
                        fibre(50, "thin", "'total_loss': 15, 'con_in': 0, 'con_out': 1, 'att_in': 3"))
                .file();
        Scenario scenario = read(network, EQUIPMENT);
        List<LineElement> line = scenario.links().get(0).line().forward();
        assertThat(sketch(line)).isEqualTo("-18 +19 -2 -3 50km -2 +21");
        assertThat(line).contains(new LineElement.Fibre(50, 0.3, 4.0, 2.0381, 0.1));
        assertThat(amplifiers(line).get(0).pmdPs()).isEqualTo(3);
        assertThat(amplifiers(line).get(1).noiseFigureDb()).isEqualTo(5);
        assertThat(scenario.nodes())
                .containsExactly(
                        Node.of("A").withRoadm(33.0, 2.0, 0.5), Node.of("B").withRoadm(36.0, 2.0, 0.5));
        assertThat(sketch(line(edited("\"power_mode\": true", "\"power_mode\": false"), network)))
                .isEqualTo("-18 +19.9691 -2 -3 50km -2 +20.0309");
    }

    /** GNPy follows each frequency; a line here has the figures of the worst. */
    @Test
    void aLossByFrequencyCountsAtItsWorst() {
        String slope = "'loss_coef': {'frequency': [191.3e12, 193.414489e12, 195.3e12], 'value': [0.21, 0.2, 0.19]}";
        List<LineElement> level = line(EQUIPMENT, way(fibre(100), fibre(100)));
        List<LineElement> sloped = line(EQUIPMENT, way(fibre(100, "SSMF", slope), fibre(100)));
        assertThat(sketch(sloped)).isEqualTo(sketch(level));
        assertThat(amplifiers(sloped).get(2).noiseFigureDb()
                        - amplifiers(level).get(2).noiseFigureDb())
                .isCloseTo(1, within(1e-3));
        assertThat(((LineElement.Fibre) sloped.get(7)).gammaPerWKm()).isCloseTo(1.3008 * 1.2589, within(1e-3));
    }

    /** GNPy's figures at 195.3 THz, the top of the band. It passes over a gamma where the type has an area. */
    @ParameterizedTest
    @CsvSource({"SSMF, 0.001, 1.3008", "thin, 0.001, 1.0284"})
    void theNonlinearCoefficientIsThatAtTheTopOfTheBand(String type, double gammaPerWM, double expected) {
        List<LineElement> line = line(EQUIPMENT, way(fibre(100, type, "'loss_coef': 0.2, 'gamma': " + gammaPerWM)));
        assertThat(((LineElement.Fibre) line.get(3)).gammaPerWKm()).isCloseTo(expected, within(2e-4));
    }

    /** At 1 dBm, the 104 channels that GNPy designs for need more than the 21 dBm of the amplifier. */
    @Test
    void aFullLoadInAWideBandIsOneThatTheAmplifiersCanGive() {
        NamedBytes library = json(
                "wide.json",
                LIBRARY.text()
                        .replace("191.3e12", "190.7e12")
                        .replace("195.3e12", "196.7e12")
                        .replace("\"p_max\"", "\"f_min\": 190e12, \"f_max\": 197e12, \"p_max\""));
        Scenario scenario = read(
                way(fibre(100)),
                Equipment.ofProfile("operator")
                        .withCatalogue(library, List.of(), Map.of("*", 50.0))
                        .value());
        double loadDbm = scenario.parameters().fullLoad().launchDbm() + Decibels.of(120);
        assertThat(loadDbm).isCloseTo(1 + Decibels.of(104), within(1e-3));
    }

    @Test
    void reservesWhatAnAmplifierDoesNotPass() {
        assertThat(read(way(fibre(70), amplifier("fitted", "")), EQUIPMENT)
                        .links()
                        .get(0)
                        .reserved())
                .containsExactly(new FrequencyRange(191.3, 191.5));
    }

    @Test
    void aTableOfLinksGetsTheLinesOfTheSameGnpyNetwork() {
        Scenario table = read(NamedBytes.of("net.csv", "from,to,km,lossDbPerKm\nA,B,333,0.2\n"), EQUIPMENT);
        Scenario gnpy = read(new GnpyFiles().link("A", "B", 333).file(), EQUIPMENT);
        assertThat(table.links().get(0).line())
                .isNotNull()
                .isEqualTo(gnpy.links().get(0).line());
        assertThat(table.nodes()).isEqualTo(gnpy.nodes());
    }

    @Test
    void realSpansAreKeptAndRunBackwardOnTheWayBack() {
        Scenario bare = Examples.scenario("cost239").withDemands(List.of());
        Link link = Link.of("Paris", "London", 200).withSpans(List.of(130.0, 70.0), 0.2);
        Scenario designed =
                Profiles.apply("operator", bare.withLinks(List.of(link))).value();
        assertThat(sketch(designed.links().get(0).line().forward())).containsSubsequence(" 130km ", " 70km ");
        assertThat(sketch(designed.links().get(0).line().backward())).containsSubsequence(" 70km ", " 130km ");
        assertThat(Profiles.apply("operator", designed).value()).isEqualTo(designed);
    }

    @Test
    void theLibraryGivesTheBandTheMarginTheLoadAndTheModesLimits() {
        Equipment operator = Equipment.ofProfile("operator")
                .withCatalogue(LIBRARY, List.of(), Map.of("T", 50.0))
                .value();
        var parameters = read(way(fibre(70)), operator).parameters();
        assertThat(List.of(parameters.bandCenterThz(), parameters.bandGhz(), parameters.marginDb()))
                .containsExactly(193.3, 4000.0, 1.5);
        assertThat(parameters.fullLoad()).isEqualTo(new FullLoad(32, 50, 1));
        assertThat(parameters.amplifierSleep()).isFalse();
        assertThat(read(way(fibre(70)), EQUIPMENT).parameters().fullLoad()).isNull();
        CatalogueMode mode = parameters.catalogue().get(0);
        assertThat(List.of(mode.txOsnrDb(), mode.minThz(), mode.maxThz())).containsExactly(39.0, 191.35, 196.1);
        assertThat(mode.penalties().dispersionPsPerNm())
                .containsExactly(new Point(0, 0), new Point(4000, 0.1), new Point(20_000, 0.5));
    }

    @Test
    void readsTheYangFormOfALibrary() {
        String yang = LIBRARY.text()
                .replace(
                        "\"delta_power_range_db\": [-2, 3, 0.5]",
                        "'delta_power_range_dict_db': {'min_value': '-2.0', 'max_value': '3.0', 'step': '0.5'}")
                .replace(
                        "[-0.001, -0.06, -0.6, 36]",
                        "[{'coef_order': 3, 'nf_coef': '36'}, {'coef_order': 0, 'nf_coef': '-0.001'}, {'coef_order': 1, 'nf_coef': '-0.06'}, {'coef_order': 2, 'nf_coef': '-0.6'}]")
                .replace("\"type_def\": \"", "\"type_def\": \"gnpy-eqpt-config:")
                .replace("\"km\"", "\"gnpy-eqpt-config:km\"");
        NamedBytes network = way(fibre(250), amplifier("mask", "'gain_target': [null]"));
        assertThat(read(network, equipment(json("yang.json", "{'gnpy-eqpt-config:equipment': " + yang + "}"))))
                .isEqualTo(read(network, EQUIPMENT));
    }

    @Test
    void withoutALibraryTheUsualFibresAreKnownAndOthersRefused() {
        assertThat(line(Equipment.NONE, way(fibre(80, "NZDF", "'loss_coef': 0.2")))
                        .get(0))
                .isEqualTo(new LineElement.Fibre(80, 0.2, 5.0, 1.4638, 0.04));
        assertThat(faults(way(fibre(80, "thin", "'loss_coef': 0.2"))))
                .singleElement()
                .asString()
                .contains("elements[4].type_variety", "\"thin\"", "--catalogue");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'type': 'Edfa', 'type_variety': 'smal' | net.json:7: elements[5].type_variety: the equipment library has no amplifier type \"smal\"; did you mean \"small\"?",
                "'type': 'Fiber', 'type_variety': 'LEAF', 'params': {'length': 1} | elements[5].type_variety: the equipment library has no fibre type \"LEAF\"",
                "'type': 'Fiber', 'params': {'length': 1, 'con_in': -1} | elements[5].params.con_in: must not be negative, got -1",
                "'type': 'Fused', 'params': {'loss': -3} | elements[5].params.loss: must not be negative",
                "'type': 'Fiber', 'params': {'length': 1, 'dispersion': 0} | link A-B: a fibre has no dispersion",
                "'type': 'RamanFiber', 'params': {'length': 1}, 'operational': {'raman_pumps': [{'power': 0.2}]} | \"AB 2\" has Raman pumps",
                "'type': 'Multiband_amplifier' | \"AB 2\" is a multiband amplifier",
                "'type': 'Edfa', 'type_variety': 'both bands' | a second band is not modelled",
                "'type': 'Edfa', 'type_variety': 'fitted' | needs its configuration fit.json; give that file with --extra-equipment"
            })
    void refusesWithThePlace(String element, String fault) {
        assertThat(faults(() -> read(way(fibre(70), element), equipment(LIBRARY))))
                .singleElement()
                .asString()
                .contains(fault);
    }

    @Test
    void refusesASecondBandAFallingCurveAndTooLongALine() {
        NamedBytes twoBands = new GnpyFiles()
                .roadm(
                        "A",
                        "'design_bands': [{'f_min': 191.3e12, 'f_max': 195e12}, {'f_min': 186e12, 'f_max': 190e12}]")
                .way("A", "B", fibre(70))
                .file();
        assertThat(faults(() -> read(twoBands, EQUIPMENT)).get(0)).contains("link A-B", "2 bands");
        assertThat(faults(() -> edited("\"penalty_value\": 0.1", "\"penalty_value\": 0.9"))
                        .get(0))
                .contains("Transceiver[0].mode[0].penalties[0]", "must not fall");
        assertThat(faults(() -> read(way(fibre(39_000)), edited("\"max_length\": 120", "\"max_length\": 10")))
                        .get(0))
                .contains("link A-B", "limit");
    }

    @Test
    void mutatedFilesAreReadOrClearlyRefused() {
        NamedBytes network = new GnpyFiles()
                .roadm(
                        "A",
                        "'per_degree_pch_out_db': {'AB 1': -17}, 'design_bands': [{'f_min': 191.3e12, 'f_max': 195e12}]")
                .way("A", "B", amplifier("pair", "'delta_p': 1, 'tilt_target': 1"), fibre(250), JOINT, fibre(5))
                .way("B", "A", fibre(60, "thin", "'loss_coef': {'frequency': [191e12, 196e12], 'value': [0.2, 0.3]}"))
                .file();
        NamedBytes requests =
                json("r.json", "{'path-request': [" + GnpyFiles.request("1", "trx A", "trx B", "STRICT AB 1") + "]}");
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 1500; i++) {
            NamedBytes[] files = {LIBRARY, network, requests};
            files[i % 3] = mutated(files[i % 3], random);
            try {
                NetworkReader.read(files[1], files[2], Samples.OPTIONS, equipment(files[0], FIT));
            } catch (InvalidInputException e) {
                assertThat(e.getMessage()).contains(".json").doesNotContain("Exception");
                refused++;
            }
        }
        assertThat(refused).isBetween(300, 1400);
    }

    private static NamedBytes mutated(NamedBytes file, Random random) {
        List<String> odd = List.of(
                "null",
                "[null]",
                "{}",
                "[]",
                "[{}]",
                "\"\"",
                "\"x\"",
                "0",
                "-1",
                "1e300",
                "1e-300",
                "true",
                "\"pair\"");
        List<MatchResult> values = Pattern.compile("(?<=: )(\"[^\"]*\"|[-\\w.]+|\\[[^\\[\\]]*]|\\{[^{}]*})")
                .matcher(file.text())
                .results()
                .toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        return NamedBytes.of(
                file.name(),
                file.text().substring(0, value.start())
                        + odd.get(random.nextInt(odd.size()))
                        + file.text().substring(value.end()));
    }
}
