package io.wattpath.systemtests.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.annotation.JsonIgnoreProperties;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import io.fabric8.kubernetes.api.model.ConfigMap;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.networking.v1.NetworkPolicy;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import io.fabric8.openshift.api.model.monitoring.v1.PodMonitor;
import io.fabric8.openshift.api.model.monitoring.v1.PrometheusRule;
import io.strimzi.api.kafka.model.kafka.Kafka;
import io.strimzi.api.kafka.model.nodepool.KafkaNodePool;
import io.strimzi.api.kafka.model.topic.KafkaTopic;
import io.strimzi.api.kafka.model.user.KafkaUser;
import java.util.Map;

/** Loads objects into the fabric8 and Strimzi models, and refuses any field that those do not declare. */
final class StrictModels {
    private static final Map<String, Class<?>> MODELS = Map.ofEntries(
            model("v1", ConfigMap.class),
            model("v1", Service.class),
            model("apps/v1", Deployment.class),
            model("policy/v1", PodDisruptionBudget.class),
            model("networking.k8s.io/v1", NetworkPolicy.class),
            model("monitoring.coreos.com/v1", PodMonitor.class),
            model("monitoring.coreos.com/v1", PrometheusRule.class),
            model("kafka.strimzi.io/v1", Kafka.class),
            model("kafka.strimzi.io/v1", KafkaNodePool.class),
            model("kafka.strimzi.io/v1", KafkaTopic.class),
            model("kafka.strimzi.io/v1", KafkaUser.class),
            model("keda.sh/v1alpha1", Keda.ScaledObject.class),
            model("keda.sh/v1alpha1", Keda.TriggerAuthentication.class));

    private static final ObjectMapper MAPPER = new ObjectMapper().setAnnotationIntrospector(new NoCatchAll());

    private StrictModels() {}

    static Object load(JsonNode object) throws JsonProcessingException {
        String type =
                object.path("apiVersion").asText() + " " + object.path("kind").asText();
        assertThat(MODELS).containsKey(type);
        return MAPPER.treeToValue(object, MODELS.get(type));
    }

    private static Map.Entry<String, Class<?>> model(String apiVersion, Class<?> type) {
        return Map.entry(apiVersion + " " + type.getSimpleName(), type);
    }

    /** Turns off the two ways in which the models let unknown fields through. */
    private static final class NoCatchAll extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public Boolean hasAnySetter(Annotated member) {
            return false;
        }

        @Override
        public JsonIgnoreProperties.Value findPropertyIgnoralByName(MapperConfig<?> config, Annotated member) {
            return super.findPropertyIgnoralByName(config, member).withoutIgnoreUnknown();
        }
    }
}
