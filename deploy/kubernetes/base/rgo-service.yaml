apiVersion: apps/v1
kind: Deployment
metadata:
  name: wattpath-rgo-service
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-rgo-service}
  template:
    metadata:
      labels: {app.kubernetes.io/name: wattpath-rgo-service, app.kubernetes.io/part-of: wattpath}
    spec:
      # Outlasts an open transaction. A plan that is not finished is made again by the network's next owner.
      terminationGracePeriodSeconds: 60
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
            matchLabels: {app.kubernetes.io/name: wattpath-rgo-service}
      containers:
        - name: rgo-service
          image: wattpath/rgo-service:0.3.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: wattpath-settings}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: wattpath-services, key: sasl.jaas.config}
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
  name: wattpath-rgo-service
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-rgo-service}
