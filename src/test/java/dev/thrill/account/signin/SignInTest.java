package dev.thrill.account.signin;

import static dev.thrill.fixtures.Refusals.refused;
import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.not;
import static org.hamcrest.Matchers.notNullValue;

import dev.thrill.account.Account;
import dev.thrill.account.Accounts;
import dev.thrill.account.AdminRecovery;
import dev.thrill.account.Sessions;
import dev.thrill.account.Token;
import dev.thrill.account.Tokens;
import dev.thrill.account.university.University;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.platform.web.RateLimits;
import dev.thrill.platform.web.Secrets;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.http.ContentType;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.SQLException;
import java.text.Normalizer;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.sql.DataSource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class SignInTest {
    private static final String ME = "/api/v1/account";
    private static final String NEW_PASSWORD = "crème brûlée: 2";

    @Inject
    Fixtures fixtures;

    @Inject
    RateLimits limits;

    @Inject
    Tokens tokens;

    @Inject
    DataSource database;

    @Test
    void aTokenIsStoredHashedAndWorksUntilItsOwnerRevokesIt() {
        Person owner = fixtures.stranger();
        JsonPath issued = token(owner.username().toUpperCase(Locale.ROOT), Fixtures.PASSWORD)
                .statusCode(200)
                .extract()
                .jsonPath();
        String secret = issued.getString("token");
        String address = "/api/v1/tokens/" + issued.getLong("id");

        assertThat(Token.<Token>findById(issued.getLong("id")).hash).isEqualTo(Secrets.sha256(secret));
        fixtures.stranger().api().delete(address).then().statusCode(404);
        given().header("Authorization", "Bearer " + secret).get(ME).then().body("username", equalTo(owner.username()));
        owner.api().delete(address).then().statusCode(204);
        given().header("Authorization", "Bearer " + secret).get(ME).then().statusCode(401);
    }

    @Test
    void aSecretIsGoodOnlyForItsOwnKindAndTime() {
        Account account = fixtures.stranger().account();
        String link = tokens.issue(account, Token.Kind.CLAIM, "", null).token();
        String ended = tokens.issue(account, Token.Kind.SESSION, "", Duration.ofSeconds(-1))
                .token();
        given().header("Authorization", "Bearer " + link).get(ME).then().statusCode(401);
        given().cookie(Sessions.COOKIE, ended).get(ME).then().statusCode(401);
    }

    @Test
    void badCredentialsAreRefusedAlike() {
        token(Fixtures.unique("nobody"), "guess").spec(refused(401, "username or the password is wrong"));
        token(fixtures.stranger().username(), "guess").spec(refused(401, "username or the password is wrong"));
        for (String header : List.of("Basic", "Basic !!!", "Basic A", "Basic YWRtaW4=", "Digest x")) {
            given().header("Authorization", header)
                    .post("/api/v1/tokens")
                    .then()
                    .spec(refused(401, "Basic credentials"));
        }
    }

    @Test
    void guessingLocksOneUsernameAndNotTheHall() {
        Person guessed = fixtures.stranger();
        for (int guess = 0; guess < limits.failedLogins(); guess++) {
            token(guessed.username(), "guess").statusCode(401);
        }
        token(guessed.username(), Fixtures.PASSWORD)
                .spec(refused(429, "too many wrong passwords"))
                .header("Retry-After", notNullValue());
        token(fixtures.stranger().username(), Fixtures.PASSWORD).statusCode(200);

        String link =
                tokens.issue(guessed.account(), Token.Kind.CLAIM, "", null).token();
        given().contentType(ContentType.JSON)
                .body(Map.of("secret", link, "password", NEW_PASSWORD))
                .post(ME + "/claim")
                .then()
                .statusCode(200);
        token(guessed.username(), NEW_PASSWORD).statusCode(200);
    }

    @Test
    void rightPasswordsSentTogetherAreNotGuesses() throws Exception {
        String username = fixtures.stranger().username();
        int count = limits.failedLogins() + 4;
        ExecutorService script = Executors.newFixedThreadPool(count);
        try {
            Callable<Integer> login =
                    () -> token(username, Fixtures.PASSWORD).extract().statusCode();
            for (Future<Integer> status : script.invokeAll(Collections.nCopies(count, login))) {
                assertThat(status.get()).isEqualTo(200);
            }
        } finally {
            script.shutdown();
        }
    }

    @Test
    void aNewPasswordEndsEverySessionAndToken() {
        Person person = fixtures.stranger();
        changePassword(person, "guess", NEW_PASSWORD).spec(refused(403, "current password"));
        changePassword(person, Fixtures.PASSWORD, "short").spec(refused(400, "8 to"));
        changePassword(person, Fixtures.PASSWORD, NEW_PASSWORD).statusCode(204);

        person.api().get(ME).then().statusCode(401);
        person.browser().get(ME).then().statusCode(401);
        token(person.username(), Fixtures.PASSWORD).statusCode(401);
        token(person.username(), Normalizer.normalize(NEW_PASSWORD, Normalizer.Form.NFD))
                .statusCode(200);
        String latin1 = Base64.getEncoder()
                .encodeToString((person.username() + ":" + NEW_PASSWORD).getBytes(StandardCharsets.ISO_8859_1));
        given().header("Authorization", "Basic " + latin1)
                .post("/api/v1/tokens")
                .then()
                .statusCode(200);
    }

    @Test
    void theSessionCookieIsSafeAndEndsAtSignOut() {
        String session = login(fixtures.stranger(), "/account")
                .header("Location", "/account")
                .header("Set-Cookie", containsString("HttpOnly"))
                .header("Set-Cookie", containsString("SameSite=Lax"))
                .extract()
                .cookie(Sessions.COOKIE);
        given().cookie(Sessions.COOKIE, session).get(ME).then().statusCode(200);
        given().cookie(Sessions.COOKIE, session)
                .header("Sec-Fetch-Site", "same-origin")
                .redirects()
                .follow(false)
                .post("/logout")
                .then()
                .statusCode(303);
        given().cookie(Sessions.COOKIE, session).get(ME).then().statusCode(401);
    }

    @ParameterizedTest
    @ValueSource(strings = {"//other.example", "https://other.example", "/\\other.example"})
    void signingInNeverLeadsOffTheSite(String next) {
        login(fixtures.stranger(), next).header("Location", "/");
    }

    @Test
    void withNoProviderUniversitySignInIsNotOffered() {
        given().get("/login").then().statusCode(200).body(not(containsString(University.PATH)));
        given().get(University.PATH).then().statusCode(404);
    }

    @Test
    void theAdminIsRecoveredInTheDatabase() throws SQLException {
        String old = tokens.issue(Account.named(Accounts.ADMIN).orElseThrow(), Token.Kind.API, "", null)
                .token();
        try (Connection connection = database.getConnection()) {
            assertThat(AdminRecovery.reset(connection, NEW_PASSWORD)).isTrue();
        }
        token(Accounts.ADMIN, NEW_PASSWORD).statusCode(200);
        given().header("Authorization", "Bearer " + old).get(ME).then().statusCode(401);
    }

    private static ValidatableResponse token(String username, String password) {
        String basic = Base64.getEncoder().encodeToString((username + ":" + password).getBytes(StandardCharsets.UTF_8));
        return given().header("Authorization", "Basic " + basic)
                .post("/api/v1/tokens")
                .then();
    }

    private static ValidatableResponse login(Person person, String next) {
        return given().redirects()
                .follow(false)
                .formParams("username", person.username(), "password", Fixtures.PASSWORD, "next", next)
                .post("/login")
                .then()
                .statusCode(303);
    }

    private static ValidatableResponse changePassword(Person person, String current, String chosen) {
        return person.api()
                .contentType(ContentType.JSON)
                .body(Map.of("currentPassword", current, "password", chosen))
                .put(ME + "/password")
                .then();
    }
}
