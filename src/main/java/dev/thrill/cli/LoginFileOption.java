package dev.thrill.cli;

import dev.thrill.cli.client.Login;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where {@code login} keeps a token and {@code submit} finds it. */
final class LoginFileOption {
    @Option(
            names = "--login-file",
            paramLabel = "FILE",
            description = "Where the token is kept. Default: THRILL_LOGIN_FILE, or ~/.config/thrill/login.json.")
    private @Nullable Path chosen;

    Path file() {
        return chosen == null ? Login.usualFile() : chosen;
    }
}
