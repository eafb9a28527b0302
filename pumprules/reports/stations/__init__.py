"""Station files written out: starters, conversions, imports and revisions."""
