package dev.thrill.platform.database;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Asks PostgreSQL what the present schema holds, so that backups need no list of tables. */
record Schema(Connection connection) {
    private static final String HISTORY = "flyway_schema_history";

    static String quote(String identifier) {
        return '"' + identifier.replace("\"", "\"\"") + '"';
    }

    /** Empty before the first migration. */
    Optional<String> version() throws SQLException {
        if (texts("select 1 where to_regclass(?) is not null", HISTORY).isEmpty()) {
            return Optional.empty();
        }
        return texts("select version from " + HISTORY + " where success and version is not null "
                        + "order by string_to_array(version, '.')::int[] desc")
                .stream()
                .findFirst();
    }

    List<Manifest.Table> tables() throws SQLException {
        List<Manifest.Table> tables = new ArrayList<>();
        for (String name : texts(
                "select tablename from pg_tables where schemaname = current_schema() and tablename <> ? order by 1",
                HISTORY)) {
            List<String> columns = texts("""
                    select attname from pg_attribute
                    where attrelid = to_regclass(?) and attnum > 0 and not attisdropped and attgenerated = ''
                    order by attnum""", quote(name));
            long rows =
                    Long.parseLong(texts("select count(*) from " + quote(name)).get(0));
            tables.add(new Manifest.Table(name, columns, rows));
        }
        return tables;
    }

    Map<String, Long> sequences() throws SQLException {
        Map<String, Long> values = new TreeMap<>();
        for (String name : texts(
                "select sequencename from pg_sequences where schemaname = current_schema() and last_value is not null")) {
            values.put(
                    name,
                    Long.valueOf(texts("select last_value from " + quote(name)).get(0)));
        }
        return values;
    }

    /** One statement for each foreign key, from a format that is given its table, name and definition. */
    List<String> forEachForeignKey(String format) throws SQLException {
        return texts("""
                select format(?, conrelid::regclass, conname, pg_get_constraintdef(oid)) from pg_constraint
                where contype = 'f' and connamespace = (select oid from pg_namespace where nspname = current_schema())""", format);
    }

    void execute(String sql, String... parameters) throws SQLException {
        try (PreparedStatement statement = prepare(sql, parameters)) {
            statement.execute();
        }
    }

    private List<String> texts(String sql, String... parameters) throws SQLException {
        List<String> texts = new ArrayList<>();
        try (PreparedStatement statement = prepare(sql, parameters);
                ResultSet rows = statement.executeQuery()) {
            while (rows.next()) {
                texts.add(rows.getString(1));
            }
        }
        return texts;
    }

    private PreparedStatement prepare(String sql, String... parameters) throws SQLException {
        PreparedStatement statement = connection.prepareStatement(sql);
        for (int index = 0; index < parameters.length; index++) {
            statement.setString(index + 1, parameters[index]);
        }
        return statement;
    }
}
