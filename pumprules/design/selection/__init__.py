"""Pump selection: candidates tried in the place of a station's pump group."""
