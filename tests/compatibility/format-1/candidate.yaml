name: Described
note: An invented pump.
unit_cost: 7000
speed: 1750 rpm
motor: {power: 7.5 hp}
curve: curve.csv
