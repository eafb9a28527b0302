inputs:
  flood_level_25_year:
    type: quantity
    dimension: level
    label: 25-year flood level
    description: The 25-year flood at the site, without waves.
  indoor_motors_near_liquid:
    type: boolean
    description: Motors stand indoors, near piping or equipment that holds liquid.
  generator_on_site:
    type: boolean
    description: A generator is installed at the station.
  reliability_class:
    type: text
    choices: [class_1, class_2, class_3]
    description: Reliability class I, II or III.
  holding_basin:
    type: boolean
    description: >-
      An emergency holding basin is relied on instead of a backup drive. Not given means no.
  backup_pumping_rate:
    type: quantity
    dimension: flow
    minimum: 0 gpm
    description: What the station pumps on its backup drive or supply.
  changeover_time:
    type: quantity
    dimension: time
    minimum: 0 min
    description: From the high-level alarm until the backup is pumping.
  storage_above_alarm:
    type: quantity
    dimension: volume
    minimum: 0 gal
    description: Storage between the high-level alarm and the first overflow or backup.
  portable_equipment:
    type: list
    choices: [pumps, generators]
    description: Portable equipment that the station relies on in an outage, or none.
  portable_units:
    type: integer
    minimum: 0
    description: Portable units that the owner keeps on hand.
  dependent_stations:
    type: integer
    minimum: 0
    description: The owner's stations that rely on portable equipment.
  stations_on_radial_circuit:
    type: integer
    minimum: 0
    description: The most dependent stations on any one radial circuit with a single feed.
  alarm_backup_power:
    type: boolean
    description: The alarm has a backup power supply.
  dual_power_feeds:
    type: boolean
    description: The station has two power feeds.
  drain_discharge_level:
    type: quantity
    dimension: level
    description: Where the dry well's sump pump, or its equivalent, discharges.
  septic_effluent:
    type: boolean
    description: The system pumps septic tank effluent. Not given means no.
  flushing_provided:
    type: boolean
    description: The force main has provision for flushing. Not given means no.
  high_velocity_construction:
    type: boolean
    description: Construction methods suited to a high velocity are specified. Not given means no.
  raises_existing_main:
    type: boolean
    description: The connection raises the flow or pressure in an existing main.
  receiving_flow_line:
    type: quantity
    dimension: level
    description: Flow line (invert) of the manhole that receives the force main.
