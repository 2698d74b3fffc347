package io.wattpath.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkEditTest {
    private static final Scenario BEFORE = new Scenario(
            "line",
            List.of(Node.of("a"), Node.of("b"), Node.of("c")),
            List.of(Link.of("a", "b", 100).withDown(true).withSpans(List.of(40.0, 60.0), 0.2), Link.of("b", "c", 100)),
            List.of(Demand.of("a", "c", 10)),
            Parameters.DEFAULTS.with("marginDb", 2).with("bandGhz", 4000));

    @Test
    void changesOnlyWhatItNames() {
        Scenario after = apply(
                "{'links':[{'id':'a-b','km':120,'spansKm':null},{'from':'a','to':'c','km':150},{'id':'b-c','remove':true}],"
                        + "'parameters':{'marginDb':null,'duplex':true}}");

        assertThat(after)
                .isEqualTo(BEFORE.withLinks(List.of(
                                Link.of("a", "b", 120).withDown(true).withSpans(List.of(), 0.2),
                                Link.of("a", "c", 150)))
                        .withParameters(
                                Parameters.DEFAULTS.with("bandGhz", 4000).with("duplex", true)));
        assertThat(Cause.between(BEFORE, after, false, false, false).describe())
                .isEqualTo("a-c added; a-b changed; b-c removed; marginDb, duplex set");
    }

    @Test
    void theCauseNamesCutsAndRepairsAndCountsDemands() {
        Scenario after = apply("{'links':[{'id':'a-b','down':false},{'id':'b-c','down':true}]}")
                .withDemands(List.of(Demand.of("a", "b", 5)));

        assertThat(Cause.between(BEFORE, after, false, true, false).describe())
                .isEqualTo("b-c cut; a-b repaired; 2 demands changed; optimised");
    }

    @Test
    void whatTheFirstReleaseCannotReadIsOfVersionTwo() {
        NetworkState state = NetworkState.absent("n").accept(NetworkEvent.replace(BEFORE, null), 1);

        assertThat(read("{'parameters':{'marginDb':1}}").formatVersion()).isEqualTo(2);
        assertThat(NetworkEvent.replaceDemands(List.of()).formatVersion()).isEqualTo(2);
        assertThat(state.markedAt(0, new LogMark(0, Instant.EPOCH, "", null)).formatVersion())
                .isEqualTo(1);
        assertThat(state.markedAt(0, new LogMark(2_000_000, Instant.EPOCH, "", null))
                        .formatVersion())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'links':7}                                    | links: must be a list
            {'links':[7]}                                  | links[0]: must be an object
            {'links':[{'km':5}]}                           | links[0].id: is missing
            {'links':[{'id':'a-B','km':5}]}                | did you mean "a-b"
            {'links':[{'id':'a-b'}]}                       | names no field
            {'links':[{'id':'a-b','down':null}]}           | links[0].down: must be true or false
            {'links':[{'id':'a-b','km':500}]}              | links[0].spansKm
            {'links':[{'id':'b-c','kms':500}]}             | kms
            {'links':[{'id':'b-c','colour':'red'}]}        | colour
            {'links':[{'from':'a','to':'c'}]}              | links[0].km: is missing
            {'links':[{'from':'a','to':'z','km':1}]}       | unknown node "z"
            {'parameters':[]}                              | parameters: must be an object
            {'parameters':{'marginDb':-1}}                 | parameters.marginDb
            {'parameters':{'margindb':null}}               | did you mean "marginDb"
            {'protection':{'a>C':'reroute'}}               | did you mean "a>c"
            {'protection':{'a>c':'shared'}}                | protection.a>c: must be null or one of none, 1+1, reroute
            {'protection':{'a>c':'1+1'},'parameters':{'ipRouting':'igp'}} | has its own protection
            """)
    void aBadEditIsRefusedWithItsPlace(String edit, String cause) {
        assertThatThrownBy(() -> apply(edit))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static Scenario apply(String edit) {
        NetworkEvent stored = Records.read(Records.write(read(edit)), NetworkEvent.class);
        return NetworkState.absent("n")
                .accept(NetworkEvent.replace(BEFORE, null), 1)
                .accept(stored, 2)
                .scenario();
    }

    private static NetworkEvent read(String edit) {
        return Records.read(
                ("{'type':'edit','edit':" + edit + "}").replace('\'', '"').getBytes(UTF_8), NetworkEvent.class);
    }
}
