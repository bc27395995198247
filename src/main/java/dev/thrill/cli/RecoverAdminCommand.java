package dev.thrill.cli;

import dev.thrill.account.AdminRecovery;
import dev.thrill.account.Passwords;
import dev.thrill.platform.database.DatabaseAddress;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
        name = "recover-admin",
        description = "Give the account admin a new password and print it. The server may be running.")
final class RecoverAdminCommand implements Callable<Integer> {
    @Mixin
    DataOption data;

    @Override
    public Integer call() {
        data.withExisting(RecoverAdminCommand::recover);
        return 0;
    }

    private static void recover(DatabaseAddress address) {
        String password = Passwords.generate();
        try (Connection database = address.connect()) {
            if (!AdminRecovery.reset(database, password)) {
                throw new CommandException(
                        address + " has no admin yet. `thrill serve` makes one and shows its password.");
            }
        } catch (SQLException failure) {
            throw new CommandException(
                    "Cannot change the password in " + address + ": " + failure.getMessage(), failure);
        }
        System.err.println("The admin's sessions and tokens have ended. Sign in as admin with this password:");
        System.out.println(password);
    }
}
