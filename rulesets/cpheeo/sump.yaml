definitions:
  open_bell:
    value: pump.type == "vertical" and not has(pump.formed_intake)
    label: vertical pump with an open bell

rules:
  - id: floor-clearance
    title: Floor clearance
    cite: 8.1(a)
    severity: warning
    topic: floor-clearance
    why: A bell too near the floor is throttled, and one too far from it lets the water swirl.
    for_each: pump
    when: open_bell
    scope: vertical pumps with an open bell
    params:
      target: {value: 0.5, label: target ratio}
      tolerance: {value: 10 %, label: tolerance on floor clearance, assumed: The source gives a target and no tolerance.}
    let:
      ratio: {value: (pump.inlet.level - sump.floor_level) / pump.inlet.diameter, label: floor clearance over bell diameter, symbol: C/D}
    require: target * (1 - tolerance) <= ratio <= target * (1 + tolerance)
    adjust: [sump.floor_level, pump.inlet.level]
    examples:
      - {station: water-supply, expect: pass, value: "0.500"}
      - {station: water-supply, set: {sump.floor_level: 5.55 m}, expect: fail, value: "0.250", limit: "0.4500"}
      - {station: water-supply, set: {sump.floor_level: 5.1 m}, expect: fail, value: "1.000", limit: "0.5500"}
      - {station: water-supply-centrifugal, expect: not_applicable}

  - id: submergence
    title: Submergence over the bell
    cite: 8.1(b)
    severity: error
    topic: vortex-submergence
    why: With too little water over the bell, vortices carry air into the pump.
    for_each: point
    when: open_bell
    scope: vertical pumps with an open bell
    params:
      froude_factor: {value: 2.3, label: Froude number factor}
    let:
      velocity: {value: point.design_flow / circle_area(pump.inlet.diameter), label: bell velocity, symbol: V}
      froude: {value: velocity / sqrt(g * pump.inlet.diameter), label: Froude number, symbol: F_D}
      submergence: {value: point.sump_level - pump.inlet.level, dimension: length, symbol: S}
      needed: {value: pump.inlet.diameter * (1 + froude_factor * froude), label: needed submergence, dimension: length, symbol: S_min}
    require: submergence >= needed and pump.max_flow > 0
    dimension: length
    adjust: [pump.inlet.level, sump.levels.stop, pump.inlet.diameter]
    examples:
      - {station: water-supply, expect: fail, value: 1.300 m, limit: 1.304 m}
      - {station: water-supply, set: {pumps.VT.inlet.level: 5.69 m}, expect: pass, value: 1.310 m}
      - {station: water-supply, set: {pumps.VT.rated: ~}, expect: undetermined}
      - {name: cannot lift, station: water-supply-complete, set: {discharge.level: 120 m}, expect: undetermined}

  - id: rear-wall
    title: Distance to the rear wall
    cite: 8.1(c), (d)
    severity: warning
    topic: rear-wall
    why: Open water behind the bell gives vortices room to form.
    for_each: pump
    when: open_bell
    scope: vertical pumps with an open bell
    params:
      max_ratio: {value: 0.75, label: greatest distance in bell diameters}
    let:
      farthest: {value: max_ratio * pump.inlet.diameter, label: limit, dimension: diameter, symbol: B_max}
    require: pump.rear_wall_distance <= farthest
    message: A false wall can bring the distance down.
    adjust: [pump.rear_wall_distance]
    examples:
      - {station: water-supply, expect: pass, value: 450 mm, limit: 450 mm}
      - {station: water-supply, set: {pumps.VT.rear_wall_distance: 1200 mm}, expect: fail}

  - id: pump-spacing
    title: Pump spacing
    cite: 8.1(e)
    severity: warning
    topic: pump-spacing
    why: Close bells disturb each other's flow, and close heads leave no room to work.
    for_each: pump
    when: pump.type == "vertical" and installed_count > 1
    scope: vertical pumps that have a neighbour
    params:
      min_ratio: {value: 2.5, label: least spacing in bell diameters}
      clearance: {value: 900 mm, label: clearance between heads}
    let:
      for_bells: {value: min_ratio * pump.inlet.diameter, label: spacing for the bells, dimension: diameter}
      for_heads: {value: pump.discharge_head_base + clearance, label: spacing for the discharge heads, dimension: diameter}
    require: pump.spacing >= for_bells and pump.spacing >= for_heads
    adjust: [pump.spacing]
    examples:
      - {station: water-supply-complete, expect: pass, value: 2100 mm, limit: 2100 mm}
      - {station: water-supply-complete, set: {pumps.VT.discharge_head.base_diameter: ~}, expect: fail, limit: 2300 mm}
      - {station: water-supply, set: {pumps.VT.spacing: 1400 mm, pumps.VT.duty: 1, pumps.VT.standby: 1}, expect: fail, limit: 1500 mm}
      - {station: water-supply, expect: undetermined, missing: [pumps.VT.discharge_head.base_diameter]}
      - {station: water-supply, set: {pumps.VT.duty: 1, pumps.VT.standby: 0}, expect: not_applicable}

  - id: floor-slope
    title: Floor slope
    cite: 8.1(f)
    severity: warning
    topic: floor-slope
    why: Flow breaks away from a steep floor and reaches the pumps in eddies.
    when: any(p.type == "vertical" for p in pumps)
    scope: stations with vertical pumps
    params:
      max_slope: {value: 10 °, label: steepest slope}
    require: sump.approach.slope <= max_slope
    adjust: [sump.approach.slope]
    examples:
      - {station: water-supply-complete, expect: pass, value: 10.0°, limit: 10.0°}
      - {station: water-supply-complete, set: {sump.approach.slope: 15°}, expect: fail}
      - {station: water-supply-centrifugal, expect: not_applicable}

  - id: flat-approach
    title: Flat floor ahead of the pump
    cite: 8.1(f), (g)
    severity: warning
    topic: flat-approach
    why: The flow needs a level run in which to even out after the slope.
    for_each: pump
    when: open_bell
    scope: vertical pumps with an open bell
    params:
      min_ratio: {value: 5, label: least length in bell diameters}
    let:
      needed: {value: min_ratio * pump.inlet.diameter, label: needed length, dimension: length}
    require: sump.approach.flat_length >= needed
    adjust: [sump.approach.flat_length]
    examples:
      - {station: water-supply-complete, expect: pass, value: 3.00 m, limit: 3.00 m}
      - {station: water-supply-complete, set: {sump.approach.flat_length: 2.5 m}, expect: fail}

  - id: dividing-walls
    title: Dividing walls and false wall
    cite: 8.1(d), (h)
    severity: warning
    topic: dividing-walls
    why: Walls between the bells keep one pump's draw from disturbing the next.
    when: installed_count > 1 and any(p.type == "vertical" for p in pumps)
    scope: stations with vertical pumps side by side
    review: >-
      Confirm that walls with rounded ends divide the pumps, starting level with the front of the bells
      and rising to 1,000 mm over the lowest water level; that each leaves a rear gap of 150 to 200 mm,
      open to that level at least; and that any false wall rises to 1,000 mm over the top water level.
    examples:
      - {station: water-supply, set: {pumps.VT.duty: 1, pumps.VT.standby: 1}, expect: review}
      - station: water-supply
        set: {attestations: [{rule: cpheeo.dividing-walls, by: Design office, date: 2026-01-15, reference: Drawing C-4}]}
        expect: attested
      - {station: water-supply, set: {pumps.VT.duty: 1, pumps.VT.standby: 0}, expect: not_applicable}
