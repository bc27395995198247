package dev.thrill.course.roster;

import dev.thrill.course.Course;
import dev.thrill.course.CourseVisit;
import dev.thrill.course.Group;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import dev.thrill.platform.web.Secrets;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The roster page. The file stays in the browser's form between preview and import, so no copy is kept here. */
@Path("/courses/{course}/roster")
@Produces(Html.MEDIA_TYPE)
@Access(Rule.LECTURER)
public class RosterPage {
    @CheckedTemplate(basePath = "course/roster")
    static class Templates {
        static native TemplateInstance roster(Course course, boolean lecturer, long unclaimed, @Nullable Shown shown);
    }

    /** An outcome, the page of it that is listed, and a digest of what it was worked out from. */
    public record Shown(
            RosterOutcome outcome,
            Page<RosterOutcome.Entry> entries,
            List<ColumnPicker> pickers,
            String digest,
            boolean stale) {}

    private final CourseVisit visit;
    private final RosterImport rosters;
    private final ClaimList claims;

    RosterPage(CourseVisit visit, RosterImport rosters, ClaimList claims) {
        this.visit = visit;
        this.rosters = rosters;
        this.claims = claims;
    }

    @GET
    @Access(Rule.STAFF)
    public TemplateInstance form() {
        return Templates.roster(visit.course(), visit.isLecturer(), claims.waiting(visit.course()), null);
    }

    /** Imports when {@code previewed} is the digest of this very list, and else previews it. */
    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    public TemplateInstance upload(
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String encoding,
            @RestForm List<String> use,
            @RestForm @Nullable String previewed,
            @BeanParam Paging paging)
            throws IOException {
        ReadingOptions reading = ReadingOptions.typed(encoding, use);
        Roster roster = RosterReader.read(TableUpload.read(file), reading, Group.namesIn(visit.course()));
        String digest = Secrets.sha256(roster.students().toString());
        boolean confirmed = digest.equals(previewed);
        RosterOutcome outcome =
                confirmed ? rosters.apply(visit.course(), roster) : rosters.preview(visit.course(), roster);
        List<RosterOutcome.Entry> changesFirst = outcome.students().stream()
                .sorted(Comparator.comparing(RosterOutcome.Entry::change))
                .toList();
        Shown shown = new Shown(
                outcome,
                paging.of(changesFirst),
                ColumnPicker.allOf(roster.columns(), reading),
                digest,
                previewed != null && !confirmed);
        return Templates.roster(visit.course(), true, claims.waiting(visit.course()), shown);
    }

    @POST
    @Path("claim-links")
    public Response claimLinks() {
        return claims.download(visit.course());
    }
}
