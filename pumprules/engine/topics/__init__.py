"""Several rulesets on one topic: which governs, and which cannot both hold."""
