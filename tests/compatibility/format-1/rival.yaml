# A thin pass, and a limit that contradicts the base ruleset's.
id: rival
title: Other invented standards
source: {title: Other Standards}
rules:
  - {id: capacity, title: Capacity, cite: "1", require: firm_capacity >= 280 gpm}
  - {id: depth, title: Depth, cite: "2", topic: depth, require: sump.levels.stop - sump.floor_level <= 2 ft}
