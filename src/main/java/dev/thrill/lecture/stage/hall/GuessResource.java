package dev.thrill.lecture.stage.hall;

import dev.thrill.lecture.stage.Guess;
import dev.thrill.lecture.stage.Performance;
import dev.thrill.lecture.stage.Poll;
import dev.thrill.lecture.stage.StageApi;
import dev.thrill.lecture.stage.StageJson;
import dev.thrill.platform.live.Live;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Links;
import dev.thrill.platform.web.Rule;
import io.smallrye.common.annotation.Blocking;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.jboss.resteasy.reactive.RestPath;

/** The page on which a phone guesses how long a run will take. */
@Path("/guess/{code}")
@Access(Rule.PUBLIC)
public class GuessResource {
    public record Question(String title, Poll poll, List<Guess> choices) {}

    private final Guesses guesses;
    private final Live live;
    private final Links links;

    GuessResource(Guesses guesses, Live live, Links links) {
        this.guesses = guesses;
        this.live = live;
        this.links = links;
    }

    @GET
    @Produces(Html.MEDIA_TYPE)
    public String page(@RestPath String code) {
        guesses.withCode(code);
        return StageApi.page("guess");
    }

    @GET
    @Path("question")
    @Produces(MediaType.APPLICATION_JSON)
    public Question question(@RestPath String code) {
        Performance performance = guesses.withCode(code).performance();
        return new Question(performance.title(), performance.poll(), Guess.ALL);
    }

    @POST
    @Path("question")
    public void guess(@RestPath String code, String request) {
        guesses.take(code, StageJson.request(request, Guesses.Ballot.class));
    }

    @GET
    @Path("events")
    @Blocking
    @Produces(MediaType.SERVER_SENT_EVENTS)
    public Multi<String> events(@RestPath String code) {
        return live.subscribe(guesses.withCode(code).topic());
    }

    @GET
    @Path("qr.svg")
    @Produces("image/svg+xml")
    public String qrCode(@RestPath String code) {
        return QrCode.svg(links.absolute("/guess/" + guesses.withCode(code).guessCode));
    }
}
