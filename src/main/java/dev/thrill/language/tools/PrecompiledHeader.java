package dev.thrill.language.tools;

import dev.thrill.language.text.Listing;
import dev.thrill.sandbox.Job;
import dev.thrill.sandbox.Outcome;
import dev.thrill.sandbox.Sandbox;
import dev.thrill.sandbox.Scratch;
import dev.thrill.sandbox.Toolbox;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A standard header that is most of a small C++ program's compiling, parsed once for this machine.
 *
 * @param movedUp whether it is read first wherever it stands, since gcc takes only the first header in parsed form
 */
public record PrecompiledHeader(String name, boolean movedUp) {
    private static final String FOLDER = "/box/precompiled";
    private static final String EVERYTHING = "bits/stdc++.h";
    private static final String PARSED = ".gch";

    /** Only comments and other standard headers come before it, and their order makes no difference. */
    private static final Pattern STREAMS_AT_THE_TOP = Pattern.compile("(?:\\s++|//.*+(?<!\\\\)|(?s:/\\*.*?\\*/)"
            + "|#\\h*+include\\h*+<(?!iostream>)[\\w.]++>){0,200}+#\\h*+include\\h*+<iostream>");

    public static Optional<PrecompiledHeader> of(String source) {
        if (source.contains(EVERYTHING)) {
            return Optional.of(new PrecompiledHeader(EVERYTHING, false));
        }
        return !Listing.isHeading(source) && STREAMS_AT_THE_TOP.matcher(source).lookingAt()
                ? Optional.of(new PrecompiledHeader("iostream", true))
                : Optional.empty();
    }

    public List<String> options() {
        return movedUp ? List.of("-I" + FOLDER, "-include", name) : List.of("-I" + FOLDER);
    }

    /** Shows it to a job that has {@link #options}, and the compiler and options with which this command begins. */
    public Job offer(Job job, List<String> compiler, Sandbox sandbox) {
        List<String> ingredients = List.of(Toolbox.stamp(Path.of(compiler.get(0))), compiler.toString(), name);
        return job.mount(
                Toolbox.entry("cpp-header", ingredients, () -> parse(compiler, sandbox)),
                String.valueOf(Path.of(FOLDER, name).getParent()));
    }

    private Map<String, byte[]> parse(List<String> compiler, Sandbox sandbox) {
        String file = String.valueOf(Path.of(name).getFileName());
        // Where gcc cannot use the parsed form, as after a pragma, it reads this and goes on to the real header.
        byte[] onward = ("#pragma GCC system_header\n#include_next <" + name + ">\n").getBytes(StandardCharsets.UTF_8);
        List<String> command = new ArrayList<>(compiler);
        command.addAll(List.of("-x", "c++-header", "/box/" + file, "-o", file + PARSED));
        try (Scratch folder = Scratch.folder()) {
            Outcome outcome = sandbox.run(Job.of(command, NativeTools.BUILDING)
                    .mount(folder.write("header", onward), "/box/" + file)
                    .startingProcesses()
                    .keep(file + PARSED));
            byte[] parsed = outcome.kept().get(file + PARSED);
            return outcome.succeeded() && parsed != null ? Map.of(file, onward, file + PARSED, parsed) : Map.of();
        }
    }
}
