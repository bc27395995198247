package dev.thrill.platform.web;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Sends the browser on after a form. */
public final class Redirect {
    private static final Pattern LOCAL_PATH = Pattern.compile("/(?!/)[\\w\\-.~/?&=%+:@,*#]{0,2000}");

    private Redirect() {}

    /** The location stays relative, so it is right behind any proxy. */
    public static Response to(String path) {
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, path)
                .build();
    }

    /** The path if it is on this server, else the home page: a link to the login form must not lead off the site. */
    public static String local(@Nullable String path) {
        return path != null && LOCAL_PATH.matcher(path).matches() ? path : "/";
    }

    /** The text as one value of a query string. */
    public static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
