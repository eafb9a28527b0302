# Ludwigson, Vertical Pump Selection (SunCam), example problem 2. It gives no levels, pipes or curves.
format: 1
name: Cooling water transfer station
service: industrial
units: US
rulesets: [rules.yaml]

demand:
  minimum: 750 gpm
  peak: 1940 gpm

pumps:
  - id: P
    type: vertical
