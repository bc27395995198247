package dev.thrill.course.roster;

import dev.thrill.platform.spreadsheet.Sheets;
import dev.thrill.platform.web.Refusal;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.Locale;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The bytes of a roster or gradebook. One byte past the limit is read, so that the reader can name the cause. */
public final class TableUpload {
    private TableUpload() {}

    public static byte[] read(@Nullable InputStream body) throws IOException {
        return body == null ? new byte[0] : body.readNBytes(Sheets.MAX_BYTES + 1);
    }

    public static byte[] read(@Nullable FileUpload file) throws IOException {
        if (file == null) {
            return new byte[0];
        }
        try (InputStream contents = Files.newInputStream(file.uploadedFile())) {
            return read(contents);
        }
    }

    /** A query's yes or no; null when it is absent. A misspelt "true" must not turn a preview into an import. */
    public static @Nullable Boolean choice(String name, @Nullable String value) {
        if (value == null) {
            return null;
        }
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true", "1", "" -> true;
            case "false", "0" -> false;
            default -> throw Refusal.badRequest("The value of " + name + " must be true or false.");
        };
    }

    /** Whether the address asks only for a preview, which {@code ?preview} with no value does too. */
    public static boolean isPreview(UriInfo address) {
        return Boolean.TRUE.equals(
                choice("preview", address.getQueryParameters().getFirst("preview")));
    }
}
