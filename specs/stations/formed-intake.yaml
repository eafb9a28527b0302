# A formed suction intake after USACE EM 1110-2-3105, B-4, which gives no sample problem.
# The levels, required flows and discharge pipe are those of sample problem B-2, with its weir.
# Its approach is outside the standard layout, which draws two warnings and is why it has the intake.
# Values marked "assumed" are not in the source. The pump is illustrative: it is no maker's product.
format: 1
name: Levee station, formed suction intake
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
  floor_level: 306.0 ft          # assumed
  levels:
    stop: 314.0 ft
    start: 314.0 ft
  approach:                      # assumed: the ditch turns just ahead of the station
    length: 20 ft
    straight_inflow: no
    adverse_flow: yes
    slope: 5°
    narrowing_gate: no

pumps:                           # all assumed, but for the branch
  - id: P1
    type: vertical
    duty: 1
    speed: 582 rpm
    impeller:
      kind: mixed_flow
      diameter: 30 in
      full_diameter: 31 in
      eye_level: 310.0 ft
    formed_intake:
      throat_diameter: 25.5 in   # 0.85 of the impeller
    inlet:
      level: 309.0 ft            # the flange at the throat
    discharge_opening: 36 in
    bell_to_discharge: 13 ft
    motor:
      kind: induction
      poles: 12
      power: 300 hp
    curve:
      - [flow (gpm), head (ft), power (hp), npshr (ft)]
      - [20000, 43.0, 272, 22.0]
      - [24000, 38.0, 270, 21.0]
      - [28000, 31.5, 258, 22.0]
      - [32000, 22.0, 228, 25.5]
      - [36000, 8.0, 170, 32.0]
      - [37000, 3.5, 150, 34.0]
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
    seal_level: 316.0 ft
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
