package io.wattpath.formats.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.module.SimpleModule;
import io.wattpath.formats.input.FileLimits;
import io.wattpath.formats.input.Findings;
import io.wattpath.formats.input.JsonTree;
import io.wattpath.formats.input.Value;
import io.wattpath.planner.network.Demand;
import io.wattpath.planner.network.Link;
import io.wattpath.planner.network.Node;
import io.wattpath.planner.network.Parameters;
import io.wattpath.planner.network.RateChange;
import io.wattpath.planner.network.Scenario;
import io.wattpath.planner.plan.Plan;
import java.io.IOException;
import java.util.Optional;
import java.util.function.Function;

/**
 * Tells Jackson about the records of scenarios and plans, which carry no annotations. It binds them all, except that
 * {@link ScenarioTree} reads what people write.
 */
final class ModelModule extends SimpleModule {
    private static final long serialVersionUID = 1;

    ModelModule() {
        setSerializerModifier(new WritingRules());
        readWith(Scenario.class, value -> Optional.of(ScenarioTree.scenario(value)));
        readWith(Parameters.class, value -> Optional.of(ScenarioTree.parameters(value)));
        readWith(Node.class, ScenarioTree::node);
        readWith(Link.class, ScenarioTree::link);
        readWith(Demand.class, ScenarioTree::demand);
        readWith(RateChange.class, ScenarioTree::rateChange);
    }

    @Override
    public void setupModule(SetupContext context) {
        super.setupModule(context);
        context.insertAnnotationIntrospector(new ReadingRules());
    }

    static boolean isModel(Class<?> type) {
        return type.isRecord()
                && (type.getPackageName().equals(Scenario.class.getPackageName())
                        || type.getPackageName().equals(Plan.class.getPackageName()));
    }

    private <T> void readWith(Class<T> type, Function<Value, Optional<T>> reader) {
        addDeserializer(type, new JsonDeserializer<T>() {
            @Override
            public T deserialize(JsonParser parser, DeserializationContext context) throws IOException {
                Findings findings = new Findings("");
                Optional<T> read = reader.apply(JsonTree.read(parser, FileLimits.PLAN_VALUES, findings));
                findings.throwIfAny();
                return read.orElseThrow();
            }
        });
    }
}
