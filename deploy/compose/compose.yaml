# Wattpath on one machine, with Prometheus and Grafana. See docs/operations.md.
name: wattpath

x-service: &service
  read_only: true
  tmpfs: ["/tmp:exec,mode=1777,size=256m"]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  restart: unless-stopped
  depends_on:
    kafka: {condition: service_healthy}

services:
  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: HOST://:9092,SERVICES://:9093,CONTROLLER://localhost:9094
      KAFKA_ADVERTISED_LISTENERS: HOST://127.0.0.1:9092,SERVICES://kafka:9093
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: HOST:PLAINTEXT,SERVICES:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9094
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
    healthcheck:
      test: [CMD, bash, -c, "echo > /dev/tcp/localhost/9093"]
      interval: 5s
      retries: 30

  gateway:
    <<: *service
    image: wattpath/gateway:0.3.0
    build: {context: ../../gateway/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}
    mem_limit: 2g
    ports: ["127.0.0.1:8080:8080"]
    secrets: [tokens]
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9093
      WATTPATH_ACCESS_TOKENS_FILE: /run/secrets/tokens
      WATTPATH_DEMO_ENABLED: ${WATTPATH_DEMO_ENABLED:-true}

  rgo-service:
    <<: *service
    image: wattpath/rgo-service:0.3.0
    build: {context: ../../rgo-service/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}
    mem_limit: 2g
    stop_grace_period: 60s
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9093

  tpa-service:
    <<: *service
    image: wattpath/tpa-service:0.3.0
    build: {context: ../../tpa-service/target/quarkus-app, dockerfile: ../../../deploy/Containerfile}
    mem_limit: 2g
    stop_grace_period: 120s
    environment:
      KAFKA_BOOTSTRAP_SERVERS: kafka:9093
      WATTPATH_TPA_DRAIN_SECONDS: "100"

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    ports: ["127.0.0.1:9090:9090"]
    secrets: [prometheus-token]
    volumes:
      - ./prometheus.yaml:/etc/prometheus/prometheus.yml:ro
      - ../monitoring/alerts.yaml:/etc/prometheus/alerts.yaml:ro
      - prometheus:/prometheus

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    secrets: [grafana-password]
    environment:
      GF_SECURITY_ADMIN_PASSWORD__FILE: /run/secrets/grafana-password
      GF_DASHBOARDS_DEFAULT_HOME_DASHBOARD_PATH: /etc/grafana/dashboards/wattpath.json
      GF_ANALYTICS_REPORTING_ENABLED: "false"
    volumes:
      - ./grafana/datasource.yaml:/etc/grafana/provisioning/datasources/wattpath.yaml:ro
      - ./grafana/dashboards.yaml:/etc/grafana/provisioning/dashboards/wattpath.yaml:ro
      - ../monitoring/dashboard.json:/etc/grafana/dashboards/wattpath.json:ro
      - grafana:/var/lib/grafana

volumes:
  kafka: {}
  prometheus: {}
  grafana: {}

# Written by ./make-secrets.
secrets:
  tokens: {file: secrets/tokens}
  prometheus-token: {file: secrets/prometheus-token}
  grafana-password: {file: secrets/grafana-password}
