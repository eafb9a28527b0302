"""Checks of many stations: on several cores, in a stable order, and again on every save."""
