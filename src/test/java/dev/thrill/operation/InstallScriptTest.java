package dev.thrill.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.security.auth.module.UnixSystem;
import dev.thrill.problem.Home;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs scripts/install.sh on a PATH that holds only a shell and a stand-in for apt-get. */
class InstallScriptTest {
    @TempDir
    Path tools;

    @BeforeEach
    void furnish() throws Exception {
        Files.copy(Path.of("/bin/sh"), tools.resolve("sh"), StandardCopyOption.COPY_ATTRIBUTES);
        Files.writeString(tools.resolve("apt-get"), "#!/bin/sh\necho \"ran: $*\"\n")
                .toFile()
                .setExecutable(true);
    }

    @Test
    void withoutATerminalRootInstallsAndOthersAreGivenTheCommand() throws Exception {
        String output = install("sh bwrap gcc", Map.of());

        if (new UnixSystem().getUid() == 0) {
            assertThat(output)
                    .contains("ran: update", "ran: install -y --no-install-recommends bubblewrap gcc libc6-dev")
                    .endsWith("status 0\n");
        } else {
            assertThat(output)
                    .contains("sudo apt-get install -y")
                    .doesNotContain("ran:")
                    .endsWith("status 1\n");
        }
    }

    @Test
    void nothingIsInstalledWhenNothingIsMissingOrWhenItIsForbidden() throws Exception {
        assertThat(install("sh", Map.of())).isEqualTo("status 0\n");
        assertThat(install("bwrap", Map.of("THRILL_NO_INSTALL", "1")))
                .contains("bubblewrap")
                .doesNotContain("ran:")
                .endsWith("status 1\n");
    }

    private String install(String wanted, Map<String, String> variables) throws Exception {
        ProcessBuilder shell = new ProcessBuilder(
                        "/bin/bash", "-c", ". scripts/install.sh; install_missing " + wanted + "; echo status $?")
                .directory(Home.installation().toFile())
                .redirectErrorStream(true);
        shell.environment().clear();
        shell.environment().putAll(variables);
        shell.environment().put("PATH", tools.toString());
        return new String(shell.start().getInputStream().readAllBytes(), UTF_8);
    }
}
