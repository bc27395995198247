package dev.thrill.language.intake;

import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;
import java.util.List;

/** Turns a file, as a student saved it, into text that a compiler takes. */
public final class SourceIntake {
    public static final int MAX_SOURCE_BYTES = 256 * 1024;

    /** The largest upload that can be accepted, which is a zipped project with its IDE's files. */
    public static final int MAX_UPLOAD_BYTES = 8 * 1024 * 1024;

    private SourceIntake() {}

    public static Source read(Upload upload) throws RejectedUploadException {
        List<Upload> files = ZippedProject.isZip(upload.bytes()) ? ZippedProject.sources(upload) : List.of(upload);
        if (files.size() > 1) {
            return SeveralFiles.read(FileName.of(upload.fileName()), files);
        }
        FileName name = FileName.of(files.get(0).fileName());
        String text = decode(name, files.get(0).bytes());
        return LanguageSigns.recognise(name, text).source(name.shown(), text);
    }

    static String decode(FileName name, byte[] bytes) throws RejectedUploadException {
        MistakenFiles.refuseByBytes(name, bytes);
        if (bytes.length > MAX_SOURCE_BYTES) {
            throw tooLarge(name);
        }
        String text = SourceText.decode(bytes);
        MistakenFiles.refuseByText(name, text);
        return text;
    }

    private static RejectedUploadException tooLarge(FileName name) {
        return new RejectedUploadException(name.shown() + " is too large: a source file may hold at most "
                + MAX_SOURCE_BYTES / 1024 + " KiB. Send the program alone, without tables of data or pasted input.");
    }
}
