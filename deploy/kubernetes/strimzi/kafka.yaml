# Kafka's version is the operator's default. Strimzi makes the brokers' disruption budget and network policy.
apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: wattpath
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector:
              matchLabels: {app.kubernetes.io/part-of: wattpath}
          - namespaceSelector:
              matchLabels: {kubernetes.io/metadata.name: keda}
          - namespaceSelector:
              matchLabels: {wattpath-client: "true"}
    authorization: {type: simple}
    config:
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      transaction.state.log.replication.factor: 3
      transaction.state.log.min.isr: 2
      # A topic made by accident would lack its partitions and its compaction.
      auto.create.topics.enable: false
      # A plan is one record.
      replica.fetch.max.bytes: "67108864"
  entityOperator:
    topicOperator: {}
    userOperator: {}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: wattpath}
spec:
  replicas: 3
  roles: [controller, broker]
  storage: {type: persistent-claim, size: 100Gi, deleteClaim: false}
  resources:
    requests: {cpu: "1", memory: 4Gi}
    limits: {memory: 4Gi}
  jvmOptions: {-Xms: 2g, -Xmx: 2g}
  template:
    pod:
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: DoNotSchedule
          labelSelector:
            matchLabels: {strimzi.io/name: wattpath-kafka}
