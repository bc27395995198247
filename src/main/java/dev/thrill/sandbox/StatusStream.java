package dev.thrill.sandbox;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads what the supervisor says of a run. The head of {@code supervisor.c} gives the layout. */
final class StatusStream {
    private final byte[] bytes;
    private int at;

    StatusStream(byte[] bytes) {
        this.bytes = bytes;
    }

    Outcome outcome(List<String> keptNames, byte[] output) {
        String[] figures = line().split(" ", -1);
        if (!figures[0].equals("supervised")) {
            throw new SandboxException(
                    "The sandbox failed: " + Printable.of(bytes, 300).strip());
        }
        String errorOutput = new String(part().orElseThrow(), StandardCharsets.UTF_8);
        Map<String, byte[]> kept = new HashMap<>();
        keptNames.forEach(name -> part().ifPresent(content -> kept.put(name, content)));
        return new Outcome(
                Ending.valueOf(figures[1]),
                Integer.parseInt(figures[2]),
                Long.parseLong(figures[3]) / 1e6,
                Long.parseLong(figures[4]) / 1e6,
                Long.parseLong(figures[5]),
                Long.parseLong(figures[6]) / 1e3,
                Long.parseLong(figures[7]),
                Long.parseLong(figures[8]),
                output,
                errorOutput,
                kept);
    }

    private String line() {
        int start = at;
        while (at < bytes.length && bytes[at] != '\n') {
            at++;
        }
        if (at >= bytes.length) {
            throw cutShort();
        }
        return new String(bytes, start, at++ - start, StandardCharsets.UTF_8);
    }

    private Optional<byte[]> part() {
        int length = Integer.parseInt(line());
        if (length < 0) {
            return Optional.empty();
        }
        if (length > bytes.length - at) {
            throw cutShort();
        }
        at += length;
        return Optional.of(Arrays.copyOfRange(bytes, at - length, at));
    }

    private static SandboxException cutShort() {
        return new SandboxException(
                "The sandbox ended without a whole report. It was killed, or " + ScratchSpace.location() + " is full.");
    }
}
