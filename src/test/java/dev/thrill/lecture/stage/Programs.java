package dev.thrill.lecture.stage;

import dev.thrill.language.bytecode.ToolClasses;
import java.util.List;

/** The Java programs that a stage in this JVM has started. */
final class Programs {
    private Programs() {}

    static List<ProcessHandle> running() {
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.info().commandLine().orElse("").endsWith(ToolClasses.PLAIN_JAR))
                .toList();
    }
}
