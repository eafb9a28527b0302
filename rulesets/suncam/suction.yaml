rules:
  - id: npsh-margin
    title: NPSH margin
    cite: NPSH, Table 6
    severity: error
    topic: npsh-margin
    why: A pump short of suction head cavitates, which costs flow and erodes the impeller.
    note: As in Table 6, the lowest water level is paired with the greatest flow, wherever that occurs.
    for_each: point
    params:
      fixed_allowance:
        value: 5 ft
        label: fixed safety allowance
        symbol: FS_0
        assumed: The course gives 2 to 5 ft, or 20 to 35 % of NPSHR; its example takes 5 ft.
      npshr_share: {value: 0 %, label: allowance as a share of NPSHR, symbol: k}
      wastewater_gases: {value: 2 ft, label: allowance for gases in wastewater, symbol: h_ww}
    let:
      static: {value: lowest_level - pump.npsh_datum_level, label: least static suction head, symbol: h_s}
      gases:
        value: wastewater_gases if service == "wastewater" else 0 ft
        label: dissolved gas allowance
        symbol: h_vol
      safety:
        value: max(fixed_allowance, npshr_share * point.npshr)
        label: safety allowance
        symbol: FS
      available:
        value: atmospheric_head + static - vapor_head - point.suction_loss - gases - safety
        label: NPSHA after allowances
        symbol: NPSHA
    require: available > point.npshr
    adjust: [pump.impeller.eye_level, sump.levels.stop]
    examples:
      - {station: irrigation-complete, expect: pass, value: 30.00 ft, limit: 17.13 ft}
      - {station: irrigation-complete, set: {service: wastewater, site.atmospheric_head: 22 ft}, expect: fail, value: 16.50 ft}
      - {name: the level rises but the lowest counts, station: irrigation-complete, set: {sump.levels.start: 6 ft}, expect: pass, value: 30.00 ft}
      - {station: irrigation-complete, params: {fixed_allowance: 0 ft, npshr_share: 35 %}, expect: pass, value: 29.00 ft}
      - name: at the limit, which must be exceeded
        station: irrigation-complete
        set: {pumps.P.curve: ~, pumps.P.rated.npshr: 30 ft}
        expect: fail
        value: 30.000 ft
        limit: 30.000 ft
      - name: cannot lift
        station: irrigation-complete
        set: {pumps.P.curve: [[flow (gpm), head (ft), npshr (ft)], [0, 20, 3], [1500, 10, 40]]}
        expect: undetermined
      - {station: irrigation, expect: undetermined, missing: [pumps.P.impeller.eye_level]}
      - {station: lift-station, expect: not_applicable}
