rules:
  - id: all-weather-access
    title: All-weather road
    cite: 9VAC25-790-380 A
    severity: error
    topic: all-weather-access
    why: Stations most need a service truck during storms.
    require: declared.all_weather_access
    message: The station has no all-weather road.
    examples:
      - {station: municipal-lift-station, expect: pass}
      - {station: municipal-lift-station, set: {declared.all_weather_access: no}, expect: fail}

  - id: flood-protection
    title: Flood protection
    cite: 9VAC25-790-380 A
    severity: error
    topic: flood-protection
    why: Flooded equipment keeps a station out of service long after the water falls.
    let:
      flood_with_waves:
        value: declared.flood_level_100_year + declared.wave_allowance
        symbol: z_f
    require: declared.flood_protection_level > flood_with_waves
    adjust: [declared.flood_protection_level]
    examples:
      - {station: municipal-lift-station, expect: pass, value: 115.5 ft, limit: 113.0 ft}
      - {station: municipal-lift-station, set: {declared.flood_protection_level: 113 ft}, expect: fail}

  - id: flood-operation
    title: Operation in a flood
    cite: 9VAC25-790-380 A
    severity: error
    topic: flood-operation
    why: Inflow is greatest when the site is flooded.
    let:
      flood_with_waves:
        value: declared.flood_level_25_year + declared.wave_allowance
        symbol: z_f
    require: declared.flood_operable_level >= flood_with_waves
    adjust: [declared.flood_operable_level]
    examples:
      - {station: municipal-lift-station, expect: pass, value: 115.0 ft, limit: 111.5 ft}
      - {station: municipal-lift-station, set: {declared.flood_operable_level: 111 ft}, expect: fail}
