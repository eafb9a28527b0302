format: 1
id: city
title: Invented amendments
source: {title: City Standards, edition: "2026"}
extends:
  - base
  - {ruleset: jensen, rules: [level-order], when: service == "stormwater", scope: stormwater}
overrides:
  base.stop-depth:
    params: {min_depth: 4 ft}
    cite: 7.10
    reason: City wells collect more grit.
    examples:
      - {station: submittal.yaml, expect: fail, limit: 4 ft}
  base.gate: {severity: warning, cite: "7.2", reason: Lots are narrow.}
  base.sign: {when: installed_count > 2, scope: large stations, cite: "7.3", reason: Small ones are hidden.}
  base.paint: {disabled: true, reason: The city paints them.}
