# The feed reaches DNS, the gateway and the monitoring namespace, which may also scrape it.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: wattpath-feed
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: wattpath-feed}
  policyTypes: [Ingress, Egress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
      ports: [{port: http}]
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - to:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: wattpath-gateway}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: monitoring}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: wattpath-gateway-feed
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: wattpath-gateway}
  policyTypes: [Ingress]
  ingress:
    - from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: wattpath-feed}
      ports: [{port: http}]
