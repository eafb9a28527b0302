inputs:
  land_tenure:
    type: text
    choices: [right_of_way, permanent_easement, owned, other]
    description: How the site is held.
  access_storm_years:
    type: number
    minimum: 0
    description: >-
      Return period, in years, of the 24-hour rainfall in which trucks can still reach the station.
  access_road:
    type: boolean
    description: The station has an access road of its own.
  access_road_width:
    type: quantity
    dimension: length
    minimum: 0 ft
    description: Width of the access road's surface.
  barrier:
    type: text
    choices: [fence, enclosure, none]
    description: >-
      What keeps intruders out: an intruder-resistant fence, or a full enclosure.
  access_points_locked:
    type: boolean
    description: Every gate, door and hatch in the fence or enclosure is locked.
  fence_height:
    type: quantity
    dimension: length
    minimum: 0 ft
    description: Height of the fence.
  gap_under_fence:
    type: boolean
    description: A person could get in beneath the fence.
  fence_material:
    type: text
    choices: [wood, concrete, masonry, metal, other]
    description: What the fence is built of.
  fence_material_approved:
    type: boolean
    description: The agency has approved another fence material in writing. Not given means no.
  fence_topping:
    type: text
    choices: [barbed_wire, iron_bars, none]
    description: What tops the fence; iron bars count only if they point outward.
  barbed_wire_strands:
    type: integer
    minimum: 0
    description: Strands of barbed wire on the fence.
  iron_bar_spacing:
    type: quantity
    dimension: diameter
    minimum: 0 in
    description: Centre to centre of the iron bars on the fence.
  outside_valves:
    type: text
    choices: [none, chained_and_locked, enclosed, unsecured]
    description: >-
      How the least secure above-ground valve outside the fence is kept; enclosed means wholly
      within an intruder-resistant enclosure.
  automatic_level_control:
    type: boolean
    description: The wet-well level starts and stops the pumps automatically.
  backup_level_switch:
    type: boolean
    description: A float switch or similar manual device backs up the level control.
  bubbler_air_supplies:
    type: integer
    minimum: 0
    description: Air supplies of the bubbler system.
  bubbler_controls:
    type: integer
    minimum: 0
    description: Controls of the bubbler system.
  control_centre_level:
    type: quantity
    dimension: level
    description: Underside of the motor control centre.
  electrical_in_unventilated_well:
    type: boolean
    description: >-
      Electrical equipment stands in a wet or dry well that is not ventilated continuously.
  power_record_months:
    type: integer
    minimum: 0
    description: >-
      Consecutive months of the utility's latest outage records that the engineering report
      examines.
  all_power_records_used:
    type: boolean
    description: The report examines every outage record that exists. Not given means no.
  sign_letter_height:
    type: quantity
    dimension: diameter
    minimum: 0 in
    description: Height of the block letters on the station's sign.
  check_valve_indicator:
    type: boolean
    description: Each check valve has an outside lever or position indicator.
  isolation_valve_type:
    type: text
    choices: [rising_stem_gate, other_gate, plug, ball, butterfly, other]
    description: The type of isolation (shutoff) valve.
  isolation_valve_indicator:
    type: boolean
    description: Each isolation valve shows its position on the outside.
  other_disc_valves:
    type: boolean
    description: There is a butterfly or tilting-disc valve anywhere else in the station.
  buried_joints:
    type: text
    choices: [push_on_gasket, mechanical, other]
    description: The joints of the buried force main.
  joint_pressure_rating:
    type: quantity
    dimension: pressure
    minimum: 0 psi
    description: The least pressure rating of the buried joints.
  tape_letter_height:
    type: quantity
    dimension: diameter
    minimum: 0 in
    description: Height of the legend on the detectable tape over the force main.
  flush_flow:
    type: quantity
    dimension: flow
    minimum: 0 gpm
    description: Flow through the force main during a flush.
  flushes_per_day:
    type: number
    minimum: 0
    description: How many times a day the force main is flushed.
  peak_surge_pressure:
    type: quantity
    dimension: pressure
    minimum: 0 psi
    description: >-
      Highest pressure in the force main, working pressure plus water hammer, with no surge control.
  surge_control:
    type: boolean
    description: Surge control is provided.
  receiving_sewer_capacity:
    type: quantity
    dimension: flow
    minimum: 0 gpm
    description: >-
      Flow that the receiving sewer can take from this station without surcharge, besides its other
      flows.
