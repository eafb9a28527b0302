format: 1
id: base
title: Invented standards
version: "1.10"
source:
  title: Pump Station Standards
  publisher: River District
  number: RD-1
  edition: "2026"
  cite_as: District standards
coverage: Wet wells and sites.
partial: true
note: Every clause is invented.
when: service == "wastewater"
scope: wastewater stations
include: [../inputs.yaml]
params:
  sewage: [wastewater, stormwater]
definitions:
  depth:
    value: sump.levels.stop - sump.floor_level
    dimension: length
    label: water depth
    symbol: d
    assumed: The floor is level.
