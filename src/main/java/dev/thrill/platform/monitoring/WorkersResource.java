package dev.thrill.platform.monitoring;

import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Rule;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;

@Path("/api/v1/workers")
@Access(Rule.ANY_STAFF)
public class WorkersResource {
    private final QueueMonitor monitor;

    WorkersResource(QueueMonitor monitor) {
        this.monitor = monitor;
    }

    @GET
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "The workers, the queue and the expected wait")
    public QueueOverview overview() {
        return monitor.overview();
    }
}
