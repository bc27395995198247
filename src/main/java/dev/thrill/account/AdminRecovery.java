package dev.thrill.account;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;

/** Gives the admin a new password straight in the database, so it works whether or not a server is running. */
public final class AdminRecovery {
    private static final String RESET = """
            with recovered as (
                update account set password_hash = ?, external_id = null, admin = true where username = ? returning id),
            ended as (delete from token where account_id in (select id from recovered))
            select count(*) from recovered""";

    private AdminRecovery() {}

    /** Also ends the admin's sessions and tokens. False when no server has made the account yet. */
    public static boolean reset(Connection database, String password) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(RESET)) {
            statement.setString(1, Passwords.hash(password));
            statement.setString(2, Accounts.ADMIN);
            try (var count = statement.executeQuery()) {
                return count.next() && count.getInt(1) == 1;
            }
        }
    }
}
