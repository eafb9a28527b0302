rules:
  - id: siphon-recovery
    title: Siphon recovery
    cite: B-2.a(5)
    severity: error
    topic: siphon-recovery
    why: Above this height the water at the crest can vaporize and the siphon loses its prime.
    any_station: true
    when: has(discharge.siphon)
    scope: stations with a siphon
    params:
      max_recovery: {value: 28 ft, label: greatest recovery, symbol: H_max}
    let:
      recovery: {value: discharge.siphon.crest_level - lowest_tailwater, symbol: H_r}
    require: recovery <= max_recovery
    adjust: [discharge.siphon.seal_level]
    examples:
      - {station: levee-vertical, expect: fail, value: 30 ft}
      - {station: levee-vertical, set: {discharge.siphon.seal_level: 317 ft}, expect: pass, value: 27 ft}
      - {name: at the limit, station: levee-vertical, set: {discharge.siphon.seal_level: 316 ft}, expect: pass, value: 28.000 ft, limit: 28.000 ft}
      - {station: levee-vertical, set: {discharge.siphon.crest_level: ~}, expect: undetermined, missing: [discharge.siphon.crest_level]}
      - {station: levee-submersible, expect: not_applicable}
