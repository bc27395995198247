package dev.thrill.cli;

import dev.thrill.cli.client.ClientException;
import dev.thrill.platform.database.DatabaseException;
import dev.thrill.sandbox.SandboxException;
import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The {@code thrill} command. Only {@code serve} and {@code worker} go on to start Quarkus. */
@QuarkusMain
@Command(
        name = "thrill",
        description = "Grades algorithm programs by how their work grows, and runs a class around that.",
        mixinStandardHelpOptions = true,
        versionProvider = Thrill.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            ServeCommand.class,
            WorkerCommand.class,
            GradeCommand.class,
            ReplayCommand.class,
            DoctorCommand.class,
            RunCommand.class,
            RecoverAdminCommand.class,
            StageCommand.class,
            ReproduceCommand.class,
            ProblemCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            LoginCommand.class,
            SubmitCommand.class,
        })
public final class Thrill {
    /** Exit status 1 is kept for a program that was graded and fell short. */
    private static final int COULD_NOT = 2;

    public static void main(String[] arguments) {
        System.exit(commandLine().execute(arguments));
    }

    public static CommandLine commandLine() {
        return new CommandLine(new Thrill()).setExpandAtFiles(false).setExecutionExceptionHandler(Thrill::explain);
    }

    private static int explain(Exception failure, CommandLine command, ParseResult parsed) {
        if (failure instanceof CommandException
                || failure instanceof ClientException
                || failure instanceof DatabaseException
                || failure instanceof SandboxException) {
            command.getErr().println("thrill: " + failure.getMessage());
        } else {
            failure.printStackTrace(command.getErr());
        }
        command.getErr().flush();
        return COULD_NOT;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Thrill.class.getPackage().getImplementationVersion();
            return new String[] {"thrill " + Objects.requireNonNullElse(version, "(not packaged)")};
        }
    }
}
