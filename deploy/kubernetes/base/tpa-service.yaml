apiVersion: apps/v1
kind: Deployment
metadata:
  name: wattpath-tpa-service
spec:
  # No replicas: KEDA owns that number.
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-tpa-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: wattpath-tpa-service, app.kubernetes.io/part-of: wattpath}
    spec:
      # Outlasts WATTPATH_TPA_DRAIN_SECONDS, in which running solves finish.
      terminationGracePeriodSeconds: 120
      automountServiceAccountToken: false
      # Their variables would start with WATTPATH_, like settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: wattpath-tpa-service}
      containers:
        - name: tpa-service
          image: wattpath/tpa-service:0.3.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: wattpath-settings}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: wattpath-services, key: sasl.jaas.config}
            - {name: WATTPATH_TPA_DRAIN_SECONDS, value: "100"}
          resources:
            requests: {cpu: "1", memory: 512Mi}
            limits: {memory: 2Gi}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            timeoutSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-ca, mountPath: /etc/wattpath/kafka, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 512Mi}
        - name: kafka-ca
          secret: {secretName: wattpath-cluster-ca-cert}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: wattpath-tpa-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-tpa-service}
