package dev.thrill.account.university;

import static io.restassured.RestAssured.given;
import static org.assertj.core.api.Assertions.assertThat;
import static org.hamcrest.Matchers.containsString;

import dev.thrill.account.Account;
import dev.thrill.account.Token;
import dev.thrill.account.Tokens;
import dev.thrill.course.Course;
import dev.thrill.fixtures.Fixtures;
import dev.thrill.fixtures.Person;
import dev.thrill.platform.web.Redirect;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.net.http.HttpResponse;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Signing in through the university, and connecting that to an account. */
@QuarkusTest
class UniversitySignInTest extends ProviderTest {
    @Inject
    Tokens tokens;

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

        signInWithPassword(owner);
        assertThat(signIn(owner.username()).body()).contains("Connected");
    }

    @Test
    void aCodeThatThisBrowserDidNotAskForSignsNobodyIn() throws Exception {
        get(server() + University.PATH + "?code=made-up&state=made-up");
        assertThat(get(server() + "/api/v1/account").statusCode()).isEqualTo(401);
    }

    @Test
    void connectingKeepsTheAccountWhenTheUsernamesDiffer() throws Exception {
        Person owner = fixtures.stranger();
        String login = Fixtures.unique("zoe");
        signInWithPassword(owner);

        assertThat(signInAt(connectLink(), login).body()).contains("Connected");

        assertThat(signedInAs()).isEqualTo(owner.username());
        assertThat(Account.named(login)).isEmpty();
        cookies.getCookieStore().removeAll();
        signIn(login);
        assertThat(signedInAs()).isEqualTo(owner.username());
    }

    @Test
    void aSignInThatIsAnotherAccountsIsNotConnected() throws Exception {
        String login = Fixtures.unique("zoe");
        signIn(login);
        Person owner = fixtures.stranger();
        signInWithPassword(owner);

        HttpResponse<String> refused = signInAt(connectLink(), login);

        assertThat(refused.statusCode()).isEqualTo(409);
        assertThat(refused.body()).contains("already belongs to the account " + login);
        assertThat(signedInAs()).isEqualTo(owner.username());
    }

    @Test
    void onlyThisSessionsOwnLinkConnectsAndNoOtherChangesTheAccount() throws Exception {
        Person owner = fixtures.stranger();
        String login = Fixtures.unique("zoe");
        signInWithPassword(fixtures.stranger());
        String anothersLink = connectLink();

        signInWithPassword(owner);
        assertThat(signInAt(anothersLink, login).statusCode()).isEqualTo(403);
        signInWithPassword(owner);
        assertThat(signIn(login).statusCode()).isEqualTo(409);

        assertThat(signedInAs()).isEqualTo(owner.username());
        assertThat(Account.count("externalId like ?1", "% " + login)).isZero();
    }

    private void signInWithPassword(Person owner) throws Exception {
        cookies.getCookieStore().removeAll();
        post(server() + "/login", "username=" + owner.username() + "&password=" + Redirect.encode(Fixtures.PASSWORD));
    }

    private String connectLink() throws Exception {
        Matcher link = Pattern.compile("href=\"([^\"]+)\">Connect your university sign-in")
                .matcher(get(server() + "/account").body());
        assertThat(link.find()).as("the account page offers to connect").isTrue();
        return link.group(1).replace("&amp;", "&");
    }
}
