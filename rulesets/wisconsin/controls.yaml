rules:
  - id: level-sensor
    title: Level sensor type
    cite: NR 110.14(3)(i)1.
    severity: error
    topic: level-sensor
    why: The sensor must keep working in grease and rags.
    require: >-
      declared.level_sensor in ["bubbler", "encapsulated_float", "displacement", "ultrasonic",
      "pressure_transducer", "capacitance_probe"]
    message: The clause does not list this kind of level sensor.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.level_sensor: radar}, expect: fail}

  - id: level-sensor-position
    title: Level sensor position
    cite: NR 110.14(3)(i)2.
    severity: error
    topic: level-sensor-position
    why: Rough water gives false levels.
    review: The level sensor is clear of turbulence from the inflow and the pump suctions.
    examples:
      - {station: municipal-lift-station, set: {attestations: ~}, expect: review}
      - {station: municipal-lift-station, expect: attested}

  - id: alternation
    title: Pump alternation
    cite: NR 110.14(3)(i)3.
    severity: error
    topic: alternation
    why: A pump that never runs may not start when needed.
    when: installed_count >= 2
    scope: stations with several pumps
    require: declared.automatic_alternation
    message: Pumps of equivalent capacity must alternate automatically.
    review_when: >-
      not any(pump.installed >= 2 for pump in pumps) and not declared.automatic_alternation
    review: No two of the pumps are of equivalent capacity.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.automatic_alternation: no}, expect: fail}
      - {station: municipal-lift-station, set: {declared.automatic_alternation: no, pumps: [{id: A, duty: 1}, {id: B, duty: 1}]}, expect: review}
      - {station: municipal-lift-station, set: {pumps.P.standby: 0}, expect: not_applicable}

  - id: alarms
    title: Alarms
    cite: NR 110.14(3)(i)4.
    severity: error
    topic: alarms
    why: A fault that no one hears of becomes a spill.
    require: >-
      "audible" in declared.alarm_signals and "visual" in declared.alarm_signals and "power_failure"
      in declared.alarm_conditions and "pump_failure" in declared.alarm_conditions and
      "high_wet_well_level" in declared.alarm_conditions
    message: An audible and visual alarm must cover power failure, pump failure and high level.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.alarm_signals: [visual]}, expect: fail}
      - {station: municipal-lift-station, set: {declared.alarm_conditions: [pump_failure, high_wet_well_level]}, expect: fail}

  - id: further-alarms
    title: Further alarms
    cite: NR 110.14(3)(i)4.
    severity: warning
    topic: further-alarms
    why: Tampering and lesser faults also lead to spills.
    require: >-
      "intrusion" in declared.alarm_conditions and "other_malfunction" in declared.alarm_conditions
    message: The alarm should also cover intrusion and other malfunctions.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.alarm_conditions: [intrusion]}, expect: fail}
