"""YAML syntax faults, told in terms of what was typed."""

import re

from pumprules.errors import InputError, Location, Problem, refusal
from pumprules.readers.limits import MAX_NESTING

_ODD = "\u00a0\u2000-\u200b\u202f\u3000"
# An odd space in the indentation, after a list's dash, or after a key's colon.
_ODD_SPACE = rf"(?m)^[ -]*+(?:\w++:)?[{_ODD}]"
_UNPRINTABLE = "[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f\ud800-\udfff\ufffe\uffff]"
_INDENT = "Line up the keys of a section under one another, and write each as 'key: value'."


def too_deep(where: Location) -> InputError:
    """The refusal of a document nested past the limit."""
    return refusal(
        where,
        f"The file is nested deeper than the limit of {MAX_NESTING} levels.",
        "Check its brackets and indentation.",
    )


def check_spaces(text: str, file: str) -> None:
    """Refuse spaces that YAML takes for letters, which would silently change the structure."""
    if text.isascii() or not re.search(f"[{_ODD}]", text):
        return
    problems = [
        Problem(
            Location(file, text.count("\n", 0, match.start()) + 1),
            "This line is laid out with a non-breaking space, as pasted text often is.",
            "Retype the spaces at its start and after its colon.",
        )
        for _, match in zip(range(20), re.finditer(_ODD_SPACE, text), strict=False)
    ]
    if problems:
        raise InputError(problems)


def syntax_refusal(error: Exception, text: str, file: str) -> InputError:
    """The parser's complaint, at the line that most likely caused it."""
    mark = getattr(error, "problem_mark", None)
    if mark is None:
        found = re.search(_UNPRINTABLE, text)
        return refusal(
            Location(file, text.count("\n", 0, found.start() if found else 0) + 1),
            "This line holds an invisible control character.",
            "Retype the line.",
        )
    problem, context = getattr(error, "problem", "") or "", getattr(error, "context", "") or ""
    if "nesting" in problem:
        # The C parser looks ahead, and can reach its own limit before we see ours.
        return too_deep(Location(file, mark.line + 1))
    opening = getattr(error, "context_mark", None) or mark
    lines = text.split("\n", mark.line + 1)
    last = text.rstrip("\n").count("\n")
    here, began = min(mark.line, last), min(opening.line, last)
    index, message, remedy = _diagnosis(problem, context, lines, here, began)
    return refusal(Location(file, index + 1), message, remedy)


def _diagnosis(
    problem: str, context: str, lines: list[str], here: int, began: int
) -> tuple[int, str, str]:
    line = lines[here]
    if re.match(r"[ -]*\t", line) or ("\t" in line and "\\t" in problem):
        return here, "This line is laid out with a tab.", "YAML needs spaces: replace the tabs."
    if "escape" in problem or "hex" in problem:
        return (
            here,
            "A backslash inside double quotes starts an escape.",
            "Use single quotes, or forward slashes in a path.",
        )
    if "quoted scalar" in context:
        return began, "A quotation mark opened here is never closed.", "Add the closing mark."
    if "flow" in context:
        return (
            began,
            "A [list] or {mapping} that starts here is not closed, or lacks a comma.",
            "Check its brackets and commas, and put quotes round text that holds any of ,:[]{}.",
        )
    if "simple key" in context:
        return began, "This line is not 'key: value'.", "Put a colon and a space after the key."
    if "mapping values" in problem:
        if re.search(r": .*:( |$)", line[:2000]):
            return (
                here,
                "This value holds a colon and a space, which YAML takes for another key.",
                "Put the whole value in quotes.",
            )
        if here and re.match(r"[ -]*+\w++:\S", lines[here - 1]):
            return here - 1, "There is no space after the colon.", "Write 'key: value'."
        return here, "This key is indented too far, or the line above lacks its colon.", _INDENT
    if sign := re.match(r"[ -]*+(?:\w++: ++)?([@`%*&!|>,?]|(?<=: )-(?= |$))", line):
        return here, f"YAML reserves '{sign[1]}' at the start of a value.", "Put it in quotes."
    if re.match(r"""[ -]*+\w++: ++("[^"]*+"|'[^']*+'|\[[^]]*+\]) *+[^ #]""", line):
        return (
            here,
            "More text follows the closing quotation mark or bracket.",
            "Put one pair of quotes round the whole value.",
        )
    if "block" in context or "document start" in problem:
        return here, "This line does not line up with those above it.", _INDENT
    return here, f"This is not valid YAML: {problem}.", _INDENT
