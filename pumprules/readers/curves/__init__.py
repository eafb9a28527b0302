"""Pump curves as manufacturers export them."""
