format: 1
id: texas
title: Texas lift stations and force mains
version: "2015.1"
source:
  publisher: Texas Commission on Environmental Quality
  number: 30 TAC Chapter 217
  title: Texas Administrative Code, Title 30, Chapter 217, Subchapter C
  edition: as amended 4 December 2015
partial: true
coverage: >-
  It covers parts of 217.59, 217.60, 217.62, 217.63 and 217.65 to 217.67. Not covered are 217.61,
  217.64, 217.68, 217.60(b)(4) onward, 217.63(f) onward, 217.67(e) onward and purely qualitative
  clauses, so there is no check of storage, ventilation, cycle time, or the number and capacity of
  pumps.
note: Any amendment after November 2024 is not reflected.
when: service == "wastewater"
scope: wastewater stations
include: [../shared-inputs/sewage.yaml]
