format: 1
id: LS-1
name: Mill Road
service: wastewater
units: US
rulesets: [overlay.yaml]
demand: {peak: 200 gpm}
sump:
  diameter: 6 ft
  floor_level: 100 ft
  levels: {stop: 103.5 ft, start: 106 ft}
pumps:
  - {id: P1, type: submersible, duty: 1, standby: 1, speed: 1750 rpm, curve: curve.csv}
discharge:
  level: 150 ft
  main:
    - {name: main, length: 500 ft, diameter: 6 in, hazen_williams_c: 130, material: pvc}
declared: {gate_width: 10 ft, strands: 3, factor: 1.5, locked: yes, barrier: fence, signals: [visual]}
attestations:
  - {rule: base.site, item: lighting, by: Designer, date: 2026-01-05, reference: Drawing E-1}
