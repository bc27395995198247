package dev.thrill.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;

/** The base of a {@code @QuarkusTest} that drives pages. A console error, or a request to another host, fails it. */
public abstract class BrowserTest {
    /** Text that makes an element and logs an error if it is ever taken for markup. */
    public static final String MARKUP = "<img src=x onerror=alert(1)>";

    @Inject
    protected Fixtures fixtures;

    private final List<Tab> tabs = new ArrayList<>();

    /** A browser of its own, 1280 by 800, in which nobody is signed in. */
    protected Tab tab() {
        String server = "http://127.0.0.1:" + RestAssured.port;
        BrowserContext context = Chromium.BROWSER.newContext(new Browser.NewContextOptions()
                .setBaseURL(server)
                .setLocale("en-GB")
                .setViewportSize(1280, 800));
        context.setDefaultTimeout(Chromium.PATIENCE_MILLISECONDS);
        Tab tab = new Tab(context.newPage(), server);
        tabs.add(tab);
        return tab;
    }

    protected Tab tab(Person person) {
        return tab().signIn(person);
    }

    @AfterEach
    protected void closeTabs() {
        List<String> errors = new ArrayList<>();
        tabs.forEach(tab -> errors.addAll(tab.close()));
        tabs.clear();
        assertThat(errors).as("errors in the browser").isEmpty();
    }
}
