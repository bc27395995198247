package dev.thrill.account.university;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.course.people.Members;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.platform.web.Secrets;
import io.quarkus.test.junit.QuarkusMock;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.smallrye.config.EnvConfigSource;
import io.smallrye.config.SmallRyeConfigBuilder;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.net.CookieManager;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests that run the whole code flow against npm's oidc-provider, which {@code scripts/test} installs. */
abstract class ProviderTest {
    private static final String SECRET = Secrets.token();

    /** Quarkus keeps the first provider that it meets, so one serves every class, and ends with this process. */
    private static Process provider;

    private static String issuer;

    @Inject
    Fixtures fixtures;

    @Inject
    Members members;

    final CookieManager cookies = new CookieManager();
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
        configure(Map.of());
    }

    /** Settings as the server reads them from its environment. */
    static UniversitySettings settings(Map<String, String> variables) {
        return new SmallRyeConfigBuilder()
                .withSources(new EnvConfigSource(variables, 300))
                .withMapping(UniversitySettings.class)
                .build()
                .getConfigMapping(UniversitySettings.class);
    }

    static void configure(Map<String, String> variables) {
        Map<String, String> all = new HashMap<>(variables);
        all.putAll(Map.of("THRILL_OIDC_ISSUER", issuer, "THRILL_OIDC_CLIENT_SECRET", SECRET));
        UniversitySettings settings = settings(all);
        QuarkusMock.installMockForType(new UniversityTenant(settings), UniversityTenant.class);
        QuarkusMock.installMockForType(new UniversityClaims(settings), UniversityClaims.class);
    }

    /** Has the provider claim this of a login, and returns the login. */
    static String describe(String login, Map<String, ?> idToken, Map<String, ?> userInfo) {
        given().contentType(ContentType.JSON)
                .body(Map.of("id_token", idToken, "userinfo", userInfo))
                .post(issuer + "/claims/" + login)
                .then()
                .statusCode(200);
        return login;
    }

    HttpResponse<String> signIn(String login) throws Exception {
        return signInAt(University.PATH + "?next=%2Faccount", login);
    }

    HttpResponse<String> signInAt(String path, String login) throws Exception {
        HttpResponse<String> form = get(server() + path);
        assertThat(form.uri().toString()).as(form.body()).startsWith(issuer);
        HttpResponse<String> consent = post(form.uri().toString(), "prompt=login&password=any&login=" + login);
        return post(consent.uri().toString(), "prompt=consent");
    }

    /** Null when nobody is signed in. */
    String signedInAs() throws Exception {
        return JsonPath.from(get(server() + "/api/v1/account").body()).getString("username");
    }

    HttpResponse<String> get(String address) throws Exception {
        return follow(HttpRequest.newBuilder(URI.create(address)).build());
    }

    HttpResponse<String> post(String address, String form) throws Exception {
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

    static String server() {
        return "http://127.0.0.1:" + RestAssured.port;
    }
}
