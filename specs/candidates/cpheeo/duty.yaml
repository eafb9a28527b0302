# The duty of CPHEEO Annexure 5.1, section 5.0. With no speed and no curve, it holds at any speed.
name: Vertical turbine
rated:
  flow: 0.35 m³/s
  head: 54.0 m
  bowl_head: 54.5 m
