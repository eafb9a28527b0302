format: 1
id: suncam
title: SunCam vertical pump selection
version: "2023.1"
source:
  publisher: SunCam (Mark Ludwigson)
  title: Vertical Pump Selection
  edition: "2023"
  cite_as: Ludwigson, Vertical Pump Selection
coverage: The criteria that the course states, cited by section title.
note: >-
  A continuing education course, not a code. Where it passes on a standard, the rule follows the
  course's account of it. In a station with pumps of several types, the intake rules judge the
  vertical pumps and the other rules judge every pump.
when: any(p.type == "vertical" for p in pumps)
scope: stations with a vertical pump

params:
  solids_services: [wastewater, stormwater, irrigation]
