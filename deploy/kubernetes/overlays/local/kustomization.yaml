# One of everything, for kind or minikube. Needs only Strimzi.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wattpath
bases:
  - ../../base
  - ../../strimzi
configMapGenerator:
  - name: wattpath-settings
    behavior: merge
    literals:
      - WATTPATH_DEMO_ENABLED=true
patchesJson6902:
  - target: {group: apps, version: v1, kind: Deployment, name: wattpath-gateway}
    path: one-pod.yaml
  - target: {group: apps, version: v1, kind: Deployment, name: wattpath-rgo-service}
    path: one-pod.yaml
  - target: {group: apps, version: v1, kind: Deployment, name: wattpath-tpa-service}
    path: one-pod.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaNodePool, name: nodes}
    path: one-node.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: Kafka, name: wattpath}
    path: unreplicated-kafka.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.network-events}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.lightpaths}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.tpa-results}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.networks}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.plans}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.transponder-settings}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.history}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.dead-letters}
    path: unreplicated-topic.yaml
  - target: {group: kafka.strimzi.io, version: v1, kind: KafkaTopic, name: wattpath.attempts}
    path: unreplicated-topic.yaml
