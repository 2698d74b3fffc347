# Needs Strimzi, KEDA and the Prometheus Operator.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: wattpath
bases:
  - ../../base
  - ../../strimzi
  - ../../autoscaling
  - ../../../monitoring
# Where you pushed the images.
images:
  - {name: wattpath/gateway, newName: wattpath/gateway, newTag: 0.3.0}
  - {name: wattpath/rgo-service, newName: wattpath/rgo-service, newTag: 0.3.0}
  - {name: wattpath/tpa-service, newName: wattpath/tpa-service, newTag: 0.3.0}
