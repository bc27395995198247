package dev.thrill.platform.web;

import io.vertx.core.http.HttpServerRequest;

/**
 * Stops cross-site request forgery by the headers that a browser sets and a page cannot. Unlike a token in each form,
 * this leaves uploads with a Bearer token alone, and a form that was open while its session expired still works.
 */
public final class SameOrigin {
    private SameOrigin() {}

    /** Refuses a write that another site caused, and one that rests on a cookie and does not say where it is from. */
    public static void check(HttpServerRequest request, boolean byCookie) {
        if (!Requests.isRead(request) && !isOurs(request, byCookie)) {
            throw Refusal.forbidden("This request did not come from one of Thrill's own pages, so nothing was changed."
                    + " A script should send a Bearer token and no cookie.");
        }
    }

    private static boolean isOurs(HttpServerRequest request, boolean byCookie) {
        String site = request.getHeader("Sec-Fetch-Site");
        if (site != null) {
            return site.equals("same-origin") || site.equals("none");
        }
        // Browsers send Sec-Fetch-Site only over TLS and to loopback, but Origin with every write.
        String origin = request.getHeader("Origin");
        return origin == null ? !byCookie : origin.equalsIgnoreCase(Links.origin(request));
    }
}
