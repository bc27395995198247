package dev.thrill.platform.monitoring;

import dev.thrill.platform.queue.Lane;
import dev.thrill.platform.web.Access;
import dev.thrill.platform.web.Html;
import dev.thrill.platform.web.Rule;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateExtension;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;

/** Shows staff the workers, the queue and the expected wait. */
@Path("/workers")
@Access(Rule.ANY_STAFF)
public class WorkersPage {
    private final QueueMonitor monitor;

    WorkersPage(QueueMonitor monitor) {
        this.monitor = monitor;
    }

    @GET
    @Produces(Html.MEDIA_TYPE)
    public TemplateInstance page() {
        return Templates.workers(monitor.overview());
    }

    @CheckedTemplate(basePath = "platform/monitoring")
    static class Templates {
        static native TemplateInstance workers(QueueOverview overview);
    }

    @TemplateExtension(namespace = "queue")
    static class Wording {
        private static final int MINUTE = 60;
        private static final int HOUR = 3_600;

        static String span(Number seconds) {
            long whole = Math.round(seconds.doubleValue());
            if (whole < 2 * MINUTE) {
                return whole + " s";
            }
            return whole < 2 * HOUR ? whole / MINUTE + " min" : whole / HOUR + " h " + whole % HOUR / MINUTE + " min";
        }

        static String waitsFor(Lane lane) {
            return switch (lane) {
                case FIRST_LOOK -> "A first verdict";
                case TURN -> "Its turn";
                case BACKLOG -> "The same person's earlier work";
                case BACKGROUND -> "All fresh work";
                case SPARE_TIME -> "A worker with nothing else to do";
            };
        }
    }
}
