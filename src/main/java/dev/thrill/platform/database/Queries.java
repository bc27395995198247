package dev.thrill.platform.database;

import io.quarkus.hibernate.orm.panache.Panache;
import org.hibernate.query.CommonQueryContract;
import org.hibernate.query.SelectionQuery;
import org.jspecify.annotations.Nullable;

/** Queries that Panache does not offer. As in Panache, the values stand for {@code ?1}, {@code ?2} and so on. */
public final class Queries {
    private Queries() {}

    /** A row is one value, or a record whose components are the columns in order. */
    public static <T> SelectionQuery<T> sql(Class<T> row, String sql, @Nullable Object... values) {
        return bound(Panache.getSession().createNativeQuery(sql, row), values);
    }

    public static <T> SelectionQuery<T> hql(Class<T> row, String hql, @Nullable Object... values) {
        return bound(Panache.getSession().createSelectionQuery(hql, row), values);
    }

    /** Returns how many rows it changed. */
    public static int update(String sql, @Nullable Object... values) {
        return bound(Panache.getSession().createNativeMutationQuery(sql), values)
                .executeUpdate();
    }

    /** Waits until no other transaction holds this name, and holds it until this one ends. */
    public static void lock(String name) {
        sql(String.class, "select cast(pg_advisory_xact_lock(hashtext(?1)) as text)", name)
                .getSingleResult();
    }

    private static <Q extends CommonQueryContract> Q bound(Q query, @Nullable Object[] values) {
        for (int i = 0; i < values.length; i++) {
            query.setParameter(i + 1, values[i]);
        }
        return query;
    }
}
