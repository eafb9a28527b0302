rules:
  - id: stated-values
    title: Stated figure
    cite: Stated values
    severity: error
    topic: stated-values
    why: A figure in the memorandum that its own inputs do not give is a slip in one or the other.
    for_each: entry in stated
    params:
      default_share: {value: 1 %, label: tolerance on a stated figure, assumed: The entry gives none.}
      default_level_gap: {value: 0.05 ft, label: tolerance on a stated level, assumed: The entry gives none.}
      default_temperature_gap: {value: 0.5 K, label: tolerance on a stated temperature, assumed: The entry gives none.}
    let:
      share: {value: entry.own_share if has(entry.tolerance) else default_share, label: limit}
      level_gap: {value: entry.level_tolerance if has(entry.tolerance) else default_level_gap, label: limit}
      temperature_gap: {value: entry.temperature_tolerance if has(entry.tolerance) else default_temperature_gap, label: limit}
    require: >-
      entry.level_difference <= level_gap if entry.compared_as == "level"
      else (entry.temperature_difference <= temperature_gap if entry.compared_as == "temperature"
      else entry.difference <= share)
    show: [entry.figures]
    examples:
      - {station: water-supply, set: {stated: [{quantity: starting_overload, value: 47 %}]}, expect: pass, value: 0.125 %, limit: 1.00 %}
      - {station: water-supply, set: {stated: [{quantity: atmospheric_head, value: 9.55 m}]}, expect: fail, value: 7.0 %}
      - {station: water-supply, set: {stated: [{quantity: atmospheric_head, value: 9.55 m, tolerance: 0.7 m}]}, expect: pass}
      - {station: water-supply, set: {stated: [{quantity: lowest_tailwater, value: 59.1 m}]}, expect: fail, value: 0.100 m, limit: 0.0500 ft}
      - {station: water-supply, set: {stated: [{quantity: lowest_tailwater, value: 59.1 m, tolerance: 0.1 m}]}, expect: pass}
      - {station: water-supply, set: {stated: [{quantity: water_temperature, value: 30.5 °C}]}, expect: pass}
      - {station: water-supply, set: {stated: [{quantity: water_temperature, value: 30.505 °C}]}, expect: fail}
      - {station: water-supply, set: {stated: [{quantity: pumps.VT.axial_thrust, value: 4475 kgf}]}, expect: undetermined}
      - {station: water-supply, expect: not_applicable}
