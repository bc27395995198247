package dev.thrill.course.people;

import dev.thrill.course.BoardsChanged;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Member;
import dev.thrill.platform.web.Refusal;
import dev.thrill.platform.web.Text;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** How the visitor appears on the leaderboards of the course that the request is about. */
@ApplicationScoped
@Transactional
class Profiles {
    private static final int MAX_NICKNAME = 30;

    /** Characters that take no room, with which one name could pass for another. The joiner is kept for emoji. */
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}\\u115F\\u1160\\u2800&&[^\\u200C\\u200D]]");

    /** What is null stays as it is. An empty nickname goes back to the pseudonym. */
    public record ProfileChange(
            @Nullable String nickname, @Nullable Boolean optedOut) {}

    private final CourseVisit visit;
    private final Event<BoardsChanged> changed;

    Profiles(CourseVisit visit, Event<BoardsChanged> changed) {
        this.visit = visit;
        this.changed = changed;
    }

    MemberDetails own() {
        return MemberDetails.of(member());
    }

    MemberDetails change(ProfileChange change) {
        Member member = member();
        if (change.nickname() != null) {
            member.nickname = change.nickname().isBlank() ? null : available(member, change.nickname());
        }
        member.optedOut = Objects.requireNonNullElse(change.optedOut(), member.optedOut);
        changed.fire(new BoardsChanged(member.course.id));
        return MemberDetails.of(member);
    }

    private static String available(Member member, String wanted) {
        String visible = INVISIBLE
                .matcher(Normalizer.normalize(wanted, Normalizer.Form.NFKC))
                .replaceAll("");
        String nickname = Text.line("The nickname", visible.replaceAll("\\p{Zs}+", " "), MAX_NICKNAME);
        if (Pseudonyms.resembles(nickname)) {
            throw Refusal.badRequest("That looks like a generated name, which may be someone else's. Choose another.");
        }
        if (Member.count(
                        "course.id = ?1 and id <> ?2 and lower(nickname) = lower(?3)",
                        member.course.id,
                        member.id,
                        nickname)
                > 0) {
            throw Refusal.conflict("Someone in this course already has that nickname.");
        }
        return nickname;
    }

    private Member member() {
        return visit.member()
                .orElseThrow(() ->
                        Refusal.notFound("You have not joined this course, so you have no name on its leaderboards."));
    }
}
