package dev.thrill.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.thrill.language.CompileException;
import dev.thrill.language.Program;
import dev.thrill.language.Source;
import dev.thrill.sandbox.Limits;
import dev.thrill.sandbox.Sandbox;
import org.junit.jupiter.api.Test;

class CheckedProgramsTest {
    @Test
    void aProgramOutlivesItsWorkbenchAndIsHandedOverOnceForItsOwnSourceAlone() throws CompileException {
        Source source = new Source("c", "one.c", "int main(void) { __builtin_puts(\"one\"); }");
        CheckedPrograms checked = new CheckedPrograms();
        try (Workbench first = new Workbench(Sandbox.confined())) {
            checked.keep(source, first.compile(source));
        }

        try (Workbench second = new Workbench(Sandbox.confined())) {
            assertThat(checked.take(new Source("c", "one.c", source.text() + "\n"), second))
                    .isEmpty();
            Program program = checked.take(source, second).orElseThrow();
            assertThat(second.run(program, second.write(new byte[0]), Limits.of(5, 64 * Limits.MIB))
                            .output())
                    .asString(UTF_8)
                    .isEqualTo("one\n");
            assertThat(checked.take(source, second)).isEmpty();
        }
    }
}
