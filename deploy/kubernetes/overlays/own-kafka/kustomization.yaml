# Production on a Kafka of your own, with TLS and SASL. Needs KEDA and the Prometheus Operator.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wattpath
bases:
  - ../../base
  - ../../autoscaling
  - ../../../monitoring
resources:
  - kafka-egress.yaml
configMapGenerator:
  - name: wattpath-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.com:9093
      # With another mechanism, also change "sasl" in ../../autoscaling/tpa-scaler.yaml.
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - SCALER_KAFKA_USER=wattpath-services
      # The services create the topics that are missing.
      - WATTPATH_TOPICS_REPLICAS=3
# Where you pushed the images.
images:
  - {name: wattpath/gateway, newName: wattpath/gateway, newTag: 0.3.0}
  - {name: wattpath/rgo-service, newName: wattpath/rgo-service, newTag: 0.3.0}
  - {name: wattpath/tpa-service, newName: wattpath/tpa-service, newTag: 0.3.0}
