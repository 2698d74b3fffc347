package io.wattpath.systemtests.deploy;

import com.fasterxml.jackson.databind.JsonNode;
import io.wattpath.harness.Pipeline;
import io.wattpath.harness.Wait;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclBindingFilter;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.utils.SecurityUtils;

/** The embedded broker, set up as Strimzi would: TLS, SCRAM, and a user who has only a KafkaUser's rights. */
record SecuredKafka(Pipeline pipeline, String certificate) {
    private static final String STORE_PASSWORD = "store-password";
    private static final int SCRAM_ITERATIONS = 4096;
    private static final String ADMIN_LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"admin\" password=\"admin\"";

    static SecuredKafka start(Path directory, List<String> jvmFlags) throws IOException {
        String store = directory.resolve("broker.p12").toString();
        String keytool =
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString();
        Tool.run(
                keytool,
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=kafka",
                "-ext",
                "san=ip:127.0.0.1",
                "-keystore",
                store,
                "-storepass",
                STORE_PASSWORD);
        String certificate = Tool.run(keytool, "-exportcert", "-rfc", "-keystore", store, "-storepass", STORE_PASSWORD);
        Map<String, String> trust = Map.of("ssl.truststore.type", "PEM", "ssl.truststore.certificates", certificate);

        Map<String, String> broker = new HashMap<>(trust);
        broker.put("listener.security.protocol.map", "CLIENT:SASL_SSL,CONTROLLER:PLAINTEXT");
        broker.put("ssl.keystore.location", store);
        broker.put("ssl.keystore.password", STORE_PASSWORD);
        broker.put("sasl.enabled.mechanisms", "PLAIN,SCRAM-SHA-512");
        broker.put("sasl.mechanism.inter.broker.protocol", "PLAIN");
        broker.put("listener.name.client.plain.sasl.jaas.config", ADMIN_LOGIN + " user_admin=\"admin\";");
        broker.put(
                "listener.name.client.scram-sha-512.sasl.jaas.config",
                "org.apache.kafka.common.security.scram.ScramLoginModule required;");
        broker.put("authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer");
        // The broker is anonymous to its own controller.
        broker.put("super.users", "User:admin;User:ANONYMOUS");

        Map<String, String> admin = new HashMap<>(trust);
        admin.putAll(Map.of(
                "security.protocol", "SASL_SSL", "sasl.mechanism", "PLAIN", "sasl.jaas.config", ADMIN_LOGIN + ";"));
        return new SecuredKafka(Pipeline.startEmbedded("deployed", jvmFlags, broker, admin), certificate);
    }

    /** Does the work of Strimzi's User Operator. */
    void admit(JsonNode kafkaUser) throws ExecutionException, InterruptedException {
        String user = kafkaUser.at("/metadata/name").asText();
        List<AclBinding> rights = Trees.items(kafkaUser.at("/spec/authorization/acls"))
                .flatMap(rule -> rights(user, rule))
                .toList();
        ScramMechanism mechanism = ScramMechanism.fromMechanismName(
                kafkaUser.at("/spec/authentication/type").asText().toUpperCase(Locale.ROOT));
        Map<String, Object> settings = new HashMap<>();
        pipeline.credentials()
                .forEach((variable, value) -> settings.put(
                        variable.substring("KAFKA_".length())
                                .toLowerCase(Locale.ROOT)
                                .replace('_', '.'),
                        value));
        settings.put("bootstrap.servers", pipeline.broker().bootstrapServers());
        settings.put("default.api.timeout.ms", (int) Wait.PATIENCE.toMillis());
        try (Admin admin = Admin.create(settings)) {
            admin.alterUserScramCredentials(List.of(new UserScramCredentialUpsertion(
                            user, new ScramCredentialInfo(mechanism, SCRAM_ITERATIONS), Secrets.KAFKA_PASSWORD)))
                    .all()
                    .get();
            admin.createAcls(rights).all().get();
            Wait.until("the broker knows the user")
                    .until(() -> admin.describeAcls(AclBindingFilter.ANY)
                            .values()
                            .get()
                            .containsAll(rights));
        }
    }

    private static Stream<AclBinding> rights(String user, JsonNode rule) {
        JsonNode resource = rule.get("resource");
        ResourcePattern pattern = new ResourcePattern(
                SecurityUtils.resourceType(resource.get("type").asText()),
                resource.get("name").asText(),
                resource.path("patternType").asText().equals("prefix") ? PatternType.PREFIXED : PatternType.LITERAL);
        return Trees.texts(rule.get("operations")).stream()
                .map(operation -> new AclBinding(
                        pattern,
                        new AccessControlEntry(
                                "User:" + user, "*", AclOperation.fromString(operation), AclPermissionType.ALLOW)));
    }
}
