"""The error for a value that cannot be read with certainty."""


class UnitError(ValueError):
    """What is wrong with a typed value, and how to write it instead."""

    def __init__(self, message: str, remedy: str = "") -> None:
        super().__init__(message, remedy)
        self.message = message
        self.remedy = remedy

    def __str__(self) -> str:
        return f"{self.message} {self.remedy}".strip()


def quoted(text: str) -> str:
    """A user's text as a message shows it: short, on one line, free of control characters."""
    shown = "".join(c if c.isprintable() else " " for c in text[:60])
    return f"'{shown}…'" if len(text) > 60 else f"'{shown}'"
