# Advice that the guide gives with no figure.
rules:
  - id: pump-selection
    title: Choice of pump
    cite: Steepness of Pump Curve; Interaction of the System Curve with the Pump Curve; Seal Face Materials
    severity: warning
    topic: pump-selection
    why: A pump is hard to control on a flat curve, and wears early far from best efficiency or with soft seal faces in grit.
    for_each: pump
    review: >-
      Confirm that the pump runs near best efficiency, that its curve is not too flat to control,
      and that in wastewater its primary seal has hard faces.
    show: [pump.min_flow, pump.max_flow, pump.bep_flow, pump.rise_to_shutoff]
    examples:
      - {station: lift-station, expect: review}
      - station: lift-station
        set: {attestations: [{rule: jensen.pump-selection, by: Design engineer, date: 2026-03-02, reference: Pump data sheet}]}
        expect: attested

  - id: larger-station
    title: Valve vault and field test
    cite: Overview of a Typical JES Submersible Lift Station; Interaction of the System Curve with the Pump Curve
    severity: warning
    topic: larger-station
    why: Large valves need a place where they can be reached, and only a test shows what a pump really delivers.
    note: The guide does not say what counts as larger; the 200 gpm below which it calls a station small is taken.
    when: demand.peak >= small_station
    scope: stations that are not small
    review: Confirm that the valves have their own vault, and that a field test of the pumps' flow is specified.
    examples:
      - {station: lift-station, set: {demand.peak: 200 gpm}, expect: review}
      - station: lift-station
        set: {demand.peak: 500 gpm, attestations: [{rule: jensen.larger-station, by: Design engineer, date: 2026-03-02, reference: Drawing M-1}]}
        expect: attested
      - {station: lift-station, expect: not_applicable}
