package dev.thrill.language.tools;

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

/** {@code <bits/stdc++.h>}, which is most of a small C++ program's compiling, parsed once for this machine. */
public final class PrecompiledHeader {
    public static final String SEARCH = "-I/box/precompiled";

    private static final String FOLDER = "/box/precompiled/bits";
    private static final String HEADER = "stdc++.h";
    private static final String PARSED = HEADER + ".gch";

    /** Where gcc cannot use the parsed form, as after a pragma, it reads this and goes on to the real header. */
    private static final byte[] ONWARD =
            "#pragma GCC system_header\n#include_next <bits/stdc++.h>\n".getBytes(StandardCharsets.UTF_8);

    private PrecompiledHeader() {}

    /** Shows it to a job that has {@link #SEARCH}, and the compiler and options with which this command begins. */
    public static Job offer(Job job, List<String> compiler, Sandbox sandbox) {
        List<String> ingredients = List.of(Toolbox.stamp(Path.of(compiler.get(0))), compiler.toString());
        return job.mount(Toolbox.entry("cpp-header", ingredients, () -> parse(compiler, sandbox)), FOLDER);
    }

    private static Map<String, byte[]> parse(List<String> compiler, Sandbox sandbox) {
        List<String> command = new ArrayList<>(compiler);
        command.addAll(List.of("-x", "c++-header", "/box/" + HEADER, "-o", PARSED));
        try (Scratch folder = Scratch.folder()) {
            Outcome outcome = sandbox.run(Job.of(command, NativeTools.BUILDING)
                    .mount(folder.write("header", ONWARD), "/box/" + HEADER)
                    .startingProcesses()
                    .keep(PARSED));
            byte[] parsed = outcome.kept().get(PARSED);
            return outcome.succeeded() && parsed != null ? Map.of(HEADER, ONWARD, PARSED, parsed) : Map.of();
        }
    }
}
