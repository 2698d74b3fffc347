# Replication aside, these are the settings of io.wattpath.events.Topic; ManifestsIT holds the two together.
# Revisions depend on the number of partitions. Once there are events, only wattpath.lightpaths may get more.
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.network-events
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    max.message.bytes: "67108864"
    message.timestamp.type: LogAppendTime
    min.insync.replicas: "2"
    retention.ms: "604800000"
    segment.bytes: "134217728"
    segment.ms: "100800000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.lightpaths
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    retention.ms: "1800000"
    segment.bytes: "134217728"
    segment.ms: "300000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.tpa-results
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 1
  replicas: 3
  config:
    cleanup.policy: delete
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    retention.ms: "1800000"
    segment.bytes: "134217728"
    segment.ms: "300000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.networks
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: compact
    delete.retention.ms: "86400000"
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    segment.bytes: "134217728"
    segment.ms: "600000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.plans
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: compact
    delete.retention.ms: "86400000"
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    segment.bytes: "134217728"
    segment.ms: "600000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.transponder-settings
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: compact
    delete.retention.ms: "86400000"
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    segment.bytes: "134217728"
    segment.ms: "600000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.history
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: delete
    max.message.bytes: "4194304"
    min.insync.replicas: "2"
    retention.bytes: "16777216"
    retention.ms: "604800000"
    segment.bytes: "8388608"
    segment.ms: "100800000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.dead-letters
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 1
  replicas: 3
  config:
    cleanup.policy: delete
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    retention.ms: "2592000000"
    segment.bytes: "134217728"
    segment.ms: "432000000"
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata:
  name: wattpath.attempts
  labels: {strimzi.io/cluster: wattpath}
spec:
  partitions: 12
  replicas: 3
  config:
    cleanup.policy: compact
    delete.retention.ms: "86400000"
    max.message.bytes: "67108864"
    min.insync.replicas: "2"
    segment.bytes: "134217728"
    segment.ms: "600000"
