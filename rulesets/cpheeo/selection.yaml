rules:
  - id: specific-speed
    title: Specific speed
    cite: 4.2.1, 5.0
    severity: warning
    topic: specific-speed
    why: Too low a specific speed gives an unstable curve, and too high a one draws most power at shut-off.
    note: Per stage, in rpm, m³/s and m. The limits are the extremes that the source accepts and rejects.
    for_each: pump
    params:
      rejected_up_to: {value: 29.2, label: top of the rejected low specific speeds, assumed: "The source rejects a specific speed of 29.1, here rounded outward."}
      least_accepted: {value: 43.6, label: least accepted specific speed, assumed: "The source accepts a specific speed of 43.65, here rounded outward."}
      greatest_accepted: {value: 73.5, label: greatest accepted specific speed, assumed: "The source accepts a specific speed of 73.41, here rounded outward."}
      rejected_from: {value: 99.4, label: bottom of the rejected high specific speeds, assumed: "The source rejects a specific speed of 99.49, here rounded outward."}
    let:
      specific_speed: {value: pump.specific_speed_si, symbol: N_s}
    require: least_accepted <= specific_speed <= greatest_accepted
    review_when: rejected_up_to < specific_speed < least_accepted or greatest_accepted < specific_speed < rejected_from
    review: The annexure neither accepts nor rejects this figure; confirm it against subsection 5.7.1 of the manual.
    adjust: [pump.stages, pump.speed]
    examples:
      - {name: option 1, station: water-supply, set: {pumps.VT.rated.bowl_head: 54.5 m, pumps.VT.stages: 1}, expect: fail, value: "28.90"}
      - {name: option 2, station: water-supply, set: {pumps.VT.rated.bowl_head: 54.5 m, pumps.VT.stages: 1, pumps.VT.speed: 1480 rpm}, expect: pass, value: "43.65", limit: "43.60"}
      - {name: option 4, station: water-supply, set: {pumps.VT.rated.bowl_head: 54.5 m, pumps.VT.speed: 1480 rpm}, expect: pass, value: "73.41", limit: "73.50"}
      - {name: option 6, station: water-supply, set: {pumps.VT.rated.bowl_head: 54.5 m, pumps.VT.stages: 3, pumps.VT.speed: 1480 rpm}, expect: fail, value: "99.50"}
      - {station: water-supply, set: {pumps.VT.rated.bowl_head: 54.5 m, pumps.VT.stages: 1, pumps.VT.speed: 1000 rpm}, expect: review, value: "29.49"}
      - {station: water-supply, set: {pumps.VT.rated.bowl_head: 54.5 m, pumps.VT.stages: 3, pumps.VT.speed: 1460 rpm}, expect: review, value: "98.16"}
      - {station: water-supply, set: {pumps.VT.speed: ~}, expect: undetermined, missing: [pumps.VT.speed]}

  - id: stable-curve
    title: Stable head curve
    cite: "5.0"
    severity: warning
    topic: stable-curve
    why: Where one head fits two flows, pumps in parallel can hunt between them.
    for_each: pump
    require: pump.stable_curve
    message: The head does not fall steadily as the flow rises.
    examples:
      - {station: water-supply-complete, expect: pass}
      - {station: water-supply, set: {pumps.VT.curve: [[flow (m³/s), head (m)], [0, 60], [0.15, 63], [0.35, 54]]}, expect: fail}
      - {station: water-supply, expect: undetermined, missing: [pumps.VT.curve]}

  - id: shutoff-power
    title: Power at shut-off
    cite: "5.0"
    severity: warning
    topic: shutoff-power
    why: A pump that draws most at no flow overloads its motor when started against a closed valve.
    for_each: pump
    require: pump.power_at_shutoff <= pump.power_at_bep
    adjust: [pump.shutoff_power]
    examples:
      - {station: water-supply-complete, expect: pass, value: 150 kW, limit: 205.9 kW}
      - {station: water-supply-complete, set: {pumps.VT.shutoff_power: 210 kW}, expect: fail}
      - {station: water-supply-complete, set: {pumps.VT.shutoff_power: ~}, expect: undetermined, missing: [pumps.VT.shutoff_power]}
