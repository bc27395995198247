package dev.thrill.platform.web;

import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;

/** Makes addresses that work outside the page, such as in an email. */
@RequestScoped
public class Links {
    private final RoutingContext context;

    Links(RoutingContext context) {
        this.context = context;
    }

    /** The path on this server, under the name by which the present request reached it. */
    public String absolute(String path) {
        return origin(context.request()) + path;
    }

    static String origin(HttpServerRequest request) {
        String authority = String.valueOf(request.authority());
        String usualPort = "https".equals(request.scheme()) ? ":443" : ":80";
        return request.scheme() + "://"
                + (authority.endsWith(usualPort)
                        ? authority.substring(0, authority.length() - usualPort.length())
                        : authority);
    }
}
