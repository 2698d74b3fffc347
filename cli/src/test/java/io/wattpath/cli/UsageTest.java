package io.wattpath.cli;

import static io.wattpath.cli.Run.wattpath;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageTest {
    @Test
    void everyListedCommandHasHelpWithAnExample() {
        String listing = wattpath().expect(0).out().split("Commands:\n|\nExamples:", -1)[1];
        List<String> commands = listing.lines()
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.strip().replaceFirst(" .*", ""))
                .toList();

        assertThat(commands).contains("plan", "check", "convert");
        for (String command : commands) {
            String help = wattpath(command, "--help").expect(0).out();
            assertThat(help).startsWith("Usage: wattpath " + command).contains("Examples:\n  wattpath " + command);
            assertThat(wattpath("help", command).out()).isEqualTo(help);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pln cost239                          | did you mean "plan"?
            plan                                 | NETWORK
            plan cost239 --stratgy paper         | did you mean "--strategy"?
            parameters extra.csv               | unexpected argument "extra.csv"
            plan cost239 --strategy best         | expected one of energy, paper, shortest, got "best"
            plan cost239 --seed x                | expected a whole number, got "x"
            plan cost239 --total-tbps NaN        | expected a number, got "NaN"
            plan cost239 --total-tbps -1         | --total-tbps: must be above 0
            plan cost239 --threads 0             | threads: must be at least 1
            plan cost239 --afresh                | needs --from
            plan cost239 --set bandGhz           | --set bandGhz: expected NAME=VALUE
            plan cost239 --set maxStrech=2       | did you mean "maxStretch"?
            plan cost239 --set catalogue=x.json  | --catalogue FILE
            plan cost239 --profile operater      | did you mean "operator"?
            plan cost239 --mode-watts 20         | needs --catalogue
            plan cost293                         | did you mean "cost239"?
            plan missing.json                    | missing.json: no such file
            plan @missing                        | @missing: no such file
            convert cost239                      | --output
            check cost239 cost239                | is a scenario, not a plan
            """)
    void badUsageIsExplainedWithStatus2(String line, String message) {
        Run run = wattpath((Object[]) line.split(" ", -1)).expect(2);

        assertThat(run.err()).startsWith("error: ").contains(message);
        assertThat(run.out()).isEmpty();
    }

    @Test
    void everyBadSettingIsReportedAtOnce() {
        Run run = wattpath("plan", "cost239", "--set", "bandGhz=wide", "--set", "marginDb=-1")
                .expect(2);

        assertThat(run.err()).contains("--set bandGhz=wide: must be a number", "--set marginDb=-1: must be from 0");
    }

    @Test
    void parametersAreListedWithTheirDefaults() {
        assertThat(wattpath("parameters").expect(0).out())
                .containsPattern("bandGhz +2000 ")
                .containsPattern("maxStretch +none ");
    }
}
