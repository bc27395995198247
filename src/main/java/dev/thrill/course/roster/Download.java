package dev.thrill.course.roster;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;

/** A response that the browser saves as a file. */
public final class Download {
    public static final String CSV = "text/csv;charset=UTF-8";

    private static final int MAX_NAME_LENGTH = 120;

    private Download() {}

    public static Response of(Object contents, String mediaType, String fileName) {
        return Response.ok(contents, mediaType)
                .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + safeName(fileName) + "\"")
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .build();
    }

    /** A name that is safe in a header and as one part of a path. Its end is kept, for the extension. */
    public static String safeName(String name) {
        String plain = name.replaceAll("[^A-Za-z0-9._@+-]", "_");
        return plain.substring(Math.max(0, plain.length() - MAX_NAME_LENGTH)).replaceAll("^[.-]|\\.$|^$", "_");
    }
}
