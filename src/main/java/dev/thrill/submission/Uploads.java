package dev.thrill.submission;

import dev.thrill.language.Upload;
import dev.thrill.language.intake.Bundle;
import dev.thrill.language.intake.SourceIntake;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import dev.thrill.scaling.HumanUnits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Reads the parts of an upload form. */
public final class Uploads {
    private static final int HIGHEST_STEP = 99;

    private Uploads() {}

    /** Several files become one zip. */
    public static Upload read(@Nullable List<FileUpload> files) {
        if (files == null || files.isEmpty()) {
            throw Refusal.badRequest(
                    "No file was sent. Send the program as the multipart field \"file\", with a file name.");
        }
        checkSize(files.stream().mapToLong(FileUpload::size).sum());
        try {
            List<Upload> read = new ArrayList<>();
            for (FileUpload file : files) {
                read.add(new Upload(
                        Objects.requireNonNullElse(file.fileName(), ""), Files.readAllBytes(file.uploadedFile())));
            }
            return Bundle.of(read);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** The step that is aimed for; null when blank. */
    public static @Nullable Integer step(@Nullable String text) {
        return Text.optionalNumber("The step", text, 0, HIGHEST_STEP);
    }

    static void checkSize(long bytes) {
        if (bytes > SourceIntake.MAX_UPLOAD_BYTES) {
            throw Refusal.tooLarge("The file has " + HumanUnits.count(bytes) + " bytes. A program may have at most "
                    + SourceIntake.MAX_SOURCE_BYTES / 1024 + " KiB of source.");
        }
    }
}
