package dev.thrill.platform.web;

import static dev.thrill.fixtures.Refusals.refused;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.nullValue;
import static org.hamcrest.Matchers.startsWith;

import dev.thrill.account.Sessions;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import io.restassured.http.ContentType;
import io.restassured.specification.RequestSpecification;
import jakarta.inject.Inject;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.Scanner;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class RequestGuardsTest {
    @Inject
    Fixtures fixtures;

    @Test
    void aWriteByCookieMustComeFromOurOwnPage() {
        Person person = fixtures.stranger();
        Supplier<RequestSpecification> rename = () -> given().redirects()
                .follow(false)
                .cookie(Sessions.COOKIE, person.session())
                .formParam("name", "Changed");

        rename.get().post("/account/name").then().statusCode(403);
        rename.get()
                .header("Sec-Fetch-Site", "cross-site")
                .post("/account/name")
                .then()
                .statusCode(403);
        rename.get()
                .header("Sec-Fetch-Site", "same-site")
                .post("/account/name")
                .then()
                .statusCode(403);
        rename.get()
                .header("Origin", "http://other.example")
                .post("/account/name")
                .then()
                .statusCode(403);
        rename.get().header("Origin", "null").post("/account/name").then().statusCode(403);
        person.api().get("/api/v1/account").then().body("name", equalTo(""));

        rename.get()
                .header("Origin", RestAssured.baseURI + ":" + RestAssured.port)
                .post("/account/name")
                .then()
                .statusCode(303);
        person.api().get("/api/v1/account").then().body("name", equalTo("Changed"));
    }

    @Test
    void anotherSiteCannotSignABrowserIn() {
        given().header("Sec-Fetch-Site", "cross-site")
                .formParams("username", fixtures.stranger().username(), "password", Fixtures.PASSWORD)
                .post("/login")
                .then()
                .statusCode(403)
                .header("Set-Cookie", nullValue());
    }

    @ParameterizedTest
    @ValueSource(strings = {"/login", "/nothing", "/assets/thrill.css", "/api/v1/account"})
    void everyResponseCarriesThePolicy(String path) {
        given().get(path)
                .then()
                .header("Content-Security-Policy", startsWith("default-src 'self'"))
                .header("Content-Security-Policy", not(containsString("unsafe")))
                .header("X-Content-Type-Options", "nosniff");
    }

    @Test
    void aMissingPageIsAPage() {
        given().accept("text/html")
                .get("/nothing")
                .then()
                .statusCode(404)
                .contentType(ContentType.HTML)
                .body(containsString("nothing at this address"));
    }

    @Test
    void aLongBodyIsRefusedWithTheLimit() throws IOException {
        given().contentType(ContentType.JSON)
                .body(" ".repeat(4 << 20) + "{}")
                .post("/api/v1/accounts")
                .then()
                .spec(refused(413, "4 MiB"));
        given().contentType(ContentType.JSON)
                .body(" ".repeat((4 << 20) - 2) + "{}")
                .post("/api/v1/accounts")
                .then()
                .spec(refused(400, "join code"));
        assertThat(answerTo("POST /api/v1/accounts HTTP/1.1\r\nContent-Length: 9999999999"))
                .contains(" 413 ", "problem+json", "40 MiB");
    }

    /** For what no HTTP client would send. Reads to the end of the JSON. */
    private static String answerTo(String head) throws IOException {
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream().write((head + "\r\nHost: localhost\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
            return new Scanner(socket.getInputStream(), StandardCharsets.UTF_8)
                    .useDelimiter("}")
                    .next();
        }
    }
}
