# Ludwigson, Vertical Pump Selection (SunCam), example problems 3 to 5, carried through to a full design.
# The course gives the flows, levels, pipework and speed range. All else is assumed, and the curve is
# illustrative: it is no manufacturer's, and was drawn to meet the course's two design points.
format: 1
name: Irrigation transfer station, completed
service: irrigation
units: US
rulesets: [suncam]

site:
  atmospheric_head: 33.5 ft      # assumed, as in the course's Table 6
fluid:
  vapor_head: 1.0 ft             # assumed, as in Table 6
operation:
  cycles_on_storage: no          # the speed control holds the level
demand:
  minimum: 500 gpm
  average: 1200 gpm              # assumed
  peak: 2000 gpm

sump:
  floor_level: 0.0 ft            # assumed
  levels:
    stop: 4.0 ft

pumps:
  - id: P
    type: vertical
    duty: 2
    standby: 1
    impeller:
      kind: axial_flow
      eye_level: 1.5 ft          # assumed
    inlet:
      diameter: 10.5 in          # assumed
      level: 0.35 ft             # assumed
    spacing: 36 in               # assumed
    rear_wall_distance: 9 in     # assumed
    side_wall_distance: 18 in    # assumed
    solids_passage: 3 in         # assumed
    suction_opening: 8 in        # assumed
    discharge_opening: 10 in     # assumed
    rated:
      flow: 1000 gpm
      head: 56.8 ft
    variable_speed:
      minimum: 63 %
    allowable_range:             # assumed
      min_flow: 600 gpm
      max_flow: 1500 gpm
    motor:                       # assumed
      power: 25 hp
      efficiency: 92 %
      sizing_factor: 1.15
    curve:                       # assumed
      - [flow (gpm), head (ft), efficiency (%), npshr (ft)]
      - [0, 72.0, 0, ~]
      - [400, 66.0, 40, 8.0]
      - [600, 63.0, 55, 8.5]
      - [800, 60.0, 68, 9.5]
      - [1000, 56.8, 78, 11.0]
      - [1250, 49.8, 82, 14.0]
      - [1400, 43.5, 79, 16.5]
      - [1600, 32.0, 67, 21.0]
    branch:
      - name: pump branch
        length: 30 ft
        diameter: 10 in
        hazen_williams_c: 140
        fittings:
          - {name: check valve, k: 3.0}
          - {name: butterfly valve, k: 0.5}
          - {name: 90° elbow, k: 0.3}
          - {name: expansion, k: 0.15}

discharge:
  level: 25.0 ft                 # as the solution has it; the problem statement says 12.0
  main:
    - name: pipeline
      length: 4000 ft
      diameter: 12 in
      hazen_williams_c: 140
      fittings:
        - {name: tee through run, k: 0.6}
        - {name: tee through branch, k: 1.8}
        - {name: butterfly valve, k: 0.5, count: 2}
        - {name: 90° elbow, k: 0.3, count: 2}
        - {name: outlet, k: 1.0}
