format: 1
id: supplier-flows
title: Peak and minimum flow, on the suppliers' word
version: "1"
source: {publisher: pumprules examples, title: "Suppliers' flows, after SunCam's Vertical Pump Selection", edition: "1"}
coverage: The two tests of example problem 2. No duty point is solved, since the problem gives no curves.
extends:
  - {ruleset: suncam, rules: [minimum-flow]}
rules:
  - id: peak-flow
    title: Peak flow as stated
    cite: Example Problem 2
    severity: error
    why: The duty pumps together must reach the peak.
    let:
      stated_flow: {value: sum(p.duty * p.rated.flow for p in pumps), label: stated flow of the duty pumps}
    require: stated_flow >= demand.peak
    examples:
      - {station: station.yaml, set: {pumps.P.duty: 3, pumps.P.rated.flow: 650 gpm}, expect: pass, value: 1950 gpm}
      - {station: station.yaml, set: {pumps.P.duty: 2, pumps.P.rated.flow: 650 gpm}, expect: fail, value: 1300 gpm}
