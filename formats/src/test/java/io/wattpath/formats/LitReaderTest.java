package io.wattpath.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.formats.lit.LitImport;
import io.wattpath.formats.lit.LitOptions;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LitReaderTest {
    private static final Scenario NETWORK = new Scenario(
            "square",
            Stream.of("Aix-en-Provence", "B", "C", "D").map(Node::of).toList(),
            List.of(
                    Link.of("ab", "Aix-en-Provence", "B", 100),
                    Link.of("bc", "B", "C", 100),
                    Link.of("cd", "C", "D", 150),
                    Link.of("da", "D", "Aix-en-Provence", 150)),
            List.of(),
            Parameters.DEFAULTS.with(
                    "catalogue",
                    List.of(
                            new CatalogueMode("400ZR", 400, 60, 75, 19, 19),
                            new CatalogueMode("400ZR+", 400, 60, 75, 16, 22),
                            new CatalogueMode("Voyager mode 1", 100, 32, 37.5, 8, 17))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Frequency (THz) | 193.4       | 193.4
            Frequency       | 193,4 THz   | 193.4
            Freq (GHz)      | 193,400     | 193.4
            frequency       | 193,400,000 | 193.4
            frequency       | 1.934e14    | 193.4
            Wavelength (nm) | 1550.12     | 193.4
            Lambda          | 1550.1      | 193.4
            Wellenlänge     | 1550,12     | 193.4
            freq_mhz        | 193400000   | 193.4
            Channel Frequency (THz) | 193.4 | 193.4
            Channel         | C34 (1550.12 nm) | 193.4
            Frequency;Wavelength (nm) | 193.4;1550.12 | 193.4
            Start frequency;End frequency | 193.3625;193.4375 | 193.4
            Channel         | C34         | 193.4
            Channel         | H34         | 193.45
            Channel         | 193.45      | 193.45
            ITU channel     | 34.5        | 193.45
            N               | -8          | 193.05
            """)
    void readsEveryWayOfNamingACentre(String header, String cell, double centerThz) {
        assertThat(read("from;to;mode;" + header + "\nB;C;400zr;" + cell)
                        .plan()
                        .lightpaths()
                        .get(0)
                        .centerThz())
                .isEqualTo(centerThz);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,channel,mode/B,C,12,400ZR           | --channel-grid
            from,to,freq,mode/B,C,193.1,400G            | could be 400ZR, 400ZR+; say which with --lit-mode '400G=MODE'
            from,to,freq,optic,rate/B,C,193.1,Acme 5,100G | --lit-mode 'Acme 5 100G=MODE'
            from,to,freq,mode,regen/B,D,193.1,400ZR,C   | regen: is not understood
            from,to,freq/B,C,193.1                      | --lit-mode MODE
            from,to,freq,mode/B,X,193.1,400ZR           | node "X"
            from,to,freq,mode/B,C,19.31,400ZR           | no frequency or wavelength
            from,to,freq,mode/B,B,193.1,400ZR           | each once
            from,to,freq,mode,load/B,C,193.1,400ZR,4000 | more than the 400 Gb/s
            from,to,freq,mode,links/B,C,193.1,400ZR,cd  | do not lead along
            from,to,gbps/B,C,100                        | no list of lit lightpaths
            """)
    void asksForWhatItCannotWorkOut(String lines, String message) {
        assertThatThrownBy(() -> read(lines.replace('/', '\n')))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("lit.csv")
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            optic      | QDD-400G-ZRP-S      | 400ZR+
            optic      | QDD-400G-ZR-S       | 400ZR
            mode       | OpenZR+ 400G        | 400ZR+
            mode       | ZR400-OFEC-16QAM    | 400ZR+
            mode       | 400GBASE-ZR         | 400ZR
            mode       | 100G DP-QPSK        | Voyager mode 1
            mode       | OTU4                | Voyager mode 1
            mode,optic | 400G,QSFP-DD ZR+    | 400ZR+
            Type       | 400ZR+              | 400ZR+
            Gbps       | 100                 | Voyager mode 1
            """)
    void readsVendorsNamesForModes(String header, String cell, String mode) {
        assertThat(read("from,to,freq," + header + "\nB,C,193.1," + cell).plan().lightpaths())
                .extracting(each -> each.mode())
                .containsOnly(mode);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Power (mW),Load (%) | 2,85    | [bc] 3.01 340.0
            Power (W),Load      | 22,50%  | [bc] -7.0 200.0
            Power,Utilisation   | n/a,-   | [bc] -7.0 0.0
            Via,Hops            | direct, | [bc] -7.0 0.0
            Direction           | Z-A     | [bc] -7.0 0.0 back
            Via 1,Via 2         | Aix-en-Provence,D | [ab, da, cd] -7.0 0.0
            """)
    void readsPowerLoadAndRouteAsListsWriteThem(String header, String cells, String expected) {
        LitImport lit = read(
                "from,to,freq,mode," + header + "\nB,C,193.1,400ZR," + cells,
                new LitOptions(List.of(), null, -7.0, null, false, false));

        assertThat(lit.plan().lightpaths().stream()
                        .map(each -> each.links() + " " + each.launchDbm() + " " + each.gbps()
                                + (each.route().get(0).equals("B") ? "" : " back")))
                .startsWith(expected);
    }

    @Test
    void freeChannelsAreNotLitAndProtectionIsPinned() {
        LitImport lit = read("""
                id,from,to,channel,mode,role
                w,B,C,C31,400ZR,Working
                ,,,C32,,
                p,B,C,C33,400ZR,Protect
                """);

        assertThat(lit.plan().lightpaths()).hasSize(4);
        assertThat(lit.scenario().pinned()).extracting(each -> each.id()).containsExactly("p", "p-back");
    }

    @Test
    void optionsSettleChannelsModesPowerAndDirection() {
        LitOptions options =
                new LitOptions(List.of("400G=400ZR+"), "1=191.35/50", -1.5, LitOptions.Direction.ONE_WAY, false, true);

        LitImport lit = read("from,to,channel,mode\nB,C,12,400G", options);

        assertThat(lit.plan().lightpaths())
                .extracting(each -> each.mode() + " " + each.centerThz() + " " + each.launchDbm())
                .containsExactly("400ZR+ 191.9 -1.5");
        assertThat(lit.scenario().pinned()).hasSize(1);
    }

    @Test
    void aMissingRouteIsTheShortestWithTheSlotFree() {
        LitImport lit = read("""
                id,A end,Z end,path,frequency,mode,status
                -,-,-,-,THz,-,
                open,Aix-en-Provence,C,,193.1,400ZR,active
                spelt,,,Aix-en-Provence-B,193.1,400ZR,active
                gone,C,D,,193.1,400ZR,cancelled
                """);

        assertThat(lit.plan().lightpaths())
                .extracting(each -> each.id() + " " + each.links())
                .containsExactly("open [da, cd]", "open-back [cd, da]", "spelt [ab]", "spelt-back [ab]");
    }

    @Test
    void loadsAreTheTrafficOfANetworkThatHasNone() {
        LitImport lit = read("""
                from,to,freq,mode,Load (Mb/s),Utilisation
                B,C,193.1,400ZR,120000,
                C,B,193.1,400ZR,,25%
                C,D,193.1,400ZR,0,
                """);

        assertThat(lit.scenario().demands())
                .extracting(each -> each.from() + each.to() + " " + each.gbps())
                .containsExactly("BC 120.0", "CB 100.0");
        assertThat(lit.plan().lightpaths()).hasSize(3);
    }

    @Test
    void aResponseOfGnpyIsOneLightpathForEachCarrier() {
        LitImport lit = read("""
                {"response": [{"response-id": "9", "no-path": {"no-path": "NO_PATH"}},
                 {"response-id": "7", "path-properties": {
                  "path-metric": [{"metric-type": "reference_power", "accumulative-value": 0.002},
                                  {"metric-type": "path_bandwidth", "accumulative-value": 150e9}],
                  "path-route-objects": [
                   {"path-route-object": {"num-unnum-hop": {"node-id": "trx B"}}},
                   {"path-route-object": {"label-hop": [{"N": 16, "M": 8}]}},
                   {"path-route-object": {"transponder": {"transponder-type": "Voyager", "transponder-mode": "mode 1"}}},
                   {"path-route-object": {"num-unnum-hop": {"node-id": "roadm B"}}},
                   {"path-route-object": {"num-unnum-hop": {"node-id": "fiber (B - C)"}}},
                   {"path-route-object": {"num-unnum-hop": {"node-id": "roadm C"}}},
                   {"path-route-object": {"num-unnum-hop": {"node-id": "trx D"}}}]}}]}
                """);

        assertThat(lit.plan().lightpaths())
                .extracting(each -> each.id() + " " + each.links() + " " + each.centerThz() + " " + each.gbps() + " "
                        + each.launchDbm())
                .containsExactly("7.1 [bc, cd] 193.175 100.0 3.01", "7.2 [bc, cd] 193.225 50.0 3.01");
    }

    private static LitImport read(String text) {
        return read(text, LitOptions.DEFAULTS);
    }

    private static LitImport read(String text, LitOptions options) {
        return LitReader.read(NamedBytes.of("lit.csv", text), null, NETWORK, options, ImportOptions.defaults())
                .value();
    }
}
