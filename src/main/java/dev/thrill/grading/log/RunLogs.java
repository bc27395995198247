package dev.thrill.grading.log;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import dev.thrill.sandbox.Printable;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** Run logs as JSON, plain or compressed. */
public final class RunLogs {
    /** A long grading of a large program leaves a few hundred KiB. */
    public static final int MOST_BYTES = 32 << 20;

    private static final ObjectMapper JSON = JsonMapper.builder()
            .defaultPropertyInclusion(
                    JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.NON_NULL))
            .build();

    private RunLogs() {}

    public static byte[] json(RunLog log) {
        try {
            return JSON.writeValueAsBytes(log);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] compressed(RunLog log) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (GZIPOutputStream stream = new GZIPOutputStream(bytes)) {
            stream.write(json(log));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Takes either form. The exception's message says what is wrong with it. */
    public static RunLog read(InputStream source) throws IOException {
        InputStream stream = new BufferedInputStream(source);
        stream.mark(2);
        boolean compressed = (stream.read() | (stream.read() << Byte.SIZE)) == GZIPInputStream.GZIP_MAGIC;
        stream.reset();
        byte[] text = (compressed ? new GZIPInputStream(stream) : stream).readNBytes(MOST_BYTES + 1);
        if (text.length > MOST_BYTES) {
            throw new IOException("It is larger than " + (MOST_BYTES >> 20) + " MiB.");
        }
        try {
            JsonNode tree = JSON.readTree(text);
            if (!tree.path("subject").path("problem").isTextual() || !tree.has("runs")) {
                throw new IOException("It is not a run log. 'thrill grade --log FILE' writes one.");
            }
            if (tree.path("format").asInt() != RunLog.FORMAT) {
                throw new IOException("It is not in format " + RunLog.FORMAT + ", which this release of Thrill reads.");
            }
            return JSON.treeToValue(tree, RunLog.class);
        } catch (JsonProcessingException e) {
            throw new IOException("It is not a whole run log: " + Printable.of(e.getOriginalMessage(), 200), e);
        }
    }
}
