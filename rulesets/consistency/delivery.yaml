rules:
  - id: pump-delivers
    title: Each duty pump delivers
    cite: Duty points
    severity: warning
    severity_when: {error: 'known(cannot_lift) and cannot_lift'}
    topic: pump-delivers
    why: Velocity, suction and power limits say nothing of a pump that gives no flow or runs off its curve.
    for_each: pump
    when: known(delivers)
    scope: pumps whose duty points can be sought
    let:
      delivers: all(point.outcome == "delivers" for point in pump.points)
      cannot_lift: any(point.outcome == "cannot lift" for point in pump.points)
    require: delivers
    message: The pump has no duty point on its curve.
    examples:
      - {station: lift-station, expect: pass}
      - {name: 34 ft of lift against 30 ft at shut-off, station: lift-station, set: {discharge.level: 270 ft}, expect: fail, severity: error}
      - {name: 20 ft downhill, station: lift-station, set: {discharge.level: 216 ft}, expect: fail, severity: warning}
      - {station: water-supply, expect: not_applicable}
