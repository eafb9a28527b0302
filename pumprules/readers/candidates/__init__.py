"""Candidate pumps for a selection."""
