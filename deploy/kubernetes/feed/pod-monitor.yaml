apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  name: wattpath-feed
spec:
  jobLabel: app.kubernetes.io/name
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-feed}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      interval: 15s
