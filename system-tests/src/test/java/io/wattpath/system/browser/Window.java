package io.wattpath.system.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** The dashboard or a report in a browser. Closing it fails the test if it logged an error or called another host. */
final class Window implements AutoCloseable {
    final Page page;
    private final List<String> faults = new ArrayList<>();
    private final List<String> expected = new ArrayList<>();
    private final List<String> requests = new ArrayList<>();
    private URI address = URI.create("about:blank");

    Window(Page page) {
        this.page = page;
        page.onPageError(faults::add);
        page.onConsoleMessage(message -> {
            if (List.of("error", "warning").contains(message.type())) {
                faults.add(message.text());
            }
        });
        page.onRequest(request -> requests.add(request.url()));
    }

    void open(URI target) {
        address = target;
        page.navigate(target.toString());
    }

    /** The browser itself logs each request that is refused or fails, so a test that causes one must say so. */
    void expectFailedRequests(String cause) {
        expected.add(cause);
    }

    Locator button(String name) {
        return page.getByRole(
                AriaRole.BUTTON, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    Locator field(String label) {
        return page.getByLabel(label, new Page.GetByLabelOptions().setExact(true));
    }

    Locator tile(String name) {
        return page.locator(".tile." + name);
    }

    Locator mapLink(String id) {
        return page.locator(".link[data-link='" + id + "']");
    }

    Locator inspector() {
        return page.locator(".inspector");
    }

    /** Opens a tab, and gives its panel. */
    Locator table(String name) {
        page.locator("#tab-" + name).click();
        return page.locator("#panel-" + name);
    }

    /** Opens the details of a table's row. */
    void pick(String table, String id) {
        table(table)
                .getByRole(
                        AriaRole.BUTTON,
                        new Locator.GetByRoleOptions().setName(id).setExact(true))
                .click();
    }

    @Override
    public void close() {
        page.context().close();
        assertThat(faults)
                .filteredOn(fault -> !fault.startsWith("Failed to load resource")
                        || expected.stream().noneMatch(fault::contains))
                .as("errors in the console")
                .isEmpty();
        assertThat(requests)
                .filteredOn(url -> url.startsWith("http"))
                .as("requests")
                .allMatch(url -> Objects.equals(URI.create(url).getAuthority(), address.getAuthority()));
    }
}
