# The services reach only DNS and Kafka, and not each other. Prometheus reaches them all.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: wattpath-services
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: wattpath}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: http}]
  egress:
    # To any address, since a node-local DNS cache is in no namespace.
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - to:
        - podSelector:
            matchLabels: {strimzi.io/name: wattpath-kafka}
      ports: [{port: 9093}]
---
# Label the namespace of your ingress controller, and of any other client.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: wattpath-gateway-clients
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: wattpath-gateway}
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {wattpath-client: "true"}
      ports: [{port: http}]
