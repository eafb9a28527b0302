# Table 5 of Ludwigson, Vertical Pump Selection (SunCam). It gives each alternative's flow range.
# The top of the range is shared among the duty pumps as their rated flow; the bottom is min_flow.
# The efficiency is the table's, at average flow.
- name: Alternative 1
  cost: $200k
  duty: 1
  standby: 1
  motor: {power: 100 hp}
  rated: {flow: 2050 gpm, efficiency: 70 %}
  variable_speed: {min_flow: 1100 gpm}

- name: Alternative 2
  cost: $160k
  duty: 2
  standby: 1
  motor: {power: 50 hp}
  rated: {flow: 1000 gpm, efficiency: 75 %}
  variable_speed: {min_flow: 800 gpm}

- name: Alternative 3
  cost: $175k
  duty: 3
  standby: 1
  motor: {power: 30 hp}
  rated: {flow: 650 gpm, efficiency: 77 %}
  variable_speed: {min_flow: 700 gpm}

# Assumed: the 1,980 gpm is shared in proportion to motor power. Only the sum is judged. The
# table does not say which pump gives the 600 gpm, so both groups carry it.
- name: Alternative 4
  cost: $190k
  groups:
    - duty: 2
      standby: 1
      motor: {power: 40 hp}
      rated: {flow: 792 gpm, efficiency: 77 %}
      variable_speed: {min_flow: 600 gpm}
    - duty: 1
      motor: {power: 20 hp}
      rated: {flow: 396 gpm, efficiency: 77 %}
      variable_speed: {min_flow: 600 gpm}
