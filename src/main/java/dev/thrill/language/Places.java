package dev.thrill.language;

import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.sandbox.SandboxException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the places that a counter tells of into lines and calls. A compiler that numbers them lists them in a file,
 * each as {@code LINE CALL}. Without that file, a place is a line.
 */
public final class Places {
    private static final Pattern LISTED = Pattern.compile("(\\d{1,7}) (.*)");
    /** The name that a student knows, within such as {@code __isoc99_sscanf} or {@code __memmove_avx_unaligned}. */
    private static final Pattern KNOWN_NAME =
            Pattern.compile("_*(?:isoc\\d+_)?([A-Za-z~][\\w<>=!+*/\\[\\]-]{0,47}?)(?:_(?:avx|sse|evex|erms)\\w*)?");

    private final List<Work.Site> listed;
    private final Map<String, String> names = new ConcurrentHashMap<>();

    private Places(List<String> lines) {
        listed = new ArrayList<>();
        for (String line : lines) {
            Matcher place = LISTED.matcher(line);
            listed.add(
                    place.matches()
                            ? new Work.Site(Integer.parseInt(place.group(1)), known(place.group(2)), 0)
                            : new Work.Site(0, "", 0));
        }
    }

    public static Places of(Program program) {
        Path file = program.folder().resolve(ToolClasses.PLACES);
        try {
            return Files.exists(file)
                    ? new Places(new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                            .lines()
                            .toList())
                    : new Places(List.of());
        } catch (IOException e) {
            throw new SandboxException("Cannot read " + file, e);
        }
    }

    Work.Site site(long place, String call, long id) {
        if (listed.isEmpty()) {
            return new Work.Site(
                    (int) Math.min(place, Integer.MAX_VALUE), names.computeIfAbsent(call, Places::known), id);
        }
        Work.Site named = listed.get(place < listed.size() ? (int) place : 0);
        return new Work.Site(named.line(), named.call(), id);
    }

    private static String known(String name) {
        Matcher known = KNOWN_NAME.matcher(name);
        return known.matches() ? known.group(1) : "";
    }
}
