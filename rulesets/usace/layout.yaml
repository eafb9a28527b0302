rules:
  - id: bay-width
    title: Bay width
    cite: B-2.b(5)(b)
    severity: warning
    topic: bay-width
    why: A bay sized from the range of bells on offer suits whichever pump wins the bid.
    for_each: pump
    when: pump.type == "vertical" and not has(pump.formed_intake)
    scope: vertical pumps with an open bell
    params:
      min_bells: {value: 2, label: least width in bell diameters}
    let:
      for_offers:
        value: pump.layout_width
        label: width for the candidates
        assumed: The pump's own bell is not given, so it is taken to be one of the candidates'.
      required:
        value: max(pump.layout_width, min_bells * pump.inlet.diameter) if has(pump.inlet.diameter) else for_offers
        label: minimum width
        dimension: length
    require: pump.bay_width >= required
    adjust: [pump.bay_width]
    examples:
      - {name: 2.5 times the smallest bell, station: levee-vertical-revised, expect: pass, value: 10.00 ft, limit: 10.00 ft}
      - name: the largest is held to 1.2 times the mean
        station: levee-vertical-revised
        set: {pumps.P1.candidates.C.bell_diameter: 67 in}
        expect: fail
        limit: 11.00 ft
      - {name: the chosen bell is larger than any candidate's, station: levee-vertical-revised, set: {pumps.P1.inlet.diameter: 66 in}, expect: fail, limit: 11.00 ft}
      - {name: no pump is chosen yet, station: levee-vertical-revised, set: {pumps.P1.inlet.diameter: ~}, expect: pass, limit: 10.00 ft}
      - {name: no candidates, station: levee-vertical-revised, set: {pumps.P1.candidates: ~}, expect: fail, limit: 10.42 ft}
      - {station: formed-intake, expect: not_applicable}

  - id: bell-setting
    title: Bell and floor setting
    cite: B-2.b(5)(c)
    severity: warning
    topic: floor-clearance
    why: Too small a gap under the bell throttles the inflow, and too large a gap lets it swirl.
    for_each: pump
    when: pump.type == "vertical" and not has(pump.formed_intake)
    scope: vertical pumps with an open bell
    params:
      setting_ratio: {value: 0.5, label: setting in layout diameters}
    let:
      bell_drop: {value: pump.impeller.eye_level - pump.inlet.level, label: depth of the bell below the eye}
      clearance: {value: pump.inlet.level - sump.floor_level, label: floor clearance, symbol: C}
      target: {value: setting_ratio * pump.layout_diameter, dimension: length}
      least: {value: target * (1 - target_tolerance), label: target less tolerance}
      most: {value: target * (1 + target_tolerance), label: target plus tolerance}
    require: least <= clearance <= most and least <= bell_drop <= most
    adjust: [pump.inlet.level, sump.floor_level, pump.impeller.eye_level]
    examples:
      - {station: levee-vertical-revised, expect: pass, value: 2.500 ft}
      - {station: levee-vertical-revised, set: {sump.floor_level: 307 ft}, expect: fail, value: 1.500 ft, limit: 2.250 ft}
      - {station: levee-vertical-revised, set: {pumps.P1.impeller.eye_level: 312 ft}, expect: fail, value: 3.500 ft, limit: 2.750 ft}
      - {station: formed-intake, expect: not_applicable}

  - id: operating-floor
    title: Operating floor level
    cite: B-2.b(5)(d)
    severity: warning
    topic: flood-protection
    why: The floor has to suit the tallest pump on offer, and stay dry if the power fails during a flood.
    for_each: pump
    when: pump.type == "vertical"
    scope: vertical wet-pit pumps
    let:
      tallest_candidate: max(offer.bell_to_discharge for offer in pump.candidates)
      tallest_offered:
        value: tallest_candidate
        assumed: The pump's own height is not given, so it is taken to be one of the candidates'.
      tallest:
        value: >-
          (max(tallest_candidate, pump.bell_to_discharge) if has(pump.bell_to_discharge) else tallest_offered)
          if has(pump.candidates) else pump.bell_to_discharge
        label: greatest height from bell to discharge
      discharge_centre: {value: pump.inlet.level + tallest, label: discharge centreline of the tallest pump, dimension: level}
    require: building.operating_floor_level >= discharge_centre and building.operating_floor_level > site.flood_level
    adjust: [building.operating_floor_level]
    examples:
      - {station: levee-vertical-revised, expect: pass, value: 324.0 ft, limit: 322.5 ft}
      - {station: levee-vertical-revised, set: {pumps.P1.bell_to_discharge: 16 ft}, expect: fail, limit: 324.5 ft}
      - {station: formed-intake, set: {site.flood_level: 325 ft}, expect: fail, limit: 325.0 ft}
      - {station: formed-intake, set: {site.flood_level: ~}, expect: undetermined, missing: [site.flood_level]}
      - {station: levee-submersible, expect: not_applicable}

  - id: standard-layout
    title: Range of the standard layout
    cite: B-2.c(1)
    severity: warning
    topic: standard-layout
    why: The sump dimensions of Chart B-2 hold only for a few equal pumps of moderate size with straight inflow.
    when: any(p.type == "vertical" for p in pumps)
    scope: stations with vertical wet-pit pumps
    params:
      max_pumps: {value: 3, label: greatest number of pumps}
      max_capacity: {value: 200 cfs, label: greatest capacity of one pump}
      max_spread: {value: 5 %, label: greatest difference in capacity, assumed: The source asks for equal pumps and gives no tolerance.}
    let:
      largest: {value: max(p.max_flow for p in pumps), label: capacity of the largest pump, symbol: Q_max}
      spread: {value: 1 - min(p.max_flow for p in pumps) / largest, label: difference in pump capacity, dimension: percent}
    require: >-
      installed_count <= max_pumps and largest <= max_capacity and sump.approach.straight_inflow
      and (spread <= max_spread if count(pumps) > 1 else true)
    message: The standard layout does not cover this station, so its sump needs a special study.
    adjust: [pumps.*.duty]
    examples:
      - {station: levee-vertical-revised, expect: pass, value: 34112 gpm, limit: 89766 gpm}
      - {name: one group needs no tolerance, station: levee-vertical-revised, params: {max_spread: 0 %}, expect: pass, value: 34112 gpm}
      - {station: levee-vertical-revised, set: {pumps.P1.standby: 2}, expect: pass, value: 3.00, limit: 3.00}
      - {station: levee-vertical-revised, set: {pumps.P1.standby: 3}, expect: fail, value: 4}
      - {station: levee-vertical-revised, set: {pumps.P1.duty: 4}, expect: fail, value: 4}
      - {name: turning inflow, station: formed-intake, expect: fail}
      - name: unequal pumps
        station: &two
          service: flood_control
          sump: {approach: {straight_inflow: yes}}
          pumps: [{id: A, type: vertical, duty: 1, rated: {flow: 100 cfs}}, {id: B, type: vertical, duty: 1, rated: {flow: 80 cfs}}]
        expect: fail
        value: 20.0 %
        limit: 5.00 %
      - {station: *two, set: {pumps.B.rated.flow: 100 cfs}, expect: pass}
      - {station: *two, set: {pumps.A.rated.flow: 201 cfs, pumps.B.rated.flow: 201 cfs}, expect: fail, limit: 200.0 cfs}
      - {station: levee-submersible, expect: not_applicable}

  - id: approach-length
    title: Straight approach length
    cite: B-2.c(1)
    severity: warning
    topic: approach-length
    why: Flow needs a straight, symmetrical run to even out before it reaches the bays.
    when: any(p.type == "vertical" for p in pumps)
    scope: stations with vertical wet-pit pumps
    params:
      min_widths: {value: 5, label: least length in station widths}
    let:
      required: {value: min_widths * sump.width, label: minimum length, symbol: L_min}
    require: sump.approach.length >= required
    adjust: [sump.approach.length]
    examples:
      - {station: levee-vertical-revised, expect: pass, value: 60.0 ft, limit: 50.0 ft}
      - {station: levee-vertical-revised, set: {sump.approach.length: 45 ft}, expect: fail}
      - {station: levee-submersible, expect: not_applicable}

  - id: approach-slope
    title: Approach channel slope
    cite: B-2.c(1)
    severity: warning
    topic: floor-slope
    why: Flow separates from a steeper invert and carries eddies to the pumps.
    when: any(p.type == "vertical" for p in pumps)
    scope: stations with vertical wet-pit pumps
    params:
      max_slope: {value: 10°, label: greatest slope, symbol: α_max}
    require: sump.approach.slope <= max_slope
    adjust: [sump.approach.slope]
    examples:
      - {station: levee-vertical-revised, expect: pass, value: 5.0°, limit: 10.0°}
      - {station: levee-vertical-revised, set: {sump.approach.slope: 12°}, expect: fail}

  - id: gate-distance
    title: Distance from a narrowing gate
    cite: B-2.c(2)(i)
    severity: warning
    topic: gate-distance
    why: The jet from a narrow gate needs room to spread before it reaches a pump.
    for_each: pump
    when: pump.type == "vertical" and sump.approach.narrowing_gate
    scope: vertical pumps behind a closure gate that narrows the flow
    params:
      min_diameters: {value: 4, label: least distance in layout diameters}
    let:
      required: {value: min_diameters * pump.layout_diameter, label: minimum distance, dimension: length}
    require: sump.approach.gate_distance >= required
    adjust: [sump.approach.gate_distance]
    examples:
      - {station: levee-vertical-revised, set: {sump.approach.narrowing_gate: yes, sump.approach.gate_distance: 20 ft}, expect: pass, limit: 20.0 ft}
      - {station: levee-vertical-revised, set: {sump.approach.narrowing_gate: yes, sump.approach.gate_distance: 18 ft}, expect: fail}
      - {station: levee-vertical-revised, expect: not_applicable}

  - id: station-layout
    title: Station layout
    cite: B-2.c(2)(a)–(h), (j)–(m)
    severity: warning
    topic: station-layout
    why: A station that cannot be reached or serviced will not be ready when the flood comes.
    when: any(p.type == "vertical" for p in pumps)
    scope: stations with vertical wet-pit pumps
    review: Confirm each layout item on the drawings.
    items:
      laydown: (a) The overhead crane can set down one driver and strip one pump indoors.
      electrical-clearance: (b) Electrical equipment has its code clearances all round.
      pump-removal: (c) Each unit comes out with the other units and the electrical gear left in place.
      staff-rooms: (d) A staffed station has an office and a toilet.
      storage: (e) Spares and maintenance equipment have a place to be kept.
      service-entrance: (f) The electrical gear is placed to suit the incoming service.
      doors: (g) Doors for people and for equipment are where they are needed.
      straight-approach: (h) Water reaches the sump in a straight line.
      trash-access: (j) A truck can reach the trashrack platform to haul debris.
      truck-room: (k) A truck can stand where equipment is loaded.
      ditch-slope: (l) The ditch ahead of the trashrack keeps to a minimum slope.
      power-lines: (m) Overhead lines are clear of operating and maintenance work.
    examples:
      - {station: levee-vertical, expect: review}
      - station: levee-vertical
        set: &doors {attestations: [{rule: usace.station-layout, item: doors, by: Designer, date: 2026-03-02, reference: Sheet A-1}]}
        subject: items.doors
        expect: attested
      - {name: each item stands alone, station: levee-vertical, set: *doors, subject: items.storage, expect: review}
      - {station: levee-submersible, expect: not_applicable}
