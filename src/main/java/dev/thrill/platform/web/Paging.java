package dev.thrill.platform.web;

import io.quarkus.hibernate.orm.panache.PanacheQuery;
import java.util.List;
import java.util.Objects;
import org.hibernate.query.SelectionQuery;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The {@code page} and {@code size} of a list. One row more is fetched in place of counting them all. */
public class Paging {
    private static final int DEFAULT_SIZE = 50;
    private static final int MAX_SIZE = 1_000;
    private static final int MAX_PAGE = 1_000_000;

    @RestQuery("page")
    @Nullable
    String pageText;

    @RestQuery("size")
    @Nullable
    String sizeText;

    public <T> Page<T> of(PanacheQuery<T> query) {
        int size = size(DEFAULT_SIZE);
        return cut(query.range(offset(size), offset(size) + size).list(), size);
    }

    public <T> Page<T> of(SelectionQuery<T> query) {
        int size = size(DEFAULT_SIZE);
        return cut(query.setFirstResult(offset(size)).setMaxResults(size + 1).getResultList(), size);
    }

    public <T> Page<T> of(List<T> all) {
        return of(all, DEFAULT_SIZE);
    }

    public <T> Page<T> of(List<T> all, int defaultSize) {
        int size = size(defaultSize);
        return cut(all.subList(Math.min(offset(size), all.size()), all.size()), size);
    }

    private <T> Page<T> cut(List<T> rest, int size) {
        return new Page<>(List.copyOf(rest.subList(0, Math.min(size, rest.size()))), page(), rest.size() > size);
    }

    private int offset(int size) {
        return (page() - 1) * size;
    }

    private int page() {
        return Objects.requireNonNullElse(Text.optionalNumber("The page", pageText, 1, MAX_PAGE), 1);
    }

    private int size(int fallback) {
        return Objects.requireNonNullElse(Text.optionalNumber("The size", sizeText, 1, MAX_SIZE), fallback);
    }
}
