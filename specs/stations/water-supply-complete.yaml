# CPHEEO Manual on Water Supply and Treatment Systems, Part A, Annexure 5.1: the whole vertical turbine design.
# It is entered as the source adopts it, slips included, so several checks fail.
# Values marked "assumed" are not the source's.
format: 1
name: Water supply station, 116 ML/day, complete design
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
  floor_level: 5.4 m             # derived: 1.60 m below the lowest water level
  levels: {stop: 7.0 m, normal: 9.0 m, maximum: 11.0 m}
  approach: {slope: 10°, flat_length: 3000 mm}

pumps:
  - id: VT
    type: vertical
    duty: 4
    standby: 2
    speed: 980 rpm
    stages: 2
    rated: {flow: 0.35 m³/s, head: 54.0 m, efficiency: 90 %}
    efficiency_basis: chart
    curve:                       # assumed: parabolas through the source's shut-off head and rated point
      - [flow (m³/s), head (m), efficiency (%)]
      - [0, 80.0, 0]
      - [0.10, 77.9, 44.1]
      - [0.20, 71.5, 73.5]
      - [0.28, 63.4, 86.4]
      - [0.35, 54.0, 90.0]
      - [0.40, 46.0, 88.2]
      - [0.44, 38.9, 84.0]
    shutoff_power: 150 kW        # assumed
    inlet:
      diameter: 600 mm
      level: 5.7 m               # derived: 1.30 m below the lowest water level
      k: 0.1
      mass: 150 kg
    impeller: {mass: 200 kg}     # the source weighs one impeller, at 141 kg, and rounds up
    bowl: {diameter: 600 mm}
    column:
      diameter: 400 mm
      length: 10 m
      loss: 0.25 m
      material: mild steel
      wall: 8 mm
      allowable_stress: 10 kgf/mm²
      joint_efficiency: 0.7
    shaft:
      diameter: 67 mm
      length: 10 m
      thread_depth: 5 mm
      corrosion_allowance: 4 mm
      material: SS 410
      yield_strength: 2820 kgf/cm²
      ultimate_strength: 4930 kgf/cm²
      thrust: 5000 kgf
      mass: 300 kg
      impeller_shaft_mass: 50 kg
      bearing_loss: 0.5 kW
    discharge_head:
      k: 0.5
      base_diameter: 1200 mm     # as 8.1 lays it out; 9.2 weighs it at 3.5 times the column
    estimating:
      speed_coefficient: 1.15
      impeller_to_eye_ratio: 1.55
      wear_ring_thickness: 6 mm
      thrust_factor: 80 %
      impeller_width_ratio: 0.33
      impeller_solid_fraction: 50 %
      head_base_ratio: 3.5
      head_height_ratio: 1.25
      head_solid_fraction: 25 %
      column_allowance: 20 %
      bowl_diameter_ratio: 1.15
      bowl_height_ratio: 1.25
      bowl_solid_fraction: 50 %
      metal_density: 7850 kg/m³
    base_mass: 500 kg
    rear_wall_distance: 450 mm
    spacing: 2100 mm
    motor:
      power: 250 kW
      voltage: 3.3 kV
      efficiency: 90 %
      power_factor: 0.85
      starter: direct_on_line
      environment: clean_dry     # assumed: the source's usual case indoors
      enclosure: ip23
      insulation_class: F
      class_b_rise: 80 K         # assumed: the source does not give the figure
      temperature_rise: 77.5 K   # assumed: that figure less the source's 2.5 K
      mass: 3000 kg
      breaker: {voltage: 3.6 kV, current: 400 A, breaking_capacity: 10 kA}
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

electrical:
  frequency: 50 Hz               # derived from the synchronous speeds
  supply: {voltage: 22 kV, design_voltage: 24 kV, fault_level: 500 MVA}
  transformer: {rating: 2000 kVA, duty: 1, standby: 1, impedance: 6.25 %, secondary_voltage: 3.3 kV}
  auxiliary_load: 0 kVA          # the source's check leaves out lighting, ventilation and the crane
  incoming_breaker: {voltage: 24 kV, current: 630 A, breaking_capacity: 12.5 kA}
  bus_breaker: {voltage: 3.6 kV, current: 630 A, breaking_capacity: 16 kA}

building:
  pump_floor_level: 12.0 m
  operating_floor_level: 14.25 m # derived, as are the next two, from the heights in 8.2
  corbel_level: 19.75 m
  roof_level: 21.75 m
crane: {kind: overhead, capacity: 7000 kg}
structure: {design_load: 22000 kgf}

stated:                          # the source's printed figures
  - {quantity: pumping_rate, value: 1.4 m³/s, reference: section 3.2}
  - {quantity: pumps.VT.column_velocity, value: 2.79 m/s, reference: section 2.2}
  - {quantity: design_head, value: 54.0 m, reference: section 3.8}
  - {quantity: atmospheric_head, value: 9.55 m, reference: section 4.2.3}
  - {quantity: vapor_head, value: 0.427 m, tolerance: 0.01 m, reference: section 4.2.3}   # tolerance assumed
  - {quantity: pumps.VT.bowl_head, value: 54.457 m, reference: section 5.0}
  - {quantity: pumps.VT.specific_speed_si, value: 48.61, reference: section 5.0}
  - {quantity: pumps.VT.bowl_power, value: 220.15 kW, reference: section 6.1}
  - {quantity: pumps.VT.thrust_bearing_loss, value: 1.08 kW, reference: section 6.1}
  - {quantity: pumps.VT.motor_power_needed, value: 243.90 kW, reference: section 6.1}
  - {quantity: pumps.VT.standard_motor, value: 250 kW, reference: section 6.1}
  - {quantity: pumps.VT.impeller_size, value: 0.518 m, reference: section 6.2}
  - {quantity: pumps.VT.hydraulic_thrust, value: 4125 kgf, reference: section 6.2}
  - {quantity: pumps.VT.axial_thrust, value: 4475 kgf, reference: section 6.2}
  - {quantity: pumps.VT.allowable_shaft_stress, value: 846 kgf/cm², reference: section 6.2}
  - {quantity: pumps.VT.least_root_diameter, value: 53 mm, reference: section 6.2}
  - {quantity: pumps.VT.column_pressure_wall, value: 3.45 mm, reference: section 6.3}
  - {quantity: transformer_rating_needed, value: 1412 kVA, reference: section 7.1}
  - {quantity: starting_overload, value: 47 %, reference: section 7.1}
  - {quantity: supply_fault_current_at_design_voltage, value: 12.03 kA, reference: section 7.2}
  - {quantity: pumps.VT.motor_current, value: 63.53 A, reference: section 7.3}
  - {quantity: bus_fault_level, value: 50.23 MVA, reference: section 7.3}
  - {quantity: pumps.VT.fault_current_at_design_voltage, value: 8.05 kA, reference: section 7.3}
  - {quantity: bus_current, value: 254.12 A, reference: section 7.4}
  - {quantity: pumps.VT.discharge_head_mass, value: 3776 kg, reference: section 9.2}
  - {quantity: pumps.VT.column_mass, value: 947.0 kg, reference: section 9.2}
  - {quantity: pumps.VT.bowl_mass, value: 370 kg, reference: section 9.2}
  - {quantity: pumps.VT.lift_mass, value: 5243 kg, reference: section 9.2}
  - {quantity: pumps.VT.crane_needed, value: 7000 kg, reference: section 9.2}
  - {quantity: pumps.VT.column_water_mass, value: 1260 kg, reference: section 10.1}
  - {quantity: pumps.VT.design_dynamic_load, value: 21532 kgf, reference: section 10.2}
