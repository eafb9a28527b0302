format: 1
id: virginia
title: Virginia sewage pump stations
version: "2024.1"
source:
  publisher: Virginia State Water Control Board
  number: Va. Admin. Code
  title: Virginia Administrative Code, 9VAC25-790-380 to -440, sewage pump stations
  edition: undated copies from about late 2024
partial: true
coverage: >-
  It covers all of 9VAC25-790-420, and only the cited clauses of -380, -390, -400, -410, -430 and
  -440. The end of -380 A 2, on capacity, was not available.
note: Amendments after about late 2024 were not checked.
when: service == "wastewater"
scope: wastewater stations
include: [../shared-inputs/sewage.yaml]

definitions:
  # Whatever its type, a pump whose impeller stands above the stop level has to lift.
  suction_lift:
    value: >-
      pump.type == "suction_lift"
      or (piped_suction and pump.impeller.eye_level > sump.levels.stop)
    label: the pump works on a suction lift
