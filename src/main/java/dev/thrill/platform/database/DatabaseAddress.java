package dev.thrill.platform.database;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;
import org.postgresql.Driver;
import org.postgresql.ds.PGSimpleDataSource;

/** Where a PostgreSQL database is, with its credentials inside the JDBC URL. */
public record DatabaseAddress(String jdbcUrl) {
    private static final Pattern URL = Pattern.compile("(?:jdbc:)?postgres(?:ql)?://"
            + "(?:(?<user>[^:@/]*)(?::(?<password>[^/]*))?@)?(?<place>[^/@?]+/[^?@]+)(?:\\?(?<query>.*))?");
    private static final String FORM = "THRILL_DB_URL must look like postgresql://USER:PASSWORD@HOST:5432/DATABASE. "
            + "A password with / or % in it can go in THRILL_DB_PASSWORD instead.";

    /** The database named by {@code THRILL_DB_URL} and {@code THRILL_DB_PASSWORD}, if any. */
    public static Optional<DatabaseAddress> from(Map<String, String> environment) {
        return Optional.ofNullable(environment.get("THRILL_DB_URL"))
                .filter(url -> !url.isBlank())
                .map(url -> parse(url).with("password", environment.get("THRILL_DB_PASSWORD")));
    }

    /** Reads a URL as psql or JDBC would write it. */
    public static DatabaseAddress parse(String url) {
        Matcher parts = URL.matcher(url.strip());
        if (!parts.matches()) {
            throw new DatabaseException(FORM);
        }
        String query = parts.group("query") == null ? "" : "?" + parts.group("query");
        String plain = "jdbc:postgresql://" + parts.group("place");
        if (Driver.parseURL(plain + query, null) == null) {
            throw new DatabaseException(FORM);
        }
        return new DatabaseAddress(plain + query)
                .with("user", decode(parts.group("user")))
                .with("password", decode(parts.group("password")));
    }

    public Connection connect() throws SQLException {
        return dataSource().getConnection();
    }

    DataSource dataSource() {
        PGSimpleDataSource source = new PGSimpleDataSource();
        source.setUrl(jdbcUrl);
        return source;
    }

    /** The host, port and name alone, so that it is safe to log. */
    @Override
    public String toString() {
        return jdbcUrl.replaceFirst("^jdbc:", "").replaceFirst("\\?.*", "");
    }

    private DatabaseAddress with(String parameter, @Nullable String value) {
        if (value == null || value.isEmpty()) {
            return this;
        }
        String separator = jdbcUrl.contains("?") ? "&" : "?";
        return new DatabaseAddress(jdbcUrl + separator + parameter + "=" + URLEncoder.encode(value, UTF_8));
    }

    private static @Nullable String decode(@Nullable String text) {
        try {
            return text == null ? null : URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new DatabaseException(FORM);
        }
    }
}
