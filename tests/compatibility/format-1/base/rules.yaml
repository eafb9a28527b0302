format: 1
rules:
  - id: stop-depth
    title: Depth at the stop level
    cite: "4.20"
    reports: An older standard
    severity: error
    topic: depth
    why: A shallow well lets air in.
    note: Measured at the lowest point.
    locked: true
    any_station: true
    when: service in sewage
    scope: sewage stations
    params:
      min_depth: {value: 3 ft, label: least depth, symbol: d_min, assumed: Invented., stricter: higher}
    require: depth >= min_depth
    dimension: length
    show: [sump.diameter]
    adjust: [sump.floor_level]
    examples:
      - {station: ../submittal.yaml, expect: pass, value: 3.5 ft}
      - name: A deeper limit
        station: {service: stormwater, sump: {floor_level: 0 ft, levels: {stop: 4 ft}}}
        params: {min_depth: 5 ft}
        subject: station
        expect: fail
        value: 4 ft
        limit: 5 ft
        severity: error
      - station: lift-station
        set: {sump.floor_level: ~}
        expect: undetermined
        missing: [sump.floor_level]
  - id: size
    title: Size of the well
    cite: "4.21"
    params:
      least:
        bands:
          - {from: 0 gpm, value: 4 ft}
          - {above: 100 gpm, value: 5 ft}
      unset: {dimension: length}
    let: {wanted: "lookup(least, demand.peak)"}
    require: sump.diameter >= wanted
    review: A large well needs a structural check.
    review_when: sump.diameter > 20 ft
  - id: friction
    title: Friction coefficient
    cite: "5.1"
    for_each: pipe in discharge.main
    severity_when: {warning: pipe.length < 1000 ft}
    params: {max_c: {table: {pvc: 120, steel: 100}}}
    require: pipe.hazen_williams_c.aged <= lookup(max_c, pipe.material)
  - {id: gate, title: Gate width, cite: "6.1", require: declared.gate_width >= 12 ft}
  - id: barrier
    title: Barrier
    cite: "6.2"
    require: >-
      declared.locked and declared.barrier == "fence" and "visual" in declared.signals
      and declared.strands * declared.factor == 4.5
    message: The site is not secure.
  - id: site
    title: Site
    cite: "6.3"
    review: Confirm each item.
    items: {lighting: The site is lit., drainage: The site drains.}
  - {id: lifting, title: Lifting, cite: "6.4", for_each: pump, review: The pump can be lifted.}
  - {id: sign, title: Sign, cite: "6.5", review: There is a sign.}
  - {id: paint, title: Paint, cite: "6.6", review: The pipes are painted.}
