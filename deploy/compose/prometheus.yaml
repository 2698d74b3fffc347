global:
  scrape_interval: 15s
  evaluation_interval: 15s

rule_files: [alerts.yaml]

# By DNS, so that every container of a scaled service is found.
scrape_configs:
  - job_name: wattpath-gateway
    metrics_path: /q/metrics
    authorization: {credentials_file: /run/secrets/prometheus-token}
    dns_sd_configs: [{names: [gateway], type: A, port: 8080}]
  - job_name: wattpath-rgo-service
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [rgo-service], type: A, port: 8080}]
  - job_name: wattpath-tpa-service
    metrics_path: /q/metrics
    dns_sd_configs: [{names: [tpa-service], type: A, port: 8080}]
