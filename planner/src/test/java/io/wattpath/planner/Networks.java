package io.wattpath.planner;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.check.PlanCheck;
import io.wattpath.planner.network.CatalogueMode;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Flow;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Small scenarios for tests, written as text: {@code links("a-b 100", "b-c 250")}, {@code demands("a>c 40")}. */
public final class Networks {
    public static final List<CatalogueMode> CATALOGUE = List.of(
            new CatalogueMode("400G", 400, 60, 75, 17, 44),
            new CatalogueMode("300G", 300, 60, 75, 14, 42),
            new CatalogueMode("200G", 200, 60, 75, 9, 40),
            new CatalogueMode("100G", 100, 30, 50, 8, 34));

    private Networks() {}

    public static List<Link> links(String... links) {
        return Stream.of(links)
                .map(link -> link.split("[- ]", -1))
                .map(word -> Link.of(word[0], word[1], Double.parseDouble(word[2])))
                .toList();
    }

    public static List<Demand> demands(String... demands) {
        return Stream.of(demands)
                .map(demand -> demand.split("[> ]", -1))
                .map(word -> Demand.of(word[0], word[1], Double.parseDouble(word[2])))
                .toList();
    }

    public static Scenario scenario(List<Link> links, List<Demand> demands) {
        List<Node> nodes = Stream.concat(
                        links.stream().flatMap(link -> Stream.of(link.from(), link.to())),
                        demands.stream().flatMap(demand -> Stream.of(demand.from(), demand.to())))
                .distinct()
                .map(Node::of)
                .toList();
        return new Scenario("test", nodes, links, demands, Parameters.DEFAULTS);
    }

    public static Scenario withLink(Scenario scenario, String id, UnaryOperator<Link> change) {
        return scenario.withLinks(scenario.links().stream()
                .map(link -> link.id().equals(id) ? change.apply(link) : link)
                .toList());
    }

    public static Scenario withEveryDemand(Scenario scenario, UnaryOperator<Demand> change) {
        return scenario.withDemands(scenario.demands().stream().map(change).toList());
    }

    public static Plan plan(Scenario scenario, Strategy strategy) {
        return checked(scenario, PlanOptions.defaults().withEffort(Effort.FAST).withStrategy(strategy));
    }

    public static Plan replan(Scenario scenario, Plan previous) {
        return checked(scenario, PlanOptions.defaults().withPrevious(previous));
    }

    public static Plan checked(Scenario scenario, PlanOptions options) {
        Plan plan = new Planner().plan(scenario, options);
        assertThat(PlanCheck.check(scenario, plan).faults()).isEmpty();
        return plan;
    }

    /** The routes of a chain of lightpaths, such as {@code a-b-c}. */
    public static List<String> routes(Plan plan, List<String> chain) {
        return chain.stream()
                .map(id -> plan.lightpaths().stream()
                        .filter(lightpath -> lightpath.id().equals(id))
                        .findFirst()
                        .orElseThrow())
                .map(lightpath -> String.join("-", lightpath.route()))
                .toList();
    }

    public static Flow flowOf(Plan plan, String demand) {
        List<Flow> flows = plan.flows().stream()
                .filter(flow -> flow.demand().equals(demand))
                .toList();
        assertThat(flows).hasSize(1);
        return flows.get(0);
    }
}
