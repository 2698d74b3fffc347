# The three services. Every kustomization here keeps to the fields that both kubectl 1.20 and current ones know.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - gateway.yaml
  - rgo-service.yaml
  - tpa-service.yaml
  - network-policies.yaml
configMapGenerator:
  - name: wattpath-settings
    literals:
      # With its namespace, since KEDA connects from another.
      - KAFKA_BOOTSTRAP_SERVERS=wattpath-kafka-bootstrap.wattpath.svc:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/wattpath/kafka/ca.crt
      # Read by KEDA alone. The services have the name in KAFKA_SASL_JAAS_CONFIG.
      - SCALER_KAFKA_USER=wattpath-services
