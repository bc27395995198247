package dev.thrill.language.intake;

import dev.thrill.language.RejectedUploadException;
import dev.thrill.language.Source;
import dev.thrill.language.Upload;

/** Turns a file, as a student saved it, into text that a compiler takes. */
public final class SourceIntake {
    public static final int MAX_SOURCE_BYTES = 256 * 1024;

    /** The largest upload that can be accepted, which is a zipped project with its IDE's files. */
    public static final int MAX_UPLOAD_BYTES = 8 * 1024 * 1024;

    private SourceIntake() {}

    public static Source read(Upload upload) throws RejectedUploadException {
        Upload file = ZippedProject.isZip(upload.bytes()) ? ZippedProject.onlySource(upload) : upload;
        FileName name = FileName.of(file.fileName());
        MistakenFiles.refuseByBytes(name, file.bytes());
        if (file.bytes().length > MAX_SOURCE_BYTES) {
            throw tooLarge(name);
        }
        String text = SourceText.decode(file.bytes());
        MistakenFiles.refuseByText(name, text);
        return LanguageSigns.recognise(name, text).source(name.shown(), text);
    }

    private static RejectedUploadException tooLarge(FileName name) {
        return new RejectedUploadException(name.shown() + " is too large: a source file may hold at most "
                + MAX_SOURCE_BYTES / 1024 + " KiB. Send the program alone, without tables of data or pasted input.");
    }
}
