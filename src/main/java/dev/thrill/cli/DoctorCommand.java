package dev.thrill.cli;

import dev.thrill.grading.Grader;
import dev.thrill.language.Language;
import dev.thrill.language.Languages;
import dev.thrill.sandbox.Sandbox;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "doctor",
        description = "Say whether this machine can confine and measure programs, and how to mend it.",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {"0:it can grade, in every language whose tools it has", "1:something needs mending"})
final class DoctorCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Override
    public Integer call() {
        Sandbox sandbox = Sandbox.confined();
        Optional<String> confinement = sandbox.fault();
        say("Sandbox", confinement.map("FAILED. "::concat).orElse("ok: programs are confined and measured"));
        boolean healthy = confinement.isEmpty();
        for (Language language : Languages.all()) {
            Optional<String> missing = language.missing();
            if (missing.isPresent() || confinement.isPresent()) {
                say(
                        language.displayName(),
                        missing.map("unavailable: "::concat).orElse("not tried without the sandbox"));
            } else {
                Optional<String> fault = new Grader(sandbox).selfTest(language);
                say(language.displayName(), fault.map("FAILED. "::concat).orElse("ok: compiled, run and counted"));
                healthy &= fault.isEmpty();
            }
        }
        int cores = Runtime.getRuntime().availableProcessors();
        say("Cores", cores == 1 ? "1: the speed-up from threads cannot be timed" : cores + ": each grading takes two");
        return healthy ? 0 : 1;
    }

    private void say(String subject, String finding) {
        PrintWriter out = command.commandLine().getOut();
        out.printf("%-8s %s%n", subject, finding);
        out.flush();
    }
}
