"""Rulesets: their files, overlays and locks, and each rule as a checked program."""
