# Every field, with invented values. It is no design.
format: 1
id: '010'
name: Every field
project: some project
revision: some revision
service: industrial
units: US
rulesets:
- usace
- jensen
assumptions:
- An invented remark.
site:
  altitude: 314 ft
  atmospheric_head: 29.93 ft
  ground_level: 312.4 ft
  flood_level: 311.6 ft
  protection_level: 310.9 ft
  ambient_temperature: 68 °F
fluid:
  temperature: 68 °F
  vapor_head: 29.48 ft
  kinematic_viscosity: 0.98 cSt
  specific_gravity: 1.466
operation:
  annual_hours: 23.4 h
  daily_hours: 23.34 h
  cycles_on_storage: true
demand:
  minimum: 485 gpm
  average: 483.8 gpm
  peak: 482.5 gpm
  daily: 481.2 gpm
  pressure_range: 48 psi
sump:
  length: 28.65 ft
  width: 28.57 ft
  floor_level: 297.5 ft
  inlet_invert_level: 296.7 ft
  levels:
    stop: 295.9 ft
    start: 295.2 ft
    lag_start: 294.4 ft
    alarm: 293.6 ft
    normal: 292.8 ft
    maximum: 292 ft
    lowest_sustained: 291.2 ft
  approach:
    length: 27.75 ft
    slope: 9.225°
    flat_length: 27.6 ft
    straight_inflow: true
    adverse_flow: true
    narrowing_gate: true
    gate_distance: 27.52 ft
  hatch:
    length: 27.45 ft
    width: 27.38 ft
pumps:
- id: P1
  type: suction_lift
  manufacturer: some manufacturer
  model: some model
  duty: 2
  standby: 2
  grinder: true
  vacuum_priming: true
  self_priming: true
  speed: 1592 rpm
  stages: 2
  rated:
    flow: 453.8 gpm
    head: 27.15 ft
    bowl_head: 33 ft
    npshr: 27 ft
    efficiency: 80.77 %
    power: 13.43 hp
  curve_basis:
    scaling: model
    speed: 1562 rpm
    impeller_diameter: 10.68 in
    stages: 2
  curve_interpolation: linear
  shutoff_head: 26.62 ft
  shutoff_power: 13.28 hp
  best_efficiency_flow: 441.3 gpm
  efficiency_basis: tested
  npshr_datum: inlet
  npshr_basis: npsh3
  npsh3_margin: 26.4 ft
  allowable_range:
    min_flow: 150 gpm
    max_flow: 380 gpm
  limits:
    min_cycle_time: 8.725 min
    min_run_time: 8.7 min
    min_clearance: 10.41 in
  motor:
    power: 12.97 hp
    kind: synchronous
    poles: 2
    voltage: 414 V
    efficiency: 77.4 %
    power_factor: 0.6431
    starter: other
    starting_multiple: 1.282
    service_factor: 1.279
    sizing_factor: 1.275
    enclosure: tenv
    environment: splashing
    insulation_class: h
    temperature_rise: 4.237 °C
    class_b_rise: 4.225 °C
    mass: 421.2 lb
    breaker:
      voltage: 403.2 V
      current: 83.75 A
      breaking_capacity: 20.88 kA
  variable_speed:
    minimum: 74.92 %
    min_flow: 415 gpm
    efficiency: 74.47 %
  speed_reducer:
    kind: belt
    ratio: 1.237
    efficiency: 74.03 %
  impeller:
    kind: axial_flow
    diameter: 9.84 in
    full_diameter: 9.81 in
    eye_diameter: 9.78 in
    eye_level: 255.1 ft
    double_suction: true
    non_clog: true
    mass: 405 lb
  inlet:
    diameter: 9.69 in
    level: 252.8 ft
    min_submergence: 24.07 ft
    k: 1.2
    mass: 398.8 lb
  formed_intake:
    throat_diameter: 9.54 in
  volute:
    diameter: 9.51 in
    top_level: 248.1 ft
  bowl:
    diameter: 9.45 in
    height: 23.55 ft
    mass: 391.2 lb
  column:
    diameter: 9.36 in
    length: 23.32 ft
    loss: 23.25 ft
    wall: 9.27 in
    material: steel
    allowable_stress: 27.72 ksi
    joint_efficiency: 69.08 %
    corrosion_allowance: 9.18 in
    mass: 381.2 lb
  shaft:
    diameter: 9.12 in
    length: 30 ft
    thread_depth: 11.97 in
    corrosion_allowance: 11.94 in
    material: steel
    yield_strength: 35.73 ksi
    ultimate_strength: 35.64 ksi
    thrust: 1975 lbf
    mass: 492.5 lb
    impeller_shaft_mass: 491.2 lb
    bearing_loss: 14.7 hp
    thrust_bearing_loss: 14.66 hp
  discharge_head:
    k: 1.462
    loss: 29.18 ft
    base_diameter: 11.64 in
    height: 29.03 ft
    mass: 482.5 lb
  estimating:
    speed_coefficient: 1.444
    impeller_to_eye_ratio: 1.44
    wear_ring_thickness: 11.49 in
    thrust_factor: 85.95 %
    impeller_width_ratio: 1.429
    impeller_solid_fraction: 85.5 %
    volute_diameter_ratio: 1.421
    mounting_height: 11.34 in
    volute_margin: 11.31 in
    head_base_ratio: 1.41
    head_height_ratio: 1.406
    head_solid_fraction: 84.15 %
    column_allowance: 83.92 %
    bowl_diameter_ratio: 1.395
    bowl_height_ratio: 1.391
    bowl_solid_fraction: 83.25 %
    metal_density: 57.56 lb/ft³
  solids_passage: 11.04 in
  suction_opening: 11.01 in
  discharge_opening: 10.98 in
  height: 27.38 ft
  width: 10.92 in
  length: 10.89 in
  bell_to_discharge: 27.15 ft
  mass: 451.2 lb
  base_mass: 450 lb
  candidates:
  - name: some name
    bell_diameter: 10.77 in
    bell_to_discharge: 26.85 ft
  bay_width: 26.77 ft
  bay_length: 26.7 ft
  spacing: 10.65 in
  rear_wall_distance: 10.62 in
  side_wall_distance: 10.59 in
  wall_clearance: 10.56 in
  elbow_invert_level: 275.5 ft
  suction:
  - name: suction
    length: 26.25 ft
    diameter: 10.47 in
    nominal_size: 12 in
    schedule: '40'
    material: pvc
    hazen_williams_c:
      aged: 120
      new: 140
    minor_loss_allowance: 77.17 %
    wall: 10.26 in
    pressure_rating: 42.62 psi
    fittings:
    - name: some name
      k: 1.275
      count: 2
      diameter: 10.17 in
  suction_straight_run: 25.35 ft
  branch:
  - name: branch
    length: 25.28 ft
    diameter: 10.08 in
    nominal_size: 12 in
    schedule: '40'
    material: pvc
    roughness:
      aged: 0.01 in
      new: 0.002 in
    minor_loss_allowance: 74.25 %
    wall: 9.87 in
    pressure_rating: 41 psi
    fittings:
    - name: some name
      k: 1.226
      count: 2
      diameter: 9.78 in
  drawdown_test:
    rise_pump_off: 24.38 ft
    time_pump_off: 8.1 min
    rise_pump_on: 24.23 ft
    time_pump_on: 8.05 min
  gauge_test:
    pressure: 40.12 psi
    level: 251.2 ft
    sump_level: 250.4 ft
    diameter: 9.54 in
    flow: 396.2 gpm
    friction_loss: 23.7 ft
  throw_test:
    diameter: 9.45 in
    throw: 9.42 in
    drop: 9.39 in
  curve:
  - - flow (gpm)
    - head (ft)
    - efficiency (%)
    - power (hp)
    - npshr (ft)
  - - 0
    - 72
    - null
    - 2.8
    - null
  - - 100
    - 65
    - 45
    - 3.6
    - 6
  - - 400
    - 40
    - 69
    - 5.9
    - 13
discharge:
  level:
    low: 310 ft
    high: 320 ft
  outlet_level: 243.3 ft
  pressure: 38.62 psi
  main:
  - name: main
    length: 23.1 ft
    diameter: 9.21 in
    nominal_size: 12 in
    schedule: '40'
    material: pvc
    hazen_williams_c:
      aged: 120
      new: 140
    minor_loss_allowance: 89.55 %
    wall: 11.91 in
    pressure_rating: 49.5 psi
    fittings:
    - name: some name
      k: 1.481
      count: 2
      diameter: 11.82 in
  shared_main: true
  siphon:
    crest_level: 308.5 ft
    crest_after: main
    seal_level: 307.7 ft
    vacuum_priming: true
    extra_bends: true
  high_points:
  - name: some name
    level: 306.9 ft
    after: branch
    air_valve: true
conditions:
- name: some name
  sump_level: 306.1 ft
  discharge_level: 305.4 ft
  flow: 485 gpm
  pipe_age: new
  brief: true
tolerances:
  curve: 87.08 %
  losses: 86.85 %
electrical:
  frequency: 57.75 Hz
  supply:
    voltage: 460.8 V
    design_voltage: 459.6 V
    fault_level: 477.5 kVA
  transformer:
    rating: 476.2 kVA
    duty: 2
    standby: 2
    impedance: 85.5 %
    secondary_voltage: 454.8 V
  auxiliary_load: 472.5 kVA
  incoming_breaker:
    voltage: 452.4 V
    current: 94 A
    breaking_capacity: 23.44 kA
  bus_breaker:
    voltage: 448.8 V
    current: 93.25 A
    breaking_capacity: 23.25 kA
building:
  pump_floor_level: 291.2 ft
  operating_floor_level: 290.4 ft
  corbel_level: 289.7 ft
  roof_level: 288.9 ft
crane:
  kind: truck
  capacity: 458.8 lb
structure:
  design_load: 1830 lbf
stated:
- quantity: sump.floor_level
  value: 300 ft
  tolerance: 0.1 ft
  reference: sheet 3
attestations:
- rule: base.site
  subject: station
  item: lighting
  by: some by
  date: '2026-02-01'
  reference: some reference
declared:
  gate_width: 14 ft
