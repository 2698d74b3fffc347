# For the Prometheus Operator, and for a Grafana that loads labelled ConfigMaps, as kube-prometheus-stack's does.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - pod-monitors.yaml
  - prometheus-rule.yaml
configMapGenerator:
  - name: wattpath-dashboard
    files: [wattpath.json=dashboard.json]
generatorOptions:
  disableNameSuffixHash: true
  labels: {grafana_dashboard: "1"}
