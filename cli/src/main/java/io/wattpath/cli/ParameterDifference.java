package io.wattpath.cli;

import io.wattpath.cli.io.Terminal;
import io.wattpath.formats.Profiles;
import io.wattpath.planner.network.Parameter;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.plan.Plan;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the parameters that a plan records differ from those in force. */
record ParameterDifference(Parameters planned, Parameters inForce) {
    /** A plan that records no parameters differs in none. */
    static ParameterDifference of(Plan plan, Parameters inForce) {
        return new ParameterDifference(Objects.requireNonNullElse(plan.parameters(), inForce), inForce);
    }

    List<Parameter> differing() {
        return Stream.of(Parameter.values())
                .filter(parameter -> !Objects.equals(planned.get(parameter), inForce.get(parameter)))
                .toList();
    }

    /** Those in force, and the plan's wherever nothing has been set. */
    Parameters filledFromPlan() {
        Parameters filled = planned;
        for (Map.Entry<String, Object> set : inForce.overrides().entrySet()) {
            filled = filled.with(set.getKey(), set.getValue());
        }
        return filled;
    }

    /** Names the differences, and the options that remove them. Says nothing if there are none. */
    void warn(Terminal terminal, String plan, String consequence) {
        if (!differing().isEmpty()) {
            terminal.warn(plan + " was made under other parameters: " + describe() + ". " + consequence
                    + " To use the plan's, add: " + options());
        }
    }

    String plannedValues() {
        return differing().stream()
                .map(parameter -> parameter.key() + " " + ParametersCommand.show(planned.get(parameter)))
                .collect(Collectors.joining(", "));
    }

    private String describe() {
        return differing().stream()
                .map(parameter -> parameter.key() + " " + ParametersCommand.show(planned.get(parameter)) + " (here "
                        + ParametersCommand.show(inForce.get(parameter)) + ")")
                .collect(Collectors.joining(", "));
    }

    /** The fewest options that set the plan's parameters. */
    String options() {
        String options = settings();
        int fewest = differing().size();
        for (String profile : Profiles.names()) {
            Parameters profiled = new ParameterDifference(Profiles.parameters(profile), inForce).filledFromPlan();
            ParameterDifference rest = new ParameterDifference(planned, profiled);
            if (rest.differing().size() + 1 < fewest) {
                options = ("--profile " + profile + " " + rest.settings()).strip();
                fewest = rest.differing().size() + 1;
            }
        }
        return options;
    }

    private String settings() {
        return differing().stream().map(this::setting).collect(Collectors.joining(" "));
    }

    private String setting(Parameter parameter) {
        Object value = planned.get(parameter);
        if (value instanceof List<?>) {
            return "--catalogue FILE";
        }
        return "--set " + parameter.key() + "=" + (value == null ? RuleOptions.UNSET : ParametersCommand.show(value));
    }
}
