format: 1
id: example-utility
title: Example Water Utility lift station standards
version: "2026.1"
source:
  publisher: Example Water Utility
  title: Example Utility Standards
  edition: "2026"
note: The utility is fictional, and its clauses and limits are invented.
when: service == "wastewater"
scope: wastewater stations
extends: [texas]

overrides:
  texas.duplex-velocity:
    params: {min_velocity: 3.5 ft/s}
    cite: "3.1"
    reason: The utility's sewage carries much grit.
    examples:
      - {station: municipal-lift-station, expect: pass, value: 4.2 ft/s, limit: 3.50 ft/s}
      - {station: municipal-lift-station, set: {discharge.main.force main.diameter: 6 in}, expect: fail, value: 3.39 ft/s}
  texas.fence-height:
    params: {min_height: 7 ft}
    cite: "2.4"
    reason: Most stations stand beside public paths.
    examples:
      - {station: municipal-lift-station, expect: pass, limit: 7.00 ft}
      - {station: municipal-lift-station, set: {declared.fence_height: 6.5 ft}, expect: fail}

inputs:
  bypass_connection:
    type: boolean
    description: The force main has a connection for a bypass pump.

rules:
  - id: wet-well-diameter
    title: Wet well diameter
    cite: "2.1"
    why: The utility's cleaning equipment needs the room.
    locked: true
    params: {min_diameter: 8 ft}
    require: sump.diameter >= min_diameter
    adjust: [sump.diameter]
    examples:
      - {station: municipal-lift-station, expect: pass, value: 8.00 ft, limit: 8.00 ft}
      - {station: lift-station, expect: fail, value: 6 ft}

  - id: bypass
    title: Bypass connection
    cite: "3.5"
    severity: warning
    why: A portable pump can then keep the station running during repairs.
    require: declared.bypass_connection
    message: The force main should have a connection for a bypass pump.
    examples:
      - {station: lift-station, set: {declared.bypass_connection: yes}, expect: pass}
      - {station: lift-station, set: {declared.bypass_connection: no}, expect: fail}
