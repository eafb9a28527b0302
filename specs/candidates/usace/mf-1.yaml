# Model MF-1 of USACE EM 1110-2-3105, Appendix B, B-2.b(4)(d) and (e).
name: MF-1
type: vertical
impeller:
  kind: mixed_flow
curve:
  - [flow (gpm), head (ft), power (hp)]
  - [7000, 38.8, 75]
  - [8000, 33.2, 73]
  - [9000, 26.9, 70]
  - [10000, 19.0, 60]
  - [11000, 7.2, 45]
curve_basis:
  scaling: model
  speed: 1090.4 rpm
  impeller_diameter: 15.33 in
