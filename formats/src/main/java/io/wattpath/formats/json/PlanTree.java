package io.wattpath.formats.json;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.util.TokenBuffer;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.InvalidInputException;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Has Jackson bind a plan from a parsed document, and puts what it refuses at its line and in the file's words. */
final class PlanTree {
    private PlanTree() {}

    static Plan read(Value root) {
        Object plan = bind(root, Json.mapper().constructType(Plan.class));
        if (plan == null) {
            // Jackson stops at the first fault, so each part, lightpath, flow and so on is tried by itself.
            for (RecordComponent part : Plan.class.getRecordComponents()) {
                JavaType type = Json.mapper().constructType(part.getGenericType());
                if (type.isCollectionLikeType()) {
                    root.get(part.getName()).items().forEach(item -> bind(item.required(), type.getContentType()));
                } else if (part.getType().isRecord()
                        && ReadingRules.requiredFields(part.getType()).stream().allMatch(root.get(part.getName())::has)
                        && root.has(part.getName())) {
                    bind(root.get(part.getName()), type);
                }
            }
        }
        root.findings().throwIfAny();
        return (Plan) Objects.requireNonNull(plan);
    }

    /** Null after noting a fault. */
    private static @Nullable Object bind(Value value, JavaType type) {
        try (TokenBuffer tokens = new TokenBuffer(Json.mapper(), false)) {
            JsonTree.write(value, tokens);
            return Json.mapper().readValue(tokens.asParser(), type);
        } catch (JsonMappingException e) {
            note(value, e);
            return null;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void note(Value bound, JsonMappingException fault) {
        Value at = bound;
        for (JsonMappingException.Reference step : fault.getPath()) {
            if (fault instanceof InvalidNullException && step.getFrom() instanceof Class<?> owner) {
                ReadingRules.requiredFields(owner).stream().map(at::get).forEach(Value::required);
            }
            at = step.getFieldName() == null ? at.items().get(step.getIndex()) : at.get(step.getFieldName());
        }
        if (fault.getCause() instanceof InvalidInputException invalid) {
            for (InvalidInputException.Problem problem : invalid.problems()) {
                at.find(problem.place()).error(problem.cause());
            }
        } else if (fault instanceof MismatchedInputException mismatch) {
            Class<?> wanted = Objects.requireNonNullElse(mismatch.getTargetType(), Object.class);
            at.expected(
                    wanted == String.class
                            ? "text"
                            : Collection.class.isAssignableFrom(wanted) ? "a list" : "an object");
        } else {
            at.error(fault.getOriginalMessage());
        }
    }
}
