"""Rulesets, plugins, evaluation, waivers and the gate."""
