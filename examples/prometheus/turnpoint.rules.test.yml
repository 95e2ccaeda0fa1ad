# promtool test rules turnpoint.rules.test.yml
rule_files: [turnpoint.rules.yml]
tests:
  - name: only an alert raised on recent data fires, and it goes on until it is cleared
    interval: 1m
    input_series:
      - { series: 'turnpoint_alert_raised{rule="recent"}', values: 1x20 0x5 }
      - { series: 'turnpoint_alert_current_until_seconds{rule="recent"}', values: 600x26 }
      - { series: 'turnpoint_alert_raised{rule="history"}', values: 1x26 }
      - { series: 'turnpoint_alert_current_until_seconds{rule="history"}', values: -1x26 }
    alert_rule_test:
      - eval_time: 20m
        alertname: TurnpointAlertRaised
        exp_alerts:
          - exp_labels: { rule: recent, severity: page }
            exp_annotations: { summary: The Turnpoint rule recent is raised. }
      - { eval_time: 22m, alertname: TurnpointAlertRaised, exp_alerts: [] }

  - name: only a high nowcast on recent data fires
    interval: 1m
    input_series:
      - { series: 'turnpoint_nowcast{model="recent"}', values: 0.6x5 }
      - { series: 'turnpoint_nowcast_observed_share{model="recent"}', values: 1x5 }
      - { series: 'turnpoint_nowcast_released_seconds{model="recent"}', values: 0x5 }
      - { series: 'turnpoint_nowcast{model="history"}', values: 0.9x5 }
      - { series: 'turnpoint_nowcast_observed_share{model="history"}', values: 1x5 }
      - { series: 'turnpoint_nowcast_released_seconds{model="history"}', values: -6000000x5 }
    alert_rule_test:
      - eval_time: 5m
        alertname: TurnpointNowcastHigh
        exp_alerts:
          - exp_labels: { model: recent, severity: warning }
            exp_annotations: { summary: recent puts recession at 60%. }
