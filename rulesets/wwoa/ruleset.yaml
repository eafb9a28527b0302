format: 1
id: wwoa
title: WWOA submersible pump operation
version: "2020.1"
source:
  publisher: Mike Zelinsky, for the Wisconsin Wastewater Operators Association
  title: Submersible Pump Operation
  edition: 4 June 2020
  cite_as: WWOA
coverage: The criteria in the slides, cited by slide title.
note: Training slides for operators, not a design standard.
when: service in ["wastewater", "stormwater"]
scope: wastewater and stormwater stations
