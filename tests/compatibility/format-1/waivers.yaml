format: 1
waivers:
  - rule: base.stop-depth
    station: LS-1
    subject: station
    accepted: 3.5 ft
    limit: 4 ft
    reason: Rock lies below.
    approved_by: District hydraulics branch
    expires: 2027-06-30
  - {rule: base.gate, station: LS-1, reason: Temporary., approved_by: Plan review, expires: 2026-01-31}
  - {rule: base.size, station: "*", reason: Spare., approved_by: Plan review}
attestations:
  - rule: base.site
    station: LS-1
    item: drainage
    by: Plan review
    date: 2026-02-02
    reference: Drawing C-3
  - {rule: base.lifting, station: LS-1, subject: pumps.P1, by: Plan review, date: 2026-02-02, reference: M-2}
