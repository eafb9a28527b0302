# USACE EM 1110-2-3105, Appendix B, sample problem B-2, with the outlet weir that it adds.
# The pump still falls short in the design flood: the source does not scale the model's heads.
# The source gives NPSHR only as a figure, so it is left out here.
# Values marked "assumed" are not in the source.
format: 1
name: Levee station, vertical wet-pit pump, with outlet weir
service: flood_control
units: US
rulesets: [usace]

site:
  atmospheric_head: 33.9 ft
  protection_level: 341.0 ft
  flood_level: 321.0 ft          # assumed
fluid:
  temperature: 80 °F
  vapor_head: 1.2 ft
operation:
  annual_hours: 350 h            # assumed; the source says over 300

sump:
  width: 10 ft                   # assumed
  floor_level: 306.0 ft          # assumed: the layout diameter, 5 ft, below the impeller eye
  levels:
    stop: 314.0 ft
    start: 314.0 ft              # the lowest level at which a pump starts
  approach:                      # all assumed
    length: 60 ft
    slope: 5°
    straight_inflow: yes
    adverse_flow: no
    narrowing_gate: no

pumps:
  - id: P1
    type: vertical
    duty: 1                      # the source sizes one pump, with its own discharge pipe
    speed: 582 rpm
    impeller:
      kind: mixed_flow
      diameter: 27.7 in
      full_diameter: 27.7 in     # the model is scaled, not trimmed
      eye_level: 311.0 ft
    inlet:                       # assumed
      diameter: 50 in
      level: 308.5 ft
    discharge_opening: 36 in     # assumed
    bay_width: 10 ft             # assumed
    candidates:                  # all assumed
      - {name: A, bell_diameter: 48 in, bell_to_discharge: 12 ft}
      - {name: B, bell_diameter: 50 in, bell_to_discharge: 14 ft}
      - {name: C, bell_diameter: 54 in, bell_to_discharge: 13 ft}
    motor:
      kind: induction
      poles: 12
    curve:
      - [flow (gpm), head (ft), power (hp)]
      - [7000, 38.8, 75]
      - [8000, 33.2, 73]
      - [9000, 26.9, 70]
      - [10000, 19.0, 60]
      - [11000, 7.2, 45]
    curve_basis:                 # the curve above is the test of model MF-1
      scaling: model
      speed: 1090.4 rpm
      impeller_diameter: 15.33 in
    branch:
      - name: rising leg
        length: 175 ft
        diameter: 35.25 in
        wall: 0.375 in
        roughness: 0.00005 ft    # assumed; reproduces the friction column of Table B-1
        fittings:
          - {name: pump column and elbow, k: 0.4}
          - {name: bends, k: 0.8}
      - name: falling leg
        length: 75 ft
        diameter: 35.25 in
        wall: 0.375 in
        roughness: 0.00005 ft
        fittings:
          - {name: bends, k: 0.4}
          - {name: exit, k: 1.0}

discharge:
  siphon:
    crest_level: 344.0 ft        # top of the pipe at its highest point
    crest_after: rising leg
    seal_level: 316.0 ft         # the weir or upturned lip
    extra_bends: no              # assumed

conditions:
  - name: design flood
    sump_level: 317.0 ft
    discharge_level: 339.0 ft
    flow: 29,000 gpm
  - name: low river
    sump_level: 314.0 ft
    discharge_level: 314.0 ft
    flow: 34,000 gpm

electrical:
  frequency: 60 Hz

building:
  operating_floor_level: 324.0 ft   # assumed
