format: 1
id: surge
title: Water hammer screen
version: "1.0"
source:
  title: pumprules-surge README
  edition: "1.0"
partial: true
coverage: It screens for a sudden stop by Joukowsky's formula, and is no transient analysis.

inputs:
  lowest_main_level:
    type: quantity
    dimension: level
    label: lowest level of the main
    description: Centre of the force main at its lowest point, where the pressure is greatest.

rules:
  - id: pressure
    title: Pressure with water hammer
    cite: Method
    why: Water hammer can burst a main that carries its working pressure with ease.
    for_each: pipe in force_main
    let:
      working_pressure:
        value: water_density * g * (highest_grade_level - declared.lowest_main_level)
        dimension: pressure
        symbol: p_w
      peak_pressure: {value: working_pressure + pipe.joukowsky_rise, symbol: p_max}
    # The rise alone can fail a pipe before the main's lowest level is known.
    require: peak_pressure <= pipe.pressure_rating and pipe.joukowsky_rise <= pipe.pressure_rating
    adjust: [pipe.pressure_rating, pipe.diameter]
    examples:
      - {station: municipal-lift-station, set: {declared.lowest_main_level: 98 ft}, expect: pass, value: 120 psi, limit: 165 psi}
      - station: municipal-lift-station
        set: {declared.lowest_main_level: 98 ft, discharge.main.force main.pressure_rating: 110 psi}
        expect: fail
      - {station: municipal-lift-station, set: {discharge.main.force main.pressure_rating: 90 psi}, expect: fail, value: 97 psi}
      - {station: municipal-lift-station, expect: undetermined, missing: [declared.lowest_main_level]}
      - {station: municipal-lift-station, set: {discharge.main.force main.material: clay}, expect: undetermined}
