format: 1
id: usace
title: USACE pump selection method
version: "1994.1"
source:
  publisher: U.S. Army Corps of Engineers
  number: EM 1110-2-3105
  title: Mechanical and Electrical Design of Pumping Stations
  edition: 30 March 1994
coverage: Appendix B only.
note: A 2020 edition exists; these rules follow the 1994 one.
when: service in ["flood_control", "stormwater"]
scope: flood-control and stormwater stations

params:
  min_submergence:
    label: required submergence
    symbol: S_min
    bands:
      - {from: 0 h, value: 1 ft}
      - {from: 100 h, value: 2 ft}
      - {from: 300 h, value: 3 ft}
  target_tolerance:
    value: 10 %
    label: tolerance on layout dimensions
    symbol: t
    stricter: lower
    assumed: The source gives them as targets, without a tolerance.
