package dev.thrill.platform.web;

import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.util.function.Function;
import java.util.function.Supplier;

/** Responses for forms. */
public final class Html {
    public static final String MEDIA_TYPE = "text/html;charset=UTF-8";

    private Html() {}

    /** Does what a form asks. When that is refused, shows the form again with the reason, under the refusal's status. */
    public static Response attempt(Supplier<Response> action, Function<String, TemplateInstance> formWithReason) {
        try {
            return action.get();
        } catch (Refusal refusal) {
            return Response.status(refusal.status())
                    .header(
                            "Retry-After",
                            refusal.retryAfter().map(Duration::toSeconds).orElse(null))
                    .type(MEDIA_TYPE)
                    .entity(formWithReason.apply(refusal.reason()).render())
                    .build();
        }
    }

    /** The same for a form that makes a change and then leads to another page. */
    public static Response change(Runnable change, String next, Function<String, TemplateInstance> formWithReason) {
        return attempt(
                () -> {
                    change.run();
                    return Redirect.to(next);
                },
                formWithReason);
    }

    /** A page that shows a token or a link once, which no cache or Back button should bring back. */
    public static Response withSecret(TemplateInstance page) {
        return Response.ok(page.render(), MEDIA_TYPE)
                .header("Cache-Control", "no-store")
                .build();
    }
}
