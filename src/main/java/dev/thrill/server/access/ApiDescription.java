package dev.thrill.server.access;

import dev.thrill.platform.web.ProblemDetails;
import io.quarkus.smallrye.openapi.OpenApiFilter;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Schema;
import org.eclipse.microprofile.openapi.models.parameters.Parameter;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Completes the OpenAPI document with what all routes share, and leaves the pages out of it. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public class ApiDescription implements OASFilter {
    private static final Pattern PATH_PARAMETER = Pattern.compile("\\{(\\w+)}");

    @Override
    public void filterOpenAPI(OpenAPI document) {
        for (String path : List.copyOf(document.getPaths().getPathItems().keySet())) {
            if (path.startsWith("/api/")) {
                document.getPaths()
                        .getPathItem(path)
                        .getOperations()
                        .values()
                        .forEach(operation -> complete(path, operation));
            } else {
                document.getPaths().removePathItem(path);
            }
        }
        document.getComponents()
                .addSchema("Error", errorSchema())
                .addSecurityScheme("bearer", http("bearer"))
                .addSecurityScheme("basic", http("basic"));
        document.addSecurityRequirement(OASFactory.createSecurityRequirement().addScheme("bearer"));
    }

    private static void complete(String path, Operation operation) {
        // The access filter reads {course} and {submission}, so most methods do not declare them.
        List<Parameter> declared = Objects.requireNonNullElse(operation.getParameters(), List.of());
        PATH_PARAMETER
                .matcher(path)
                .results()
                .map(match -> match.group(1))
                .filter(name -> declared.stream()
                        .noneMatch(parameter ->
                                parameter.getIn() == Parameter.In.PATH && name.equals(parameter.getName())))
                .toList()
                .forEach(name -> operation.addParameter(OASFactory.createParameter()
                        .name(name)
                        .in(Parameter.In.PATH)
                        .required(true)
                        .schema(typed(Schema.SchemaType.STRING))));
        operation
                .getResponses()
                .addAPIResponse(
                        "default",
                        OASFactory.createAPIResponse()
                                .description("A refusal; detail gives the reason")
                                .content(OASFactory.createContent()
                                        .addMediaType(
                                                ProblemDetails.MEDIA_TYPE,
                                                OASFactory.createMediaType()
                                                        .schema(OASFactory.createSchema()
                                                                .ref("Error")))));
    }

    private static Schema errorSchema() {
        return typed(Schema.SchemaType.OBJECT)
                .addProperty("type", typed(Schema.SchemaType.STRING))
                .addProperty("title", typed(Schema.SchemaType.STRING))
                .addProperty("status", typed(Schema.SchemaType.INTEGER))
                .addProperty("detail", typed(Schema.SchemaType.STRING));
    }

    private static Schema typed(Schema.SchemaType type) {
        return OASFactory.createSchema().addType(type);
    }

    private static SecurityScheme http(String scheme) {
        return OASFactory.createSecurityScheme().type(SecurityScheme.Type.HTTP).scheme(scheme);
    }
}
