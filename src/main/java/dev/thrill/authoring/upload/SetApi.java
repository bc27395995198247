package dev.thrill.authoring.upload;

import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Page;
import dev.thrill.platform.web.Paging;
import dev.thrill.platform.web.Rule;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Uploads of problem sets, for scripts. */
@Path("/api/v1/problem-sets")
@Access(Rule.ANY_LECTURER)
public class SetApi {
    private final SetUploads uploads;
    private final SetViews views;

    SetApi(SetUploads uploads, SetViews views) {
        this.uploads = uploads;
        this.views = views;
    }

    @POST
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @ResponseStatus(202)
    @Operation(summary = "Upload a problem set as a zip, to be verified in the background")
    public VersionView upload(@RestForm @Nullable FileUpload file) {
        return views.whole(uploads.receive(file));
    }

    @GET
    @Operation(summary = "List every upload of your problem sets")
    public Page<VersionView> list(@BeanParam Paging paging) {
        return views.list(paging);
    }

    @GET
    @Path("{upload}")
    @Operation(summary = "Read an upload's state, and what its verification found")
    public VersionView read(@RestPath String upload) {
        return views.whole(views.require(upload));
    }
}
