"""Named quantities that rules can use, each with its trace."""
