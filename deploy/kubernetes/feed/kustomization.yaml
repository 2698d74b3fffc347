# One feed, for one network. It is in no overlay, since its query is yours: edit feed.yaml, then apply this beside one.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wattpath
resources:
  - feed.yaml
  - network-policies.yaml
  - pod-monitor.yaml
