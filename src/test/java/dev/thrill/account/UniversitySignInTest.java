package dev.thrill.account;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.thrill.course.Course;
import dev.thrill.course.Members;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.web.Redirect;
import dev.thrill.web.Secrets;
import io.quarkus.test.junit.QuarkusMock;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Runs the whole code flow against npm's oidc-provider, which {@code scripts/test} installs. */
@QuarkusTest
class UniversitySignInTest {
    private record Settings(
            Optional<String> issuer, String clientId, Optional<String> clientSecret, String usernameClaim)
            implements UniversitySettings {}

    private static final String SECRET = Secrets.token();
    private static Process provider;
    private static String issuer;

    @Inject
    Fixtures fixtures;

    @Inject
    Members members;

    @Inject
    Tokens tokens;

    private final CookieManager cookies = new CookieManager();
    private final HttpClient browser = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(cookies)
            .build();

    @BeforeEach
    void useTheProvider() throws IOException {
        if (provider == null) {
            provider = new ProcessBuilder(
                            "node", "src/test/oidc-provider/provider.js", SECRET, server() + University.PATH)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            issuer = provider.inputReader(StandardCharsets.UTF_8).readLine();
        }
        assertThat(issuer)
                .as("the provider's address; has npm ci run in src/test/oidc-provider?")
                .startsWith("http://127.0.0.1:");
        QuarkusMock.installMockForType(
                new UniversityTenant(
                        new Settings(Optional.of(issuer), "thrill", Optional.of(SECRET), "preferred_username")),
                UniversityTenant.class);
    }

    @AfterAll
    static void stopTheProvider() {
        provider.destroy();
    }

    @Test
    void aNewcomerGetsAnAccountAndComesBackToIt() throws Exception {
        String username = Fixtures.unique("zoe");
        given().get("/login").then().body(containsString("Sign in through your university"));

        HttpResponse<String> page = signIn(username);

        assertThat(page.uri().getPath()).isEqualTo("/account");
        assertThat(page.body()).contains(username, "Zoë Test", "Connected");
        cookies.getCookieStore().removeAll();
        assertThat(signIn(username).body()).contains(username, "Connected");
        fixtures.stranger().api().get("/api/v1/account").then().statusCode(200);
    }

    @Test
    void aRosteredStudentLandsInTheirCourseAndTheirClaimLinkIsVoid() throws Exception {
        Course course = fixtures.course();
        Account rostered = members.enrolRostered(course, Fixtures.unique("zoe"), "Zoë Roster", "").account;
        String link = tokens.issue(rostered, Token.Kind.CLAIM, "", null).token();

        assertThat(signIn(rostered.username.toUpperCase(Locale.ROOT)).body()).contains("Zoë Roster");

        assertThat(get(server() + "/api/v1/courses").body()).contains(course.slug);
        given().get("/claim/" + link).then().statusCode(404);
    }

    @Test
    void anAccountWithAPasswordIsConnectedOnlyByItsOwner() throws Exception {
        Person owner = fixtures.stranger();
        HttpResponse<String> refused = signIn(owner.username());
        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(get(server() + "/api/v1/account").statusCode()).isEqualTo(401);

        cookies.getCookieStore().removeAll();
        post(server() + "/login", "username=" + owner.username() + "&password=" + Redirect.encode(Fixtures.PASSWORD));
        assertThat(signIn(owner.username()).body()).contains("Connected");
    }

    @Test
    void aCodeThatThisBrowserDidNotAskForSignsNobodyIn() throws Exception {
        get(server() + University.PATH + "?code=made-up&state=made-up");
        assertThat(get(server() + "/api/v1/account").statusCode()).isEqualTo(401);
    }

    private HttpResponse<String> signIn(String login) throws Exception {
        HttpResponse<String> form = get(server() + University.PATH + "?next=%2Faccount");
        assertThat(form.uri().toString()).as(form.body()).startsWith(issuer);
        HttpResponse<String> consent = post(form.uri().toString(), "prompt=login&password=any&login=" + login);
        return post(consent.uri().toString(), "prompt=consent");
    }

    private HttpResponse<String> get(String address) throws Exception {
        return follow(HttpRequest.newBuilder(URI.create(address)).build());
    }

    private HttpResponse<String> post(String address, String form) throws Exception {
        return follow(HttpRequest.newBuilder(URI.create(address))
                .header("Content-Type", MediaType.APPLICATION_FORM_URLENCODED)
                .POST(HttpRequest.BodyPublishers.ofString(form))
                .build());
    }

    /** The client's own limit is five redirects, and this flow may take more. */
    private HttpResponse<String> follow(HttpRequest request) throws Exception {
        HttpResponse<String> response = browser.send(request, HttpResponse.BodyHandlers.ofString());
        for (int hops = 0; hops < 10 && response.statusCode() / 100 == 3; hops++) {
            URI next = response.uri()
                    .resolve(response.headers().firstValue("Location").orElseThrow());
            response = browser.send(HttpRequest.newBuilder(next).build(), HttpResponse.BodyHandlers.ofString());
        }
        return response;
    }

    private static String server() {
        return "http://127.0.0.1:" + RestAssured.port;
    }
}
