rules:
  - id: submergence
    title: Submergence over the impeller eye
    cite: B-2.a(7)
    severity: error
    topic: impeller-submergence
    why: The longer a pump runs each year, the more cover its impeller needs against cavitation damage.
    for_each: pump
    when: pump.type == "vertical"
    scope: vertical wet-pit pumps
    let:
      submergence: {value: lowest_sustained_level - pump.impeller.eye_level, symbol: S}
      required: {value: "lookup(min_submergence, operation.annual_hours)", label: minimum submergence}
    require: submergence >= required
    adjust: [pump.impeller.eye_level, sump.levels.stop]
    examples:
      - {name: at the limit, station: levee-vertical, expect: pass, value: 3.000 ft, limit: 3.000 ft}
      - {station: levee-vertical, set: {pumps.P1.impeller.eye_level: 311.5 ft}, expect: fail, value: 2.5 ft}
      - {station: levee-vertical, set: {operation.annual_hours: 99 h}, expect: pass, limit: 1.000 ft}
      - {station: levee-vertical, set: {operation.annual_hours: ~}, expect: undetermined, missing: [operation.annual_hours]}
      - {station: levee-submersible, expect: not_applicable}

  - id: npsh-margin
    title: NPSH margin
    cite: B-2.a(6), (7)
    severity: error
    topic: npsh-margin
    why: A pump already cavitates a little at its NPSHR, so lasting conditions need cover above it.
    for_each: pump in pumps, point in pump.all_points
    when: pump.type == "vertical" and not point.operating_point.standby
    scope: vertical wet-pit pumps
    let:
      npsh_margin: point.npsha - point.npshr
      required:
        value: lookup(min_submergence, operation.annual_hours) if point.sustained else 0 ft
        label: minimum margin
    require: npsh_margin >= required
    adjust: [pump.impeller.eye_level]
    examples:
      - {station: levee-vertical, expect: undetermined}
      - {station: levee-submersible, expect: not_applicable}
