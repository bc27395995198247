package dev.thrill.platform.web;

import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import io.quarkus.logging.Log;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.AuthenticationCompletionException;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Answers every failure in the form its sender can use: problem+json, plain text for a page's script, or a page. */
class ErrorResponses {
    @CheckedTemplate(basePath = "platform/web")
    static class Templates {
        static native TemplateInstance error(ProblemDetails problem);
    }

    @ServerExceptionMapper
    Response any(Throwable failure, HttpServerRequest request) {
        Refusal refusal = Failures.explain(failure).orElseGet(() -> {
            Log.errorf(failure, "%s %s failed", request.method(), request.path());
            return Refusal.of(500, "Something went wrong on the server. The fault is in its log.");
        });
        return respond(refusal, request);
    }

    /** Quarkus has mappers of its own for these, and the most specific one is chosen. */
    @ServerExceptionMapper({WebApplicationException.class, NotFoundException.class})
    Response framework(WebApplicationException failure, HttpServerRequest request) {
        // Where the paths of several classes overlap, the router says 404 for a wrong method too.
        if (failure instanceof NotFoundException && failure.getCause() == null && !Requests.isRead(request)) {
            return respond(
                    Refusal.notFound("There is nothing at this address that takes " + request.method() + "."), request);
        }
        return any(failure, request);
    }

    @ServerExceptionMapper
    Response json(MismatchedInputException failure, HttpServerRequest request) {
        return respond(Failures.ofJson(failure), request);
    }

    private static Response respond(Refusal refusal, HttpServerRequest request) {
        Response.ResponseBuilder response = Response.status(refusal.status());
        refusal.retryAfter().ifPresent(wait -> response.header("Retry-After", Math.max(1, wait.toSeconds())));
        if (refusal.status() == 401) {
            response.header(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        ProblemDetails problem = ProblemDetails.of(refusal);
        if (Requests.isApi(request)) {
            return response.type(ProblemDetails.MEDIA_TYPE).entity(problem).build();
        }
        if (Requests.isFromScript(request)) {
            return response.type("text/plain;charset=UTF-8")
                    .entity(refusal.reason())
                    .build();
        }
        return response.type(Html.MEDIA_TYPE)
                .entity(Templates.error(problem).render())
                .build();
    }

    /** Only university sign-in raises this: the provider refused, or its answer was not for this browser. */
    @ServerExceptionMapper
    Response signIn(AuthenticationCompletionException failure, HttpServerRequest request) {
        Log.warnf("A university sign-in failed: %s", failure.getMessage());
        return respond(
                Refusal.unauthorized("The university sign-in was cancelled or took too long. Sign in again."), request);
    }
}
