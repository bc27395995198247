package dev.thrill.lecture.timing;

import dev.thrill.language.Program;
import dev.thrill.language.bytecode.ToolClasses;
import dev.thrill.lecture.timing.ProgramTimer.Prepared;
import dev.thrill.sandbox.Scratch;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A Java reference's real class files, altered only to count the problem's operation as they execute. */
public final class CountedProgram implements AutoCloseable {
    private static final Pattern COUNT = Pattern.compile(Tally.MARK + "(\\d+)");

    private final ProgramTimer bench;
    private final String mainClass;
    private final Scratch folder;
    private final Prepared counted;

    public CountedProgram(ProgramTimer bench, Contender contender, Lecture lecture) {
        this.bench = bench;
        Lecture.Operations operations = lecture.operations();
        if (operations == null) {
            throw new RunException(
                    bench.problem().name() + " names no operation to count. Declare 'operations' in its lecture.yaml.");
        }
        Prepared prepared = bench.prepared(contender);
        Program plain = prepared.program();
        Path jar = plain.folder().resolve(ToolClasses.PLAIN_JAR);
        if (!Files.exists(jar)) {
            throw new RunException("Operations can be counted only in a Java reference.");
        }
        try {
            TickedJar ticked = new TickedJar(jar, operations);
            // Steps are written to be counted, so their zero is true. A pace-setter may just work another way.
            if (ticked.sites() == 0 && operations.count() == Lecture.Operations.Kind.CALLS && !contender.isStep()) {
                throw new RunException(contender.label() + " has no method '" + operations.method() + "', so its "
                        + operations.name() + " cannot be counted.");
            }
            mainClass = ticked.mainClass();
            folder = Scratch.folder();
            ticked.writeTo(folder.path().resolve(ToolClasses.PLAIN_JAR));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        counted = new Prepared(new Program(plain.language(), folder.path()), prepared.startUpSeconds());
    }

    public Timing time(Path input, double limitSeconds, Map<String, String> properties) {
        Map<String, String> all = new HashMap<>(properties);
        all.put(Tally.MAIN_CLASS, mainClass);
        return bench.time(counted, input, limitSeconds, all, outcome -> {
            Matcher count = COUNT.matcher(outcome.errorOutput());
            return outcome.succeeded() && count.find() ? Long.valueOf(count.group(1)) : null;
        });
    }

    @Override
    public void close() {
        folder.close();
    }
}
