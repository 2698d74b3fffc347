apiVersion: 1
providers:
  - name: wattpath
    type: file
    options: {path: /etc/grafana/dashboards}
