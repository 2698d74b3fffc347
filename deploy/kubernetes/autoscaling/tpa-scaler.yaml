apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: wattpath-tpa-service
spec:
  scaleTargetRef: {name: wattpath-tpa-service}
  # A re-plan should not wait for a JVM to start.
  minReplicaCount: 1
  # The partitions of wattpath.lightpaths; a further worker would get none.
  maxReplicaCount: 12
  advanced:
    horizontalPodAutoscalerConfig:
      behavior:
        # Each worker that leaves causes a rebalance and takes its warm JVM with it.
        scaleDown:
          stabilizationWindowSeconds: 600
          policies: [{type: Pods, value: 1, periodSeconds: 120}]
  triggers:
    - type: kafka
      authenticationRef: {name: wattpath-kafka}
      metadata:
        bootstrapServersFromEnv: KAFKA_BOOTSTRAP_SERVERS
        consumerGroup: wattpath-tpa
        topic: wattpath.lightpaths
        # Unfinished jobs for each worker: as many as it solves at once.
        lagThreshold: "2"
        offsetResetPolicy: earliest
        tls: enable
        sasl: scram_sha512
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: wattpath-kafka
spec:
  env:
    - {parameter: username, name: SCALER_KAFKA_USER}
  secretTargetRef:
    - {parameter: password, name: wattpath-services, key: password}
    - {parameter: ca, name: wattpath-cluster-ca-cert, key: ca.crt}
