groups:
  - name: rosterd
    rules:
      - alert: RosterdErrorRate
        expr: |
          sum by (job) (rate(http_server_request_duration_count{http_response_status_code=~"5.."}[5m]))
            / sum by (job) (rate(http_server_request_duration_count[5m])) > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 5% of requests get a 5xx. Run `rosterd doctor`.

      - alert: RosterdSignatureFailures
        expr: sum by (job, cause) (increase(rosterd_delivery_refusals_total{cause=~"wrong_signature|bad_timestamp"}[15m])) > 3
        labels: { severity: critical }
        annotations:
          summary: "Deliveries are refused with {{ $labels.cause }}. Check the signing secret and the clock."

      # A type's series appears with its first failure, which increase() alone would miss.
      - alert: RosterdFailedDeliveries
        expr: |
          sum by (job) (
            increase(rosterd_deliveries_total{status="failed"}[15m]) > 0
            or (rosterd_deliveries_total{status="failed"} > 0 unless rosterd_deliveries_total offset 15m)
          )
        labels: { severity: warning }
        annotations:
          summary: A delivery could not be applied. See `rosterd deliveries --status failed`.

      - alert: RosterdDeadJobs
        expr: sum by (job, subscription) (increase(rosterd_subscription_attempts_total{outcome="dead"}[15m])) > 0
        labels: { severity: warning }
        annotations:
          summary: "A job of {{ $labels.subscription }} has used up its retries. See `rosterd jobs`."

      # A paused endpoint lags too, and would in the end fall off the feed.
      - alert: RosterdEndpointLag
        expr: max by (job, endpoint) (rosterd_endpoint_lag) > 900
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: "The endpoint {{ $labels.endpoint }} is over 15 minutes behind. See its last error in the console."

      - alert: RosterdChangesSetAside
        expr: max by (job, endpoint) (rosterd_endpoint_set_aside) > 0
        labels: { severity: warning }
        annotations:
          summary: "The endpoint {{ $labels.endpoint }} kept refusing a change. Mend the receiver, and replay it in the console."

      # Most problems clear within seconds, when a lock is released or a related change arrives.
      - alert: RosterdLinkProblems
        expr: max by (job, table) (rosterd_link_problems) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: "The linked table {{ $labels.table }} keeps refusing rows. See `rosterd links`."

      # Set the window to the longest quiet spell that your application really has.
      - alert: RosterdSilence
        expr: sum by (job) (increase(rosterd_deliveries_total[6h])) == 0 or absent(rosterd_deliveries_total)
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: No delivery for hours. Check that the endpoint is enabled in Clerk's dashboard.
