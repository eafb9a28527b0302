format: 1
inputs:
  gate_width:
    type: quantity
    dimension: length
    minimum: 0 ft
    maximum: 100 ft
    label: gate width
    description: Clear width of the gate.
  strands: {type: integer, description: Strands of wire.}
  factor: {type: number, description: A factor.}
  locked: {type: boolean, description: The gate is locked.}
  barrier: {type: text, choices: [fence, wall], description: The barrier.}
  signals: {type: list, choices: [audible, visual], description: Alarm signals.}
