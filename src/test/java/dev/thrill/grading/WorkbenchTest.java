package dev.thrill.grading;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbenchTest {
    @Test
    void aProblemSetsProgramIsTakenInAgainOnlyOnceItHasChanged(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("answers.py"), "print(1)\n");
        assertThat(Workbench.read(file)).isSameAs(Workbench.read(file));

        Files.writeString(file, "print(2)\n");

        assertThat(Workbench.read(file).text()).contains("print(2)");
    }
}
