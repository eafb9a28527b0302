format: 1
id: cpheeo-options
title: CPHEEO's choice of speed and stages
version: "1"
source: {publisher: pumprules examples, title: "Speed and stages, after CPHEEO Annexure 5.1", edition: "1"}
coverage: Specific speed only, as in section 5.0 of the annexure.
extends:
  - {ruleset: cpheeo, rules: [specific-speed]}
