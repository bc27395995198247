package dev.thrill.board.leaderboard;

import org.jspecify.annotations.Nullable;

/**
 * Which leaderboard is wanted.
 *
 * @param live whether to see through a freeze, as only staff may
 */
public record BoardView(
        boolean live, @Nullable String group, @Nullable String language) {
    public static final BoardView PUBLIC = new BoardView(false, null, null);

    public static BoardView of(boolean staff) {
        return new BoardView(staff, null, null);
    }

    public BoardView inGroup(@Nullable String name) {
        return new BoardView(live, nullIfBlank(name), language);
    }

    public BoardView inLanguage(@Nullable String id) {
        return new BoardView(live, group, nullIfBlank(id));
    }

    private static @Nullable String nullIfBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
