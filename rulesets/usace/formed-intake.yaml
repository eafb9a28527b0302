rules:
  - id: formed-intake
    title: Formed intake for adverse flow
    cite: B-4.a
    severity: warning
    topic: formed-intake
    why: A formed intake straightens flow that would reach an open bell unevenly.
    note: A formed intake adds K = 0.15 to the suction losses (B-4.b), taken here at its throat.
    for_each: pump
    when: pump.type == "vertical" and (has(pump.formed_intake) or sump.approach.adverse_flow)
    scope: vertical pumps with adverse approach flow
    require: has(pump.formed_intake)
    message: The approach flow is adverse, and the pump has no formed suction intake.
    examples:
      - {station: formed-intake, expect: pass}
      - {station: levee-vertical, set: {sump.approach.adverse_flow: yes}, expect: fail}
      - {station: levee-vertical, expect: undetermined, missing: [sump.approach.adverse_flow]}
      - {station: levee-vertical-revised, expect: not_applicable}

  - id: formed-intake-throat
    title: Formed intake throat
    cite: B-4.b
    severity: info
    topic: formed-intake-throat
    why: Every other dimension of the intake is a multiple of its throat.
    for_each: pump
    when: pump.type == "vertical" and has(pump.formed_intake) and pump.impeller.kind in ["axial_flow", "mixed_flow"]
    scope: vertical axial-flow and mixed-flow pumps with a formed intake
    params:
      throat_ratio: {table: {axial_flow: 1.0, mixed_flow: 0.85}, label: throat in impeller diameters}
    let:
      target: {value: "lookup(throat_ratio, pump.impeller.kind) * pump.impeller.diameter", dimension: diameter}
      least: {value: target * (1 - target_tolerance), label: target less tolerance, dimension: diameter}
      most: {value: target * (1 + target_tolerance), label: target plus tolerance, dimension: diameter}
    require: least <= pump.formed_intake.throat_diameter <= most
    adjust: [pump.formed_intake.throat_diameter]
    examples:
      - {station: formed-intake, expect: pass, value: 25.50 in}
      - {station: formed-intake, set: {pumps.P1.formed_intake.throat_diameter: 30 in}, expect: fail, limit: 28.05 in}
      - {station: formed-intake, set: {pumps.P1.impeller.kind: axial_flow}, expect: fail, limit: 27.00 in}
      - {station: levee-vertical, expect: not_applicable}

  - id: formed-intake-layout
    title: Formed intake proportions
    cite: B-4.a–c, Figure B-12
    severity: warning
    topic: formed-intake-layout
    why: The intake takes the place of the bell and its bay, so its own shape decides the flow to the impeller.
    note: The figure is not built in.
    for_each: pump
    when: pump.type == "vertical" and has(pump.formed_intake)
    scope: vertical pumps with a formed intake
    review: >-
      Confirm that the intake has the proportions of Figure B-12, suits enough bidders' pumps, will not
      clog or silt up while idle, and is cast with the sump.
    show: [pump.formed_intake.throat_diameter]
    examples:
      - {station: formed-intake, expect: review}
      - station: formed-intake
        set: {attestations: [{rule: usace.formed-intake-layout, by: Designer, date: 2026-03-02, reference: Sheet S-3}]}
        expect: attested

  - id: formed-intake-dynamics
    title: Connection to a formed intake
    cite: B-4.c
    severity: warning
    topic: formed-intake-dynamics
    why: Fixing the foot of a suspended pump changes its critical speeds.
    for_each: pump
    when: pump.type == "vertical" and has(pump.formed_intake)
    scope: vertical pumps with a formed intake
    review: Confirm that the manufacturer chose the connection from an analysis of the unit's critical speeds.
    examples:
      - {station: formed-intake, expect: review}
      - station: formed-intake
        set: {attestations: [{rule: usace.formed-intake-dynamics, by: Designer, date: 2026-03-02, reference: Section 6}]}
        expect: attested
      - {station: levee-vertical, expect: not_applicable}
