"""Rule expressions: parse, check names and dimensions, compile, render."""
