rules:
  - id: solids-passage
    title: Solids passage
    cite: Solids Handling
    reports: Ten States Standards
    severity: error
    severity_when: {warning: service != "wastewater"}
    topic: solids-passage
    why: Solids that cannot get through the impeller clog the pump.
    for_each: pump
    when: service in solids_services
    scope: wastewater, and by the author's extension to stormwater and irrigation
    params:
      min_sphere: {value: 3 in, label: least sphere, symbol: d_min}
    require: pump.solids_passage >= min_sphere
    review_when: pump.grinder
    review: The course does not treat grinder pumps. Confirm that the authority accepts this one.
    adjust: [pump.solids_passage]
    examples:
      - {station: irrigation-complete, expect: pass, value: 3.000 in, limit: 3.000 in}
      - {station: irrigation-complete, set: {pumps.P.solids_passage: 2 in}, expect: fail, severity: warning}
      - {station: irrigation-complete, set: {service: wastewater, pumps.P.solids_passage: 2 in}, expect: fail, severity: error}
      - {station: irrigation, set: {pumps.P.grinder: yes}, expect: review}
      - {station: irrigation, expect: undetermined, missing: [pumps.P.solids_passage]}
      - {station: water-supply, expect: not_applicable}

  - id: opening-size
    title: Suction and discharge openings
    cite: Solids Handling
    reports: Ten States Standards
    severity: error
    severity_when: {warning: service != "wastewater"}
    topic: opening-size
    why: A small nozzle catches the solids that the impeller could pass.
    for_each: pump
    when: service in solids_services
    scope: wastewater, and by the author's extension to stormwater and irrigation
    params:
      min_opening: {value: 4 in, label: least opening, symbol: d_min}
      # The course gives the limit as both 4 in and 100 mm, so either size passes.
      metric_rounding: {value: 1.6 mm, label: rounding from inches to the metric size, symbol: δ}
    let:
      metric: {value: min_opening - metric_rounding, label: least metric size, dimension: diameter}
      least_suction: metric if metric <= pump.suction_opening < min_opening else min_opening
      least_discharge: metric if metric <= pump.discharge_opening < min_opening else min_opening
    require: pump.suction_opening >= least_suction and pump.discharge_opening >= least_discharge
    dimension: diameter
    review_when: pump.grinder
    review: The course does not treat grinder pumps. Confirm that the authority accepts this one.
    adjust: [pump.discharge_opening, pump.suction_opening]
    examples:
      - {station: irrigation-complete, expect: pass, value: 8.000 in, limit: 4.000 in}
      - {station: irrigation-complete, set: {pumps.P.suction_opening: 100 mm, pumps.P.discharge_opening: 100 mm}, expect: pass, limit: 100.000 mm}
      - {station: irrigation, set: {pumps.P.suction_opening: 3 in}, expect: fail, severity: warning, limit: 4.000 in}
      - {station: irrigation, set: {service: wastewater, pumps.P.discharge_opening: 3 in}, expect: fail, severity: error, limit: 4.000 in}
      - {station: irrigation, expect: undetermined, missing: [pumps.P.suction_opening, pumps.P.discharge_opening]}
