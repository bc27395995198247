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

    public BoardView {
        group = nullIfBlank(group);
        language = nullIfBlank(language);
    }

    public static BoardView of(boolean staff) {
        return new BoardView(staff, null, null);
    }

    private static @Nullable String nullIfBlank(@Nullable String text) {
        return text == null || text.isBlank() ? null : text;
    }
}
