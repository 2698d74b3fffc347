package io.wattpath.dashboard;

import static org.assertj.core.api.Assertions.assertThat;

import io.wattpath.planner.network.Parameters;
import java.util.Set;
import org.junit.jupiter.api.Test;

class AssetsTest {
    @Test
    void theReportHasTheLivePagesViewsAndNothingThatCallsAGateway() {
        Set<String> live = Assets.modules("dashboard/live.js").keySet();
        Set<String> report = Assets.modules("dashboard/report.js").keySet();

        assertThat(report).contains("dashboard/plan/PlanView.js").noneMatch(path -> path.startsWith("dashboard/live"));
        assertThat(report).filteredOn(path -> !live.contains(path)).containsExactly("dashboard/report.js");
    }

    /** Files leave out the parameters that were not set, so the page has to know this default. */
    @Test
    void thePageAssumesThePlannersDefaultBand() {
        Parameters defaults = Parameters.DEFAULTS;

        assertThat(Assets.read("dashboard/plan/model.js"))
                .contains("{ bandCenterThz: " + defaults.bandCenterThz() + ", bandGhz: "
                        + Math.round(defaults.bandGhz()) + " }");
    }
}
