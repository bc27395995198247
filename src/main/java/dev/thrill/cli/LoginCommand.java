package dev.thrill.cli;

import dev.thrill.cli.client.Login;
import dev.thrill.cli.client.Server;
import dev.thrill.sandbox.Printable;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "login", description = "Sign in to a server, so that thrill submit can send programs to it.")
final class LoginCommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Parameters(paramLabel = "URL", description = "The server's address, such as https://thrill.example.edu.")
    String url;

    @Option(
            names = {"-u", "--username"},
            paramLabel = "NAME",
            description = "Asked for if it is not given.")
    private @Nullable String username;

    @Option(names = "--token", description = "Ask for a token from your account page, as university sign-in needs.")
    private boolean byToken;

    @Mixin
    LoginFileOption saved;

    @Override
    public Integer call() throws IOException {
        String address = Server.address(url);
        if (Server.isExposed(address)) {
            command.commandLine()
                    .getErr()
                    .println("Warning: " + address + " is not HTTPS, so others on the network can read what you send.");
        }
        BufferedReader piped = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        Login login = byToken
                ? Server.signIn(address, ask("Token", true, piped).strip())
                : Server.signIn(
                        address,
                        username == null ? ask("Username", false, piped).strip() : username,
                        ask("Password", true, piped));
        login.save(saved.file());
        command.commandLine()
                .getOut()
                .println("Signed in to " + address + " as " + Printable.of(login.username(), 100) + ".");
        return 0;
    }

    /** Secrets come from the terminal or standard input, and never from arguments, which other users can see. */
    @SuppressWarnings(
            "SystemConsoleNull") // It is null without a terminal, except on Java 22 to 24, where it reads the pipe.
    private String ask(String what, boolean secret, BufferedReader piped) throws IOException {
        Console terminal = System.console();
        String answer;
        if (terminal == null) {
            command.commandLine().getErr().println(what + ":");
            answer = piped.readLine();
        } else if (secret) {
            char[] typed = terminal.readPassword("%s: ", what);
            answer = typed == null ? null : new String(typed);
        } else {
            answer = terminal.readLine("%s: ", what);
        }
        if (answer == null || answer.isEmpty()) {
            throw new CommandException("No " + what.toLowerCase(Locale.ROOT) + " was given.");
        }
        return answer;
    }
}
