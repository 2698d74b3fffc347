# The spec is a copy of alerts.yaml, which Kustomize cannot include; ManifestsIT holds the two together.
apiVersion: monitoring.coreos.com/v1
kind: PrometheusRule
metadata:
  name: wattpath
spec:
  groups:
    - name: wattpath
      rules:
        - alert: WattpathPlanStale
          expr: max by (namespace) (wattpath_gateway_oldest_pending_seconds) > 300
          for: 2m
          labels: {severity: critical}
          annotations:
            summary: A change has waited {{ $value | humanizeDuration }} for its plan.
            runbook: Find the pending network in GET /api/v1/networks, check that rgo-service and tpa-service are ready, and search their logs for it.
        - alert: WattpathTrafficBlocked
          expr: max by (namespace, network) (wattpath_blocked_gbps) > 0
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: The plan of {{ $labels.network }} leaves {{ $value }} Gb/s uncarried.
            runbook: Read the causes under "blocked" in the plan, then repair the link, relax the rule, or try a what-if with "afresh".
        - alert: WattpathTrafficUnprotected
          expr: max by (namespace, network) (wattpath_unprotected_gbps) > 0
          for: 5m
          labels: {severity: warning}
          annotations:
            summary: In {{ $labels.network }}, {{ $value }} Gb/s of protected traffic have no backup, or no room in some cut.
            runbook: Read "unprotected" on the plan's flows, and repair the link that it names. One more cut would stop this traffic.
        - alert: WattpathMarginLow
          expr: >-
            min by (namespace, network) (wattpath_worst_margin_db)
            < max by (namespace, network) (wattpath_required_margin_db) - 0.01
          for: 15m
          labels: {severity: warning}
          annotations:
            summary: A lightpath of {{ $labels.network }} is only {{ $value }} dB above its SNR threshold, less than its scenario requires.
            runbook: The exact check should have withheld this plan. Hold its settings, run "wattpath check" on it, and report the fault.
        - alert: WattpathDeadLetters
          expr: sum by (namespace, topic) (increase(wattpath_dead_letters_total[15m])) > 0
          labels: {severity: warning}
          annotations:
            summary: Records of {{ $labels.topic }} were given up.
            runbook: Read the dead-letter-reason header in wattpath.dead-letters, mend the sender, and send the change again.
        - alert: WattpathLagGrowing
          expr: >-
            max by (namespace, group, topic) (deriv(wattpath_consumer_lag_records[10m])) > 0
            and max by (namespace, group, topic) (min_over_time(wattpath_consumer_lag_records[10m])) > 0
          for: 10m
          labels: {severity: warning}
          annotations:
            summary: The group {{ $labels.group }} keeps falling behind on {{ $labels.topic }}.
            runbook: Check that the group's pods are ready and have CPU, then add replicas, up to the topic's partitions.
        - alert: WattpathServiceDown
          expr: >-
            absent(wattpath_gateway_networks{job="wattpath-gateway"})
            or absent(wattpath_plans_total{job="wattpath-rgo-service"})
            or absent(wattpath_tpa_running_jobs{job="wattpath-tpa-service"})
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: No {{ $labels.job }} can be scraped.
            runbook: Look at the pods' events and logs; if they run, check the network policy and Prometheus's token.
        - alert: WattpathFeedStale
          expr: max by (namespace, network) (wattpath_feed_data_age_seconds > 300 + 3 * wattpath_feed_interval_seconds)
          for: 2m
          labels: {severity: critical}
          annotations:
            summary: The feed of {{ $labels.network }} has had no fresh traffic for {{ $value | humanizeDuration }}.
            runbook: The feed's log says whether Prometheus or the gateway is away, the query is empty, or all traffic has collapsed.
        - alert: WattpathFeedDown
          expr: >-
            max by (namespace, network) (max_over_time(wattpath_feed_interval_seconds[6h]))
            unless max by (namespace, network) (wattpath_feed_interval_seconds)
          for: 5m
          labels: {severity: critical}
          annotations:
            summary: The feed of {{ $labels.network }} can no longer be scraped.
            runbook: Look at its pod's events and log. If it was removed on purpose, silence this for six hours.
