apiVersion: apps/v1
kind: Deployment
metadata:
  name: wattpath-feed
spec:
  # It keeps no state, and two would only send the same rates twice.
  replicas: 1
  strategy: {type: Recreate}
  selector:
    matchLabels: {app.kubernetes.io/name: wattpath-feed}
  template:
    metadata:
      # Not part-of wattpath: that label lets a pod reach Kafka.
      labels: {app.kubernetes.io/name: wattpath-feed}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      containers:
        - name: feed
          image: wattpath/feed:0.3.0
          args:
            - --prometheus=http://prometheus-operated.monitoring.svc:9090
            - --query=sum by (src, dst, tunnel) (rate(tunnel_out_octets_total[5m])) * 8
            - --from-label=src
            - --to-label=dst
            - --to=http://wattpath-gateway:8080/api/v1/networks/core
            - --token-file=/etc/wattpath/feed/token
            - --ahead
            - --host=0.0.0.0
            - --port=8080
          ports:
            - {name: http, containerPort: 8080}
          resources:
            requests: {cpu: 100m, memory: 256Mi}
            limits: {memory: 1Gi}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 2
            failureThreshold: 60
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          securityContext:
            readOnlyRootFilesystem: true
            allowPrivilegeEscalation: false
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: secrets, mountPath: /etc/wattpath/feed, readOnly: true}
      volumes:
        # Its key "token" is an operator's token for the gateway. Prometheus's credentials and CA can go here too.
        - name: secrets
          secret: {secretName: wattpath-feed}
