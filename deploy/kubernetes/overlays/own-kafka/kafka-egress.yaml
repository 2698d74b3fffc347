apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: wattpath-to-own-kafka
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: wattpath}
  policyTypes: [Egress]
  egress:
    # Your brokers' addresses and port.
    - to:
        - ipBlock: {cidr: 192.0.2.0/24}
      ports: [{port: 9093}]
