package io.wattpath.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.formats.json.Json;
import io.wattpath.planner.PlanOptions;
import io.wattpath.planner.Planner;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ReportTest {
    private static final String MARKUP = "</script><!--<b>%s$1";
    private static final Scenario SCENARIO = new Scenario(
            MARKUP,
            List.of(Node.of(MARKUP), Node.of("Bern")),
            List.of(Link.of(MARKUP, "Bern", 120)),
            List.of(Demand.of(MARKUP, "Bern", 500)),
            Parameters.DEFAULTS);
    private static final Plan PLAN = new Planner().plan(SCENARIO, PlanOptions.defaults());
    private static final String HTML = Report.html(SCENARIO, PLAN);

    @Test
    void refersToNothingOutsideItself() {
        assertThat(Pattern.compile(" (?:src|href)=\"(.{5})")
                        .matcher(HTML)
                        .results()
                        .map(match -> match.group(1)))
                .containsOnly("data:");
    }

    @Test
    void hasTheLivePagesViewsAndNothingThatCallsAGateway() throws JsonProcessingException {
        List<String> modules = scriptOf(HTML, "type=\"importmap\"")
                .get("imports")
                .propertyStream()
                .map(Map.Entry::getKey)
                .toList();

        assertThat(modules)
                .contains("dashboard/plan/PlanView.js")
                .noneMatch(path -> path.startsWith("dashboard/live"))
                .isSubsetOf(Assets.modules("dashboard/live.js").keySet());
    }

    @Test
    void keepsNamesWholeAndOutOfTheMarkup() throws JsonProcessingException {
        assertThat(HTML).doesNotContain("<b>", "<!--");
        assertThat(dataOf(HTML).at("/scenario/nodes/0/id").asText()).isEqualTo(MARKUP);
    }

    @Test
    void explainsEveryLightpathAndDemand() throws JsonProcessingException {
        JsonNode explanations = dataOf(HTML).get("explanations");

        assertThat(explanations.get("lightpath").findValuesAsText("id")).containsExactly("lp-1", "lp-2");
        assertThat(explanations.at("/demand/0/carriedGbps").asDouble()).isEqualTo(500);
    }

    @Test
    void worksOutWhatAnotherToolsPlanLacks() throws JsonProcessingException {
        Plan bare = new Plan(
                null,
                null,
                null,
                PLAN.power(),
                null,
                null,
                null,
                PLAN.lightpaths(),
                PLAN.flows(),
                PLAN.blocked(),
                List.of(),
                null);

        JsonNode plan = dataOf(Report.html(SCENARIO, bare)).get("plan");

        assertThat(plan.get("fibres").findValuesAsText("state")).containsExactly("lit", "dark");
        assertThat(plan.at("/statistics/carriedGbps").asDouble()).isEqualTo(500);
    }

    private static JsonNode dataOf(String html) throws JsonProcessingException {
        return scriptOf(html, "id=\"report-data\"");
    }

    private static JsonNode scriptOf(String html, String lastAttribute) throws JsonProcessingException {
        String opening = lastAttribute + ">";
        int start = html.indexOf(opening) + opening.length();
        return Json.mapper().readTree(html.substring(start, html.indexOf("</script>", start)));
    }
}
