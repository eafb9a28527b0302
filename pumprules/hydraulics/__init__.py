"""Hydraulics as plain functions on SI floats. Nothing here knows the station file."""
