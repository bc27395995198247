package dev.thrill.language;

import dev.thrill.sandbox.Host;
import dev.thrill.sandbox.SandboxException;
import dev.thrill.sandbox.Scratch;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** A compiled program: a folder of files that only the sandbox reads. */
public record Program(Language language, Path folder) {
    /** Where a job sees that folder. */
    static final String INSIDE = "/box/program";

    /** Writes what a compiler made to a new folder, which lasts as long as the scratch folder does. */
    public static Program stored(Language language, Map<String, byte[]> files, Scratch scratch) {
        try {
            Path folder = Files.createDirectory(scratch.fresh("program"));
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Host.permit(Files.write(folder.resolve(file.getKey()), file.getValue()), "rwxr-xr-x");
            }
            return new Program(language, folder);
        } catch (IOException e) {
            throw new SandboxException("Cannot store the compiled program", e);
        }
    }

    /** The same program, which now lasts as long as another scratch folder. */
    public Program movedTo(Scratch scratch) throws IOException {
        return new Program(language, Files.move(folder, scratch.fresh("program")));
    }
}
