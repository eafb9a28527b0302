# The keys and short forms that the other stations cannot also hold.
format: 1
sump: {area: 12 m²}
pumps:
  - id: P1
    variable_speed: yes
    curve:
      file: curves.xlsx
      sheet: Head
      trim: 220 mm
      npshr_file: curves.xlsx
      npshr_sheet: Suction
      columns: {npshr_flow: A}
      units: {npshr_flow: m³/h}
discharge:
  level: 5 m
  siphon: yes
  main: [{roughness: 0.5 mm}]
