"""What would pass: remedies, feasible ranges and pump selection."""
