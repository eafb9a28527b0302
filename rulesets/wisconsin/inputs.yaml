inputs:
  in_floodplain:
    type: boolean
    description: The site lies in a floodplain.
  community_well_distance:
    type: quantity
    dimension: length
    minimum: 0 ft
    description: >-
      To the nearest well of a community water system. If there is none nearby, give the radius
      searched.
  well_separation_approved:
    type: boolean
    description: The agency has approved a lesser distance to a community well. Not given means no.
  private_well_distance:
    type: quantity
    dimension: length
    minimum: 0 ft
    description: >-
      To the nearest private or other chapter NR 812 well. If there is none nearby, give the radius
      searched.
  new_or_major_rehabilitation:
    type: boolean
    description: The work is a new station or a major rehabilitation.
  automatic_alternation:
    type: boolean
    description: Pumps of equivalent capacity take the lead in turn, automatically.
  suction_shutoff_valves:
    type: boolean
    description: Each dry-well pump has a shutoff valve on its suction.
  check_valve_before_isolation:
    type: boolean
    description: Each check valve lies between its pump and the isolation valve.
  check_valves_horizontal:
    type: boolean
    description: Every check valve is in a horizontal pipe.
  valves_in_wet_well:
    type: boolean
    description: Any valve is inside the wet well.
  receiving_spring_line:
    type: quantity
    dimension: level
    description: Spring line (mid-height) of the receiving sewer.
