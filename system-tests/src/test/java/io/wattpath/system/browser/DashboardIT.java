package io.wattpath.system.browser;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Download;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.ColorScheme;
import com.microsoft.playwright.options.FilePayload;
import io.wattpath.formats.json.Json;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Service;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The live page and the report in Chromium, on the real pipeline. Each test has a network of its own. */
@Tag("tools")
class DashboardIT {
    private static final String OPERATOR_TOKEN = "the-operators-test-token";
    private static final String READER_TOKEN = "the-readers-test-token";
    private static final String MARKUP = "<img src=x onerror=f()>";
    private static final String ALPS = """
            {"name": "<b>Alps</b>",
             "nodes": [{"id": "Bern"}, {"id": "Graz"}, {"id": "Lyon"}, {"id": "%1$s"}],
             "links": [{"from": "Bern", "to": "Graz", "km": 600}, {"from": "Bern", "to": "Lyon", "km": 240},
                       {"from": "Lyon", "to": "Graz", "km": 820}, {"id": "spur", "from": "Graz", "to": "%1$s", "km": 90}],
             "demands": [{"from": "Bern", "to": "Graz", "gbps": 300}, {"from": "Graz", "to": "%1$s", "gbps": 100}]}
            """.formatted(MARKUP);

    private static Pipeline pipeline;
    private static Service gateway;
    private static Service guardedGateway;
    private static Chromium chromium;

    private Window window;
    private Page page;

    @BeforeAll
    static void start() {
        pipeline = Pipeline.start("dashboard");
        gateway = pipeline.add(Service.Kind.GATEWAY);
        guardedGateway = pipeline.add(
                Service.Kind.GATEWAY,
                Map.of(
                        "WATTPATH_ACCESS_TOKENS", "ana:operator:" + OPERATOR_TOKEN + ",ben:reader:" + READER_TOKEN,
                        "WATTPATH_DEMO_ENABLED", "true",
                        "WATTPATH_DEMO_STEP", "1h"));
        pipeline.add(Service.Kind.RGO);
        pipeline.add(Service.Kind.TPA);
        chromium = new Chromium();
        pipeline.awaitReady();
    }

    @AfterAll
    static void stop() {
        pipeline.close();
        if (chromium != null) {
            chromium.close();
        }
    }

    @BeforeEach
    void openWindow() {
        window = chromium.newWindow();
        page = window.page;
    }

    @AfterEach
    void closeWindow() {
        window.close();
    }

    @Test
    void uploadsANetworkAndItsTrafficWithErrorsBesideTheFile() {
        window.expectFailedRequests("400");
        window.open(gateway.uri("/?network=upload"));
        window.button("Upload a network").click();
        assertThat(page.locator(".profiles input:checked")).hasValue("backbone");
        choose("Network file", "upload.json", ALPS.replace("\"to\": \"Lyon\"", "\"to\": \"Lyom\""));
        window.button("Upload network").click();
        assertThat(page.locator("dialog .problem")).containsText("did you mean \"Lyon\"");

        choose("Network file", "upload.json", ALPS);
        window.button("Upload network").click();
        assertThat(window.tile("traffic")).containsText("400 Gb/s");
        assertThat(window.field("Rules in force")).containsText("The paper’s ideal model");
        assertNamesAreText();

        window.button("Change").click();
        window.button("Upload traffic…").click();
        choose("Traffic file", "more.csv", "from,to,traffic 2026,traffic 2030\nLyon,Bern,90,150\n");
        window.button("Upload traffic").click();
        assertThat(window.field("Column")).isFocused();
        window.field("Column").fill("'rate=traffic 2030'");
        window.button("Upload traffic").click();
        assertThat(window.tile("traffic")).containsText("550 Gb/s");
    }

    @Test
    void aNewPlanLeavesTheUsersPlaceAlone() {
        openNetwork("edit");
        window.button("Zoom in").click();
        String zoomedTo = page.locator(".node").first().getAttribute("cx");
        window.table("demands").locator("input").fill("bern");
        window.pick("demands", "Bern>Graz");
        Locator rate = window.inspector().locator("input");
        rate.fill("7");
        Object scrolledTo = page.evaluate("scrollY");

        setTraffic("edit", "Lyon", "Graz", 50);
        assertThat(window.tile("traffic")).containsText("450 Gb/s");
        assertThat(page.evaluate("scrollY")).isEqualTo(scrolledTo);
        assertThat(page.locator(".node").first()).hasAttribute("cx", zoomedTo);
        assertThat(page.locator("#panel-demands tbody tr")).hasCount(1);

        page.keyboard().type("00\n");
        assertThat(window.tile("traffic")).containsText("850 Gb/s");
        assertThat(rate).isFocused();
    }

    @Test
    void aWhatIfChangesNothingUntilItIsApplied() {
        openNetwork("what-if");
        window.pick("links", "Bern-Graz");
        window.button("Preview cut").click();
        assertThat(window.field("What-if")).containsText("cut Bern-Graz");
        assertThat(window.field("What-if")).containsText("300 Gb/s hit, 75% of the traffic");
        assertThat(window.button("Preview repair")).isFocused();
        assertThat(window.mapLink("Lyon-Graz")).hasAttribute("data-state", "lit");

        window.button("Discard").click();
        assertThat(window.mapLink("Lyon-Graz")).hasAttribute("data-state", "dark");
        assertThat(gateway.get(api("what-if")).body()).doesNotContain("down");

        window.button("Preview cut").click();
        window.button("Apply what-if").click();
        assertThat(window.tile("power")).containsText("Power now");
        assertThat(window.mapLink("Bern-Graz")).hasAttribute("data-state", "down");
        assertThat(window.button("Preview repair")).isFocused();
        assertThat(window.table("revisions")).containsText("Bern-Graz cut");
        window.table("revisions").locator("tbody button").first().click();
        assertThat(window.inspector()).containsText("Wake fibre Lyon-Graz");
    }

    @Test
    void cutsAndRepairsALinkByKeyboard() {
        openNetwork("cut");
        page.locator(".drawing").press("p");
        assertThat(window.inspector().locator("h2")).hasText("Link spur");
        assertThat(window.inspector().locator(".carrier")).hasCount(1);

        window.button("Spectrum").focus();
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        page.keyboard().press("Tab");
        assertThat(window.button("Cut link…")).isFocused();
        page.keyboard().press("Enter");
        assertThat(page.locator("dialog")).containsText("It now carries 100 Gb/s");
        assertThat(gateway.get(api("cut")).body()).doesNotContain("down");
        window.button("Cut link").press("Enter");
        assertThat(window.tile("traffic")).containsText("100 Gb/s blocked");
        page.locator("#tab-lightpaths").press("ArrowRight");
        page.keyboard().press("ArrowRight");
        page.keyboard().press("ArrowRight");
        assertThat(page.locator("#panel-blocked tbody")).isVisible();
        assertThat(page.locator("#panel-blocked tbody")).containsText("Graz>" + MARKUP);

        window.button("Repair link…").press("Enter");
        window.button("Repair link").press("Enter");
        assertThat(window.tile("traffic")).containsText("nothing blocked");
        assertThat(window.button("Cut link…")).isFocused();
        page.keyboard().press("Escape");
        assertThat(window.inspector().locator("h2")).hasText("Plan overview");
    }

    @Test
    void aWhatIfOnALinkAndARuleOutlastsAReloadAndIsExported() throws IOException {
        openNetwork("work");
        window.button("Change").click();
        window.button("Add a link…").click();
        window.field("From").fill("Bern");
        window.field("To").fill(MARKUP);
        window.field("Length, km").fill("310");
        window.button("Preview").click();
        window.button("Change a rule").click();
        assertThat(page.locator("dialog select")).hasValue("marginDb");
        window.field("Value").fill("1.5");
        window.button("Preview").click();
        assertThat(window.field("Rules in force")).containsText("1.5 dB of margin");

        page.reload();
        assertThat(window.field("Rules in force")).containsText("1.5 dB of margin");
        assertThat(page.locator(".link")).hasCount(5);
        assertThat(page.locator("img, b")).hasCount(0);
        window.button("Export what-if").click();
        Download plan = page.waitForDownload(window.button("Download Plan")::click);
        JsonNode exported = Json.mapper().readTree(plan.path().toFile());
        assertThat(exported.at("/parameters/marginDb").asDouble()).isEqualTo(1.5);
        assertThat(gateway.get(api("work")).body()).doesNotContain("marginDb", "310");

        page.keyboard().press("Escape");
        window.button("Apply what-if").click();
        assertThat(window.table("revisions")).containsText("marginDb");
        assertThat(gateway.get(api("work")).body()).contains("marginDb", "310");
        assertThat(page.url()).doesNotContain("whatIf");
    }

    @Test
    void showsWhatEachCutWouldCostAndWhatItLeavesUnprotected() {
        send("PUT", api("risk"), ALPS.replace("\"gbps\": 300", "\"gbps\": 300, \"protection\": \"1+1\""));
        window.open(gateway.uri("/?network=risk&view=risk"));
        assertThat(window.tile("severed")).containsText("25%, by spur");
        assertThat(window.mapLink("spur").locator(".shade.severed")).hasCount(1);
        assertThat(window.mapLink("Bern-Graz").locator(".shade.carried")).hasCount(1);

        window.field("The first second").getByText("Bern-Graz").click();
        assertThat(window.field("The cut")).containsText("All 400 Gb/s carried at once");
        assertThat(window.field("The cut")).containsText("300 Gb/s on its backup");
        window.button("Preview cut").click();
        window.button("Apply what-if").click();
        assertThat(window.table("revisions")).containsText("Bern-Graz cut");
        window.button("300 Gb/s unprotected").click();
        assertThat(page.locator("#panel-unprotected tbody")).containsText("Bern>Graz");

        window.button("Preview repair").click();
        assertThat(window.field("What-if")).containsText("nothing unprotected (300 Gb/s before)");
    }

    @Test
    void aBackboneShowsItsBundlesAndTheFirstSecondOfEachCut() {
        send("PUT", api("backbone") + "?profile=backbone&effort=fast", ALPS);
        window.open(gateway.uri("/?network=backbone"));
        assertThat(window.field("Rules in force")).containsText("IGP routing · reroute: room for any cut");
        assertThat(window.tile("saving")).containsText("against hop by hop");
        assertThat(window.button("Bundle load")).hasAttribute("aria-pressed", "true");
        assertThat(window.inspector()).containsText(Pattern.compile("After a cut of .*, with a cap of 95%"));
        window.pick("bundles", "Graz → " + MARKUP);
        assertThat(window.inspector()).containsText("Against a cap of 80%");
        window.inspector().locator("li .reference").first().click();
        assertThat(window.inspector()).containsText("Why it is lit");
        window.pick("demands", "Graz>" + MARKUP);
        assertThat(window.inspector()).containsText("No fibre route is left");
        assertThat(page.locator("img, b")).hasCount(0);

        // The first second does not wait for the re-plans.
        page.route("**/survive", route -> {});
        window.button("Risk").click();
        assertThat(window.field("Headline figures")).containsText("what stays lit has room in every cut");
        assertThat(window.field("Restoration")).containsText("Planning every cut");

        window.field("The first second").getByText("Bern-Graz").click();
        window.button("Preview cut").click();
        assertThat(window.field("What-if")).containsText("All 400 Gb/s carried at once");
        assertThat(window.field("What-if")).containsText("spare module");
    }

    @Test
    void theEditorsTakeTheChoicesForRouters() {
        openNetwork("routers");
        assertThat(window.field("Rules in force")).containsText("needs tunnels");
        window.pick("demands", "Bern>Graz");
        window.inspector().locator("select").selectOption("reroute");
        window.button("Set rate and protection").click();
        assertThat(window.field("Rules in force")).containsText("some demands under reroute");

        window.inspector().locator("select").selectOption("");
        window.button("Preview").click();
        assertThat(window.field("What-if")).containsText("set the protection of Bern>Graz to its default");
        window.button("Change a rule").click();
        page.locator("dialog select").first().selectOption("ipRouting");
        page.locator("dialog select").nth(1).selectOption("igp");
        page.locator("dialog button[type=submit]").click();
        window.button("Apply what-if").click();
        assertThat(window.table("revisions")).containsText("ipRouting set");
        assertThat(window.field("Rules in force")).containsText("IGP routing");
    }

    @Test
    void aPeriodHasItsEventsAndItsEnergyAndCanBeSentAsAnAddress() {
        send("PUT", api("period") + "?set=pricePerKwh=0.25&set=carbonGPerKwh=300&set=transceiverWakeSeconds=180", ALPS);
        window.open(gateway.uri("/?network=period"));
        assertThat(window.tile("age")).containsText("no live feed");
        send("POST", api("period") + "/links", "{\"links\": [{\"id\": \"spur\", \"down\": true}]}");
        assertThat(window.tile("traffic")).containsText("100 Gb/s blocked");
        send("POST", api("period") + "/links", "{\"links\": [{\"id\": \"spur\", \"down\": false}]}");
        window.field("Period").selectOption("15m");
        assertThat(page.locator(".chart .event.repair")).hasCount(3);
        window.table("revisions").locator("tbody button").first().click();

        URI sent = URI.create(page.url());
        closeWindow();
        openWindow();
        window.open(sent);
        assertThat(window.field("Period")).hasValue("15m");
        assertThat(page.locator(".chart .event.cut")).hasCount(3);
        assertThat(page.locator(".period-energy")).containsText(Pattern.compile("kWh · cost .*kg CO₂"));
        assertThat(window.inspector()).containsText("spur repaired");
        assertThat(window.inspector()).containsText("done in 3 min");
        assertThat(window.inspector().locator(".steps")).containsText("after 3 min");

        window.field("Period").selectOption("between");
        window.field("Start of the period").fill("2020-01-01T00:00");
        window.field("End of the period").fill("2020-01-02T00:00");
        assertThat(window.field("Over time")).containsText("No plan in this period");
    }

    @Test
    void saysWhetherTheFeedIsFresh() {
        openNetwork("feed");
        String measured = api("feed") + "/traffic?measuredAt=";
        send("POST", measured + Instant.now().minus(Duration.ofHours(2)), traffic("Bern", "Graz", 310));
        assertThat(window.tile("age")).containsText("feed stale, 2 h");
        send("POST", measured + Instant.now(), traffic("Bern", "Graz", 320));
        assertThat(window.tile("age")).containsText("feed fresh");
    }

    @Test
    void auditsTheLitPlanAndPreviewsAnAction() {
        send("PUT", api("audit") + "?example=rhine&profile=backbone&strategy=shortest&effort=fast", "");
        window.open(gateway.uri("/?network=audit&view=audit&action=2"));
        Locator second = page.locator(".action").nth(1);
        assertThat(second).containsText("in this order");
        assertThat(second.locator(".utilisation .load")).hasCount(4);
        assertThat(window.field("Cuts")).containsText("After all actions: No cut loses traffic");
        assertThat(page.locator(".map .effect").first()).isAttached();

        window.button("Export their plan").click();
        assertThat(page.waitForDownload(window.button("Download Plan")::click).suggestedFilename())
                .endsWith(".json");
    }

    @Test
    void theFirstScreenIsABackboneAndFitsAPhone() {
        window.expectFailedRequests("401");
        page.setViewportSize(390, 844);
        window.open(guardedGateway.uri("/"));
        signIn(READER_TOKEN);
        assertThat(window.field("Network")).hasValue("rhine");
        assertThat(window.field("Rules in force")).containsText("amplifiers stay on · 2 dB of margin");
        assertThat(window.tile("saving")).containsText("sized for the same cuts");

        Locator row = window.table("lightpaths").locator("tbody tr").first();
        row.scrollIntoViewIfNeeded();
        assertThat(row.locator("td").last()).isInViewport();
        row.locator("button").click();
        assertThat(window.inspector()).containsText("Left above the reserve");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(390);

        window.field("Network").selectOption("cost239");
        assertThat(window.tile("margin")).containsText("at its limit");
    }

    @Test
    void catchesUpAfterTheGatewayRestartsAndKeepsItsHistory() {
        window.expectFailedRequests("net::ERR_");
        window.expectFailedRequests("503");
        openNetwork("restart");

        gateway.process().kill();
        assertThat(page.locator(".banner.failure")).containsText("Disconnected");
        assertThat(window.tile("traffic")).containsText("400 Gb/s");
        String change = traffic("Bern", "Graz", 200);
        assertThat(guardedGateway
                        .send("POST", api("restart") + "/traffic", change, "Authorization", "Bearer " + OPERATOR_TOKEN)
                        .statusCode())
                .isEqualTo(202);
        gateway.process().start();
        gateway.awaitReady();

        assertThat(window.tile("traffic")).containsText("300 Gb/s");
        assertThat(page.locator(".connection")).hasText("Live");
        page.reload();
        assertThat(window.table("revisions").locator("tbody tr")).hasCount(2);
        assertThat(page.locator(".trend")).hasCount(3);
    }

    @Test
    void aReaderOnlyLooksAndAnOperatorPausesTheDemo() {
        window.expectFailedRequests("401");
        window.open(guardedGateway.uri("/"));
        signIn(READER_TOKEN);
        assertThat(window.field("Demo")).containsText("Synthetic demo");
        window.table("links").locator("tbody button").first().click();
        assertThat(window.inspector()).containsText("Length");
        assertThat(page.locator(".account")).containsText("Read-only");
        assertThat(page.locator(
                        "button", new Page.LocatorOptions().setHasText(Pattern.compile("Cut link|Upload|Change$"))))
                .hasCount(0);

        window.button("Sign out").click();
        signIn(OPERATOR_TOKEN);
        window.button("Pause the demo").click();
        assertThat(window.field("Demo")).containsText("paused");
    }

    @Test
    void switchesAndDeletesNetworks() {
        put("second");
        setTraffic("second", "Bern", "Graz", 20);
        openNetwork("first");

        window.field("Network").selectOption("second");
        assertThat(window.tile("traffic")).containsText("120 Gb/s");
        page.goBack();
        assertThat(window.tile("traffic")).containsText("400 Gb/s");

        window.button("Change").click();
        window.button("Delete this network…").click();
        window.button("Delete network").click();
        assertThat(window.field("Network").locator("option[value=first]")).hasCount(0);
        assertThat(gateway.get(api("first")).statusCode()).isEqualTo(404);
    }

    @Test
    void theDownloadedReportWorksFromAFileAndOnAPhone(@TempDir Path directory) {
        openNetwork("report");
        String power = window.tile("power").locator(".value").innerText();
        window.button("Export").click();
        assertThat(page.waitForDownload(window.button("Download Excel workbook")::click)
                        .suggestedFilename())
                .endsWith(".xlsx");
        Download report = page.waitForDownload(window.button("Download Report")::click);
        Path file = directory.resolve(report.suggestedFilename());
        report.saveAs(file);

        closeWindow();
        openWindow();
        window.open(file.toUri());
        assertThat(window.tile("power")).containsText(power);
        assertNamesAreText();
        Locator lightpaths = window.table("lightpaths");
        window.button("Gb/s").click();
        assertThat(lightpaths.locator("tbody td:nth-of-type(3)")).hasText(new String[] {"100.0", "300.0"});
        lightpaths.locator("tbody button").last().click();
        assertThat(window.inspector()).containsText("Where its noise comes from");
        window.inspector().getByText("Bern>Graz").click();
        assertThat(window.inspector()).containsText("The shortest route is 600 km");

        page.emulateMedia(new Page.EmulateMediaOptions().setColorScheme(ColorScheme.DARK));
        assertThat(page.locator("body")).hasCSS("background-color", "rgb(11, 16, 22)");
        page.setViewportSize(360, 740);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);

        window.button("Risk").click();
        assertThat(window.tile("lost")).containsText("75%, by Bern-Graz");
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);

        window.button("Audit").click();
        assertThat(window.tile("power")).containsText(power);
        assertThat(window.field("Findings")).containsText("A cut of link Bern-Graz loses 300");
        assertThat(page.locator(".places")).containsText(MARKUP);
        assertThat(page.locator("img, b")).hasCount(0);
        assertThat(page.evaluate("document.documentElement.scrollWidth")).isEqualTo(360);
    }

    private void assertNamesAreText() {
        assertThat(page.locator(".label").getByText(MARKUP)).isVisible();
        window.pick("demands", "Graz>" + MARKUP);
        assertThat(window.inspector().locator("h2")).containsText(MARKUP);
        assertThat(page.locator("img, b")).hasCount(0);
    }

    private void openNetwork(String id) {
        put(id);
        window.open(gateway.uri("/?network=" + id));
        assertThat(window.tile("traffic")).containsText("400 Gb/s");
    }

    private void choose(String label, String fileName, String content) {
        window.field(label).setInputFiles(new FilePayload(fileName, "text/plain", content.getBytes(UTF_8)));
    }

    private void signIn(String token) {
        window.field("Access token").fill(token);
        window.button("Sign in").click();
    }

    private static void put(String id) {
        send("PUT", api(id), ALPS);
    }

    private static void send(String method, String path, String body) {
        HttpResponse<String> answer = gateway.send(method, path, body);
        assertThat(answer.statusCode()).as(answer.body()).isEqualTo(202);
    }

    private static void setTraffic(String id, String from, String to, int gbps) {
        send("POST", api(id) + "/traffic", traffic(from, to, gbps));
    }

    private static String traffic(String from, String to, int gbps) {
        return "{\"demands\": [{\"from\": \"%s\", \"to\": \"%s\", \"gbps\": %d}]}".formatted(from, to, gbps);
    }

    private static String api(String id) {
        return "/api/v1/networks/" + id;
    }
}
