package io.wattpath.events;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.wattpath.formats.Examples;
import io.wattpath.planner.Effort;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.network.LinkChange;
import io.wattpath.planner.network.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
    @Test
    void aRecordStartsWithItsVersionAndReadsBackEqual() {
        NetworkEvent event = NetworkEvent.replace(
                        Examples.scenario("cost239-protected"), NetworkOptions.of(null, Effort.FAST, 7L))
                .withId("one")
                .withBy("Zoë")
                .withMovedFrom(new NetworkEvent.Position(3, 9));
        NetworkState state = NetworkState.absent("n").accept(event, 5);

        assertThat(new String(Records.write(event), UTF_8))
                .startsWith("{\"formatVersion\":1,\"type\":\"replace\"")
                .doesNotContain("\n");
        assertThat(Records.read(Records.write(event), NetworkEvent.class)).isEqualTo(event);
        assertThat(Records.read(Records.write(state), NetworkState.class)).isEqualTo(state);
    }

    @Test
    void aRecordWithRealEquipmentIsOfVersionTwo() {
        Scenario plain = Examples.scenario("cost239-5");
        Scenario real = plain.withNodes(plain.nodes().stream()
                .map(node -> node.withRoadm(38.0, null, null))
                .toList());
        NetworkEvent event = NetworkEvent.replace(real, NetworkOptions.DEFAULT);
        NetworkState state = NetworkState.absent("n").accept(event, 5);

        assertThat(new String(Records.write(event), UTF_8)).startsWith("{\"formatVersion\":2,");
        assertThat(new String(Records.write(state), UTF_8)).startsWith("{\"formatVersion\":2,");
        assertThat(Records.read(Records.write(state), NetworkState.class)).isEqualTo(state);
    }

    @Test
    void aRepairSaysThatTheLinkIsNotDown() {
        NetworkEvent repair = NetworkEvent.linkChanges(List.of(new LinkChange("a", false)));

        assertThat(new String(Records.write(repair), UTF_8)).contains("{\"id\":\"a\",\"down\":false}");
        assertThat(Records.read(Records.write(repair), NetworkEvent.class)).isEqualTo(repair);
    }

    @Test
    void unknownFieldsAreIgnoredAndOptionsHaveDefaults() {
        assertThat(read("{'type':'optimise','later':[1],'options':{'more':true}}"))
                .isEqualTo(NetworkEvent.optimise(NetworkOptions.DEFAULT));
        assertThat(read("{'type':'links','links':[{'id':'a','down':true,'ticket':4}]}"))
                .isEqualTo(NetworkEvent.linkChanges(List.of(new LinkChange("a", true))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1 | replace  | 'scenario':{'formatVersion':1,'name':'n','nodes':[{'id':'a'},{'id':'b'}],'links':[{'from':'a','to':'b','km':1}],'demands':[],'parameters':{}},'options':{'strategy':'paper','effort':'fast','seed':4},MOVED
            1 | traffic  | 'demands':[{'from':'a','to':'b','gbps':5}],MOVED
            1 | links    | 'links':[{'id':'l','down':false}],MOVED
            1 | delete   | MOVED
            1 | optimise | 'options':{'strategy':'paper','effort':'fast','seed':4},MOVED
            2 | demands  | MOVED,'allDemands':[{'from':'a','to':'b','gbps':5}]
            2 | edit     | MOVED,'edit':{'links':[],'parameters':{'spanKm':70}}
            2 | edit     | 'demands':[{'from':'a','to':'b','gbps':5}],MOVED,'edit':{'links':[],'parameters':{}}
            """)
    void eachKindOfEventKeepsItsBytes(int version, String type, String fields) {
        String json = "{'formatVersion':" + version + ",'type':'" + type + "','id':'one','by':'ana',"
                + fields.replace("MOVED", "'movedFrom':{'partition':3,'offset':9}")
                + ",'sentAt':'2026-01-01T00:00:01Z','measuredAt':'2026-01-01T00:00:00Z'}";

        assertThat(new String(Records.write(read(json)), UTF_8)).isEqualTo(json.replace('\'', '"'));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                        | not a JSON object
            [1]                                                       | not a JSON object
            {'type':                                                  | not valid JSON
            {'formatVersion':1,'type':'delete'} {}                    | Trailing token
            {'type':{'new':1},'formatVersion':4}                      | formatVersion: is 4, but this Wattpath reads only 1 to 3
            {}                                                        | type: is missing
            {'type':'explode'}                                        | type: cannot be "explode"
            {'type':3}                                                | type: cannot be "3"
            {'type':'replace'}                                        | scenario: is missing
            {'type':'traffic','demands':7}                            | demands: has the wrong type
            {'type':'traffic','demands':[null]}                       | demands[0]: is missing
            {'type':'traffic','demands':[{'from':'a','to':'b'}]}      | gbps
            {'type':'links','links':[{'id':'a'}]}                     | down
            {'type':'optimise','options':{'effort':'heroic'}}         | options.effort: cannot be "heroic"
            """)
    void aBadEventIsRefusedWithItsCause(String json, String cause) {
        assertThatThrownBy(() -> read(json))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(cause);
    }

    private static NetworkEvent read(String json) {
        return Records.read(json.replace('\'', '"').getBytes(UTF_8), NetworkEvent.class);
    }
}
