# CPHEEO Manual on Water Supply and Treatment Systems, Part A, Annexure 5.1, section 4.2: the horizontal
# centrifugal alternative. The source rejects it, since its floor is below ground, and sizes no motor,
# switchgear or crane for it. Values marked "assumed" are not the source's.
format: 1
name: Water supply station, 116 ML/day, centrifugal alternative
service: potable_water
units: SI
rulesets: [cpheeo]

site:
  altitude: 1250 m               # above sea level; the levels below are on a local datum
  ground_level: 8.25 m
  flood_level: 10.5 m
  ambient_temperature: 40 °C
fluid:
  temperature: 30 °C
operation:
  daily_hours: 23 h
demand:
  daily: 116 ML/day

sump:
  levels: {stop: 7.0 m, normal: 9.0 m, maximum: 11.0 m}

pumps:
  - id: HSC
    type: dry_pit
    duty: 4
    standby: 2
    speed: 1480 rpm
    stages: 1
    rated: {flow: 0.35 m³/s, head: 54.3 m}
    impeller:
      double_suction: yes
      eye_level: 5.95 m          # derived: 0.95 m above the floor, as in 4.2.3
    inlet: {diameter: 700 mm}
    suction_opening: 500 mm
    estimating:
      speed_coefficient: 1.03
      volute_diameter_ratio: 2.25
      mounting_height: 500 mm
      volute_margin: 200 mm
    suction:
      - name: suction pipe
        length: 0 m              # assumed: the source counts its friction with the reducer
        diameter: 600 mm
        hazen_williams_c: 110    # assumed, as for the delivery pipe
        fittings:
          - {name: bell mouth, k: 0.1, diameter: 700 mm}
          - {name: 90° bend, k: 0.5}
          - {name: butterfly valve, k: 0.4}
          - {name: piping and reducer, k: 1.235, diameter: 500 mm}   # derived from the source's 0.20 m
    branch:
      - name: delivery pipe
        length: 1 m
        diameter: 500 mm
        hazen_williams_c: 110
        fittings:
          - {name: enlarger, k: 0.4, diameter: 400 mm}   # K applies to the velocity in this bore
          - {name: air valve tee, k: 0.3}
          - {name: non-return valve, k: 2.5}
          - {name: dismantling joint, k: 0.3}
          - {name: butterfly valve, k: 0.4}
          - {name: knife gate valve, k: 0.3}
          - {name: tee at manifold, k: 0.8}

discharge:
  level: 59.0 m
  main:
    - name: manifold
      length: 14 m
      diameter: 1200 mm
      hazen_williams_c: 110
      fittings:
        - {name: 90° bend, k: 0.75}
        - {name: non-return valve, k: 2.5}
        - {name: dismantling joint, k: 0.3}
        - {name: butterfly valve, k: 0.4}
        - {name: flowmeter, k: 0.1}
    - name: rising main
      length: 2575 m
      diameter: 1200 mm
      hazen_williams_c: 140
      minor_loss_allowance: 10 %

building:
  pump_floor_level: 5.0 m

stated:                          # the source's printed figures
  - {quantity: design_head, value: 54.3 m, reference: section 3.9}
  - {quantity: pumps.HSC.specific_speed_us, value: 2271, reference: section 4.2.1}
  - {quantity: pumps.HSC.impeller_size, value: 433 mm, reference: section 4.2.1}
  - {quantity: pumps.HSC.volute_size, value: 975 mm, reference: section 4.2.1}
  - {quantity: pumps.HSC.npsha_needed, value: 6.92 m, reference: section 4.2.3}
  - {quantity: atmospheric_head, value: 9.55 m, reference: section 4.2.3}
  - {quantity: pumps.HSC.allowed_suction_lift, value: 1.74 m, reference: section 4.2.3}
