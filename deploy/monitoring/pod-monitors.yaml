apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: wattpath-gateway
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [wattpath-gateway]}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
      authorization:
        credentials: {name: wattpath-access, key: prometheus-token}
---
apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: wattpath-planners
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchExpressions:
      - {key: app.kubernetes.io/name, operator: In, values: [wattpath-rgo-service, wattpath-tpa-service]}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
