apiVersion: apps/v1
kind: Deployment
metadata:
  name: wattpath-gateway
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-gateway}
  template:
    metadata:
      labels: {app.kubernetes.io/name: wattpath-gateway, app.kubernetes.io/part-of: wattpath}
    spec:
      # It holds nothing that Kafka lacks.
      terminationGracePeriodSeconds: 30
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
            matchLabels: {app.kubernetes.io/name: wattpath-gateway}
      containers:
        - name: gateway
          image: wattpath/gateway:0.3.0
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: wattpath-settings}
          env:
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: wattpath-services, key: sasl.jaas.config}
            - {name: WATTPATH_ACCESS_TOKENS_FILE, value: /etc/wattpath/access/tokens}
          resources:
            requests: {cpu: 250m, memory: 512Mi}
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
          lifecycle:
            # Keeps serving until the Service has stopped sending.
            preStop:
              exec: {command: [sleep, "5"]}
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: kafka-ca, mountPath: /etc/wattpath/kafka, readOnly: true}
            - {name: access, mountPath: /etc/wattpath/access, readOnly: true}
      volumes:
        - name: tmp
          emptyDir: {sizeLimit: 512Mi}
        - name: kafka-ca
          secret: {secretName: wattpath-cluster-ca-cert}
        - name: access
          secret:
            secretName: wattpath-access
            items: [{key: tokens, path: tokens}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: wattpath-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-gateway}
---
apiVersion: v1
kind: Service
metadata:
  name: wattpath-gateway
spec:
  selector: {app.kubernetes.io/name: wattpath-gateway}
  ports:
    - {name: http, port: 8080, targetPort: http}
