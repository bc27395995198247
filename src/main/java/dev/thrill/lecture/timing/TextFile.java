package dev.thrill.lecture.timing;

import dev.thrill.problem.InputSpec;
import dev.thrill.sandbox.Scratch;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import org.apache.commons.io.IOUtils;

/** Makes inputs from the first bytes of any file, exactly as they are. */
final class TextFile implements AutoCloseable {
    private final Scratch scratch = Scratch.folder();
    private final Path copy = scratch.path().resolve("text");
    private final String header;
    private final long length;

    /** Copies up to n bytes, because a pipe can be read only once and does not tell its length. */
    TextFile(Path file, long n, String header) {
        this.header = header;
        try (OutputStream out = Files.newOutputStream(copy)) {
            length = copy(file, out, n);
        } catch (IOException e) {
            scratch.close();
            String why = e instanceof NoSuchFileException
                    ? "there is no such file"
                    : e instanceof AccessDeniedException ? "permission denied" : e.getMessage();
            throw new RunException("Cannot read " + file + ": " + why + ".", e);
        }
    }

    /** The bytes there are, which may be fewer than were asked for. */
    long length() {
        return length;
    }

    /** It lasts until the next call. */
    Path input(InputSpec spec) {
        String line = header.replace("{" + InputSpec.SIZE + "}", String.valueOf(spec.n()));
        for (Map.Entry<String, Long> parameter : spec.parameters().entrySet()) {
            line = line.replace("{" + parameter.getKey() + "}", String.valueOf(parameter.getValue()));
        }
        Path input = scratch.path().resolve("input");
        try (OutputStream out = Files.newOutputStream(input)) {
            out.write((line + "\n").getBytes(StandardCharsets.UTF_8));
            copy(copy, out, spec.n());
            out.write('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return input;
    }

    @Override
    public void close() {
        scratch.close();
    }

    private static long copy(Path file, OutputStream out, long most) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return IOUtils.copyLarge(in, out, 0, most);
        }
    }
}
