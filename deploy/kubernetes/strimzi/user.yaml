# Strimzi keeps this user's password and JAAS line in a secret of the same name.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: wattpath-services
  labels: {strimzi.io/cluster: wattpath}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: topic, name: wattpath., patternType: prefix}
        operations: [Create, Describe, Read, Write]
      - resource: {type: group, name: wattpath-, patternType: prefix}
        operations: [Describe, Read]
      - resource: {type: transactionalId, name: wattpath-, patternType: prefix}
        operations: [Describe, Write]
