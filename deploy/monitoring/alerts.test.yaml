# promtool test rules alerts.test.yaml
rule_files: [alerts.yaml]
evaluation_interval: 1m

tests:
  - name: a quiet hour is not stale; a change that waits is, once for all gateways
    interval: 1m
    input_series:
      - series: 'wattpath_gateway_oldest_pending_seconds{pod="a"}'
        values: 0x60 60+60x9 0x5
      - series: 'wattpath_gateway_oldest_pending_seconds{pod="b"}'
        values: 0x60 60+60x9 0x5
    alert_rule_test:
      - {eval_time: 60m, alertname: WattpathPlanStale, exp_alerts: []}
      - {eval_time: 67m, alertname: WattpathPlanStale, exp_alerts: []}
      - eval_time: 70m
        alertname: WattpathPlanStale
        exp_alerts:
          - exp_labels: {severity: critical}
            exp_annotations:
              summary: A change has waited 10m 0s for its plan.
              runbook: Find the pending network in GET /api/v1/networks, check that rgo-service and tpa-service are ready, and search their logs for it.
      - {eval_time: 72m, alertname: WattpathPlanStale, exp_alerts: []}

  - name: blocking counts when it lasts, also over a move to another owner, and ends with the network
    interval: 1m
    input_series:
      - series: 'wattpath_blocked_gbps{network="core", pod="a"}'
        values: 400x2 stale
      - series: 'wattpath_blocked_gbps{network="core", pod="b"}'
        values: _x3 400x5 stale
      - series: 'wattpath_blocked_gbps{network="metro", pod="a"}'
        values: 0 0 0 100 100 100 0x10
    alert_rule_test:
      - {eval_time: 4m, alertname: WattpathTrafficBlocked, exp_alerts: []}
      - eval_time: 5m
        alertname: WattpathTrafficBlocked
        exp_alerts:
          - exp_labels: {severity: critical, network: core}
            exp_annotations:
              summary: The plan of core leaves 400 Gb/s uncarried.
              runbook: Read the causes under "blocked" in the plan, then repair the link, relax the rule, or try a what-if with "afresh".
      - {eval_time: 10m, alertname: WattpathTrafficBlocked, exp_alerts: []}

  - name: less margin than is required fires; just enough, or a network with nothing lit, does not
    interval: 1m
    input_series:
      - series: 'wattpath_worst_margin_db{network="thin"}'
        values: 0.2x20
      - series: 'wattpath_worst_margin_db{network="enough"}'
        values: 0.004x20
      - series: 'wattpath_required_margin_db{network="thin"}'
        values: 2x20
      - series: 'wattpath_required_margin_db{network="enough"}'
        values: 0x20
      - series: 'wattpath_required_margin_db{network="dark"}'
        values: 2x20
      - series: 'wattpath_worst_margin_db{network="dark"}'
        values: NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN NaN
    alert_rule_test:
      - {eval_time: 14m, alertname: WattpathMarginLow, exp_alerts: []}
      - eval_time: 16m
        alertname: WattpathMarginLow
        exp_alerts:
          - exp_labels: {severity: warning, network: thin}
            exp_annotations:
              summary: A lightpath of thin is only 0.2 dB above its SNR threshold, less than its scenario requires.
              runbook: The exact check should have withheld this plan. Hold its settings, run "wattpath check" on it, and report the fault.

  - name: one dead letter fires for a while; old ones and a restart do not
    interval: 1m
    input_series:
      - series: 'wattpath_dead_letters_total{topic="wattpath.network-events"}'
        values: 0x5 1x30
      - series: 'wattpath_dead_letters_total{topic="wattpath.lightpaths"}'
        values: 3x4 0x30
    alert_rule_test:
      - {eval_time: 5m, alertname: WattpathDeadLetters, exp_alerts: []}
      - eval_time: 7m
        alertname: WattpathDeadLetters
        exp_alerts:
          - exp_labels: {severity: warning, topic: wattpath.network-events}
            exp_annotations:
              summary: Records of wattpath.network-events were given up.
              runbook: Read the dead-letter-reason header in wattpath.dead-letters, mend the sender, and send the change again.
      - {eval_time: 25m, alertname: WattpathDeadLetters, exp_alerts: []}

  - name: small lag that keeps rising fires; a large burst that drains does not
    interval: 1m
    input_series:
      - series: 'wattpath_consumer_lag_records{group="wattpath-tpa", topic="wattpath.lightpaths", pod="a"}'
        values: 1+1x30
      - series: 'wattpath_consumer_lag_records{group="wattpath-tpa", topic="wattpath.lightpaths", pod="b"}'
        values: 1+1x30
      - series: 'wattpath_consumer_lag_records{group="wattpath-rgo", topic="wattpath.network-events", pod="a"}'
        values: 0 5000-200x25 0x5
    alert_rule_test:
      - {eval_time: 9m, alertname: WattpathLagGrowing, exp_alerts: []}
      - eval_time: 20m
        alertname: WattpathLagGrowing
        exp_alerts:
          - exp_labels: {severity: warning, group: wattpath-tpa, topic: wattpath.lightpaths}
            exp_annotations:
              summary: The group wattpath-tpa keeps falling behind on wattpath.lightpaths.
              runbook: Check that the group's pods are ready and have CPU, then add replicas, up to the topic's partitions.

  - name: steady lag does not fire
    interval: 1m
    input_series:
      - series: 'wattpath_consumer_lag_records{group="wattpath-tpa", topic="wattpath.lightpaths", pod="a"}'
        values: 4x30
    alert_rule_test:
      - {eval_time: 25m, alertname: WattpathLagGrowing, exp_alerts: []}

  - name: a service is down when its last instance is
    interval: 1m
    input_series:
      - series: 'wattpath_gateway_networks{job="wattpath-gateway"}'
        values: 1x20
      - series: 'wattpath_plans_total{job="wattpath-rgo-service", pod="a"}'
        values: 1 stale
      - series: 'wattpath_plans_total{job="wattpath-rgo-service", pod="b"}'
        values: 1x20
      - series: 'wattpath_tpa_running_jobs{job="wattpath-tpa-service"}'
        values: 0x5 stale
    alert_rule_test:
      - {eval_time: 10m, alertname: WattpathServiceDown, exp_alerts: []}
      - eval_time: 12m
        alertname: WattpathServiceDown
        exp_alerts:
          - exp_labels: {severity: critical, job: wattpath-tpa-service}
            exp_annotations:
              summary: No wattpath-tpa-service can be scraped.
              runbook: Look at the pods' events and logs; if they run, check the network policy and Prometheus's token.

  - name: a feed is stale by its own interval, and missed once it has gone
    interval: 1m
    input_series:
      - series: 'wattpath_feed_data_age_seconds{network="core"}'
        values: 0+60x20
      - series: 'wattpath_feed_interval_seconds{network="core"}'
        values: 60x20
      - series: 'wattpath_feed_data_age_seconds{network="slow"}'
        values: 0+60x12 stale
      - series: 'wattpath_feed_interval_seconds{network="slow"}'
        values: 900x12 stale
    alert_rule_test:
      - {eval_time: 10m, alertname: WattpathFeedStale, exp_alerts: []}
      - eval_time: 12m
        alertname: WattpathFeedStale
        exp_alerts:
          - exp_labels: {severity: critical, network: core}
            exp_annotations:
              summary: The feed of core has had no fresh traffic for 12m 0s.
              runbook: The feed's log says whether Prometheus or the gateway is away, the query is empty, or all traffic has collapsed.
      - {eval_time: 15m, alertname: WattpathFeedDown, exp_alerts: []}
      - eval_time: 19m
        alertname: WattpathFeedDown
        exp_alerts:
          - exp_labels: {severity: critical, network: slow}
            exp_annotations:
              summary: The feed of slow can no longer be scraped.
              runbook: Look at its pod's events and log. If it was removed on purpose, silence this for six hours.

  - name: traffic with no backup fires until it is protected again
    interval: 1m
    input_series:
      - series: 'wattpath_unprotected_gbps{network="ring"}'
        values: 100x7 0x5
    alert_rule_test:
      - {eval_time: 4m, alertname: WattpathTrafficUnprotected, exp_alerts: []}
      - eval_time: 6m
        alertname: WattpathTrafficUnprotected
        exp_alerts:
          - exp_labels: {severity: warning, network: ring}
            exp_annotations:
              summary: In ring, 100 Gb/s of protected traffic have no backup, or no room in some cut.
              runbook: Read "unprotected" on the plan's flows, and repair the link that it names. One more cut would stop this traffic.
      - {eval_time: 9m, alertname: WattpathTrafficUnprotected, exp_alerts: []}
