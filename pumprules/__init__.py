"""A design checker for pump stations."""
