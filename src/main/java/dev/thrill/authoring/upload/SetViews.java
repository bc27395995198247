package dev.thrill.authoring.upload;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.thrill.account.Visitor;
import dev.thrill.authoring.Verification;
import dev.thrill.platform.catalog.SetVersion;
import dev.thrill.platform.database.Queries;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Refusal;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Reads uploads for the visitor. Findings can quote secret cases, so only a set's owner and the admin see any. */
@ApplicationScoped
class SetViews {
    private final Visitor visitor;
    private final SetUploads uploads;
    private final ObjectMapper json;

    SetViews(Visitor visitor, SetUploads uploads, ObjectMapper json) {
        this.visitor = visitor;
        this.uploads = uploads;
        this.json = json;
    }

    SetVersion require(String id) {
        SetVersion version = id.matches("[0-9]{1,18}") ? SetVersion.findById(Long.parseLong(id)) : null;
        if (version == null || !uploads.mayManage(SetVersion.named(version.name))) {
            throw Refusal.notFound("You have no such upload. A newer one takes the place of one that is not verified.");
        }
        return version;
    }

    /** Newest first. */
    Page<VersionView> list(Paging paging) {
        Page<SetVersion> page = paging.of(Queries.hql(SetVersion.class, """
                        from SetVersion v where ?1 = true or exists (
                            from SetVersion mine where mine.name = v.name and mine.uploaderId = ?2)
                        order by v.id desc""", visitor.isAdmin(), visitor.id()));
        List<Long> current = SetVersion.currentIds();
        return page.map(version -> view(version, current, null));
    }

    VersionView whole(SetVersion version) {
        try {
            String stored = version.verification;
            Verification verification = stored == null ? null : json.readValue(stored, Verification.class);
            return view(version, SetVersion.currentIds(), verification);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static VersionView view(SetVersion version, List<Long> current, @Nullable Verification verification) {
        return new VersionView(
                version.id,
                version.name,
                version.title,
                version.version,
                version.state.name().toLowerCase(Locale.ROOT),
                current.contains(version.id),
                version.progress,
                version.uploadedAt,
                verification);
    }
}
