# USACE EM 1110-2-3105, Appendix B, sample problem B-3, with the sump deepened as in Figure B-7.
# The pump's curves are figures that the text does not tabulate. Values marked "assumed" are not in the source.
format: 1
name: Levee station, submersible propeller pump, deeper sump
service: flood_control
units: US
rulesets: [usace]

site:
  atmospheric_head: 33.9 ft
fluid:
  temperature: 80 °F
  vapor_head: 1.2 ft
operation:
  annual_hours: 350 h            # assumed; the source applies the continuous-duty velocity

sump:
  floor_level: 307.34 ft         # half a tube diameter below the tube
  levels:
    stop: 315.0 ft
    normal: 316.0 ft
    start: 318.0 ft

pumps:
  - id: P1
    type: submersible_propeller
    duty: 1
    speed: 590 rpm
    height: 135 in
    mass: 12,200 lb
    impeller:
      kind: axial_flow
    inlet:                       # the bottom of the discharge tube
      diameter: 48 in
      level: 309.34 ft
      min_submergence: 3.0 ft    # from the manufacturer
    bay_width: 96 in
    bay_length: 16 ft
    rear_wall_distance: 36 in    # dimension a of Figure B-7, assumed to be this one
    elbow_invert_level: 323.25 ft
    motor:
      power: 355 kW
    branch:
      - name: tube and elbow
        length: 0 ft
        diameter: 48 in
        wall: 0.5 in             # assumed
        fittings:
          - {name: tube and elbow, k: 0.7}
      - name: discharge pipe
        length: 10 ft            # assumed
        diameter: 35.25 in       # assumed bore of the nominal 36 in pipe
        wall: 0.375 in           # assumed
        hazen_williams_c: 140    # assumed
        fittings:
          - {name: exit, k: 1.0}

discharge:
  outlet_level: 324.75 ft        # assumed: centre of the flap gate; the pump lifts at least to here

conditions:
  - name: design flood
    sump_level: 321.0 ft
    discharge_level: 339.0 ft
    flow: 27,000 gpm
  - name: low river
    sump_level: 319.0 ft
    discharge_level: 322.0 ft
    flow: 33,000 gpm

crane:                           # assumed; the source asks for a hoist and does not size it
  kind: monorail
  capacity: 16,000 lb
