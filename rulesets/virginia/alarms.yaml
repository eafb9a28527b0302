rules:
  - id: class-1-alarms
    title: Class I alarm conditions
    cite: 9VAC25-790-420 B
    severity: error
    topic: alarms
    why: A fault that no one hears of becomes a spill.
    when: declared.reliability_class == "class_1"
    scope: reliability class I
    require: >-
      "audible" in declared.alarm_signals and "visual" in declared.alarm_signals and "power_failure"
      in declared.alarm_conditions and "pump_failure" in declared.alarm_conditions and
      "high_wet_well_level" in declared.alarm_conditions and "auxiliary_power_failure" in
      declared.alarm_conditions and (not dry_well or "high_dry_well_level" in
      declared.alarm_conditions)
    message: >-
      A local audible and visual alarm must cover the power supplies, auxiliary power, pump failure,
      and high level in each well.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {pumps.P.type: dry_pit}, expect: fail}
      - station: municipal-lift-station
        set: {declared.alarm_conditions: [power_failure, pump_failure, high_wet_well_level]}
        expect: fail

  - id: alarm-relay
    title: Class I alarm relay
    cite: 9VAC25-790-420 B
    severity: error
    topic: alarm-relay
    why: Most stations are unattended.
    when: declared.reliability_class == "class_1"
    scope: reliability class I
    require: >-
      declared.alarm_relay != "none" and declared.alarm_watched in ["continuously",
      "while_flow_arrives"]
    message: >-
      The alarm must be sent to a place that is staffed at all hours, or whenever flow arrives.
    examples:
      - {station: municipal-lift-station, set: {declared.alarm_watched: while_flow_arrives}, expect: pass}
      - {station: municipal-lift-station, set: {declared.alarm_relay: none}, expect: fail}
      - {station: municipal-lift-station, set: {declared.alarm_watched: part_time}, expect: fail}

  - id: alarm-display
    title: Class I alarm display
    cite: 9VAC25-790-420 B
    severity: error
    topic: alarm-display
    why: The crew needs to know which fault it faces.
    when: declared.reliability_class == "class_1"
    scope: reliability class I
    review: The local alarm tells each condition from the others.
    examples:
      - {station: municipal-lift-station, set: {attestations: ~}, expect: review}
      - {station: municipal-lift-station, expect: attested}

  - id: class-2-alarms
    title: Class II and III alarms
    cite: 9VAC25-790-420 C
    severity: error
    topic: alarms
    why: A fault that no one hears of becomes a spill.
    when: declared.reliability_class != "class_1"
    scope: reliability classes II and III
    require: >-
      "audible" in declared.alarm_signals and "visual" in declared.alarm_signals and
      "high_wet_well_level" in declared.alarm_conditions
    message: A local audible and visual alarm must cover high level in the wet well.
    examples:
      - {station: municipal-lift-station, set: {declared.reliability_class: class_2}, expect: pass}
      - {station: municipal-lift-station, set: {declared.reliability_class: class_3, declared.alarm_signals: none}, expect: fail}
      - {station: municipal-lift-station, expect: not_applicable}

  - id: sign
    title: Notification sign
    cite: 9VAC25-790-420 B, C
    severity: error
    topic: sign
    why: A passer-by is often the first to notice an alarm.
    review: A sign at the station says whom to notify.
    examples:
      - {station: municipal-lift-station, set: {attestations: ~}, expect: review}
      - {station: municipal-lift-station, expect: attested}

  - id: alarm-test
    title: Alarm test circuits
    cite: 9VAC25-790-420 B, D
    severity: error
    topic: alarm-test
    why: An alarm that is never tested may be dead when needed.
    require: declared.alarm_test
    message: The alarm has no test circuits.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.alarm_test: no}, expect: fail}

  - id: alarm-backup
    title: Alarm backup power
    cite: 9VAC25-790-420 D
    severity: error
    topic: alarm-backup
    why: An alarm on the failed supply cannot report the failure.
    severity_when:
      warning: declared.reliability_class == "class_1" and declared.dual_power_feeds
    require: declared.alarm_backup_power
    message: The alarm has no backup power.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.alarm_backup_power: no}, expect: fail, severity: error}
      - station: municipal-lift-station
        set: {declared.alarm_backup_power: no, declared.dual_power_feeds: yes}
        expect: fail
        severity: warning
