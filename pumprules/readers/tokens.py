"""YAML or JSON text as one flat list of tokens, with every limit enforced on the way.

Nothing is typed or constructed, so no tag can run and `42.10` stays as it was written.
"""

import json
import re
from typing import Any

import yaml

from pumprules.errors import InputError, Location, refusal
from pumprules.readers.limits import MAX_ALIAS_EXPANSION, MAX_NESTING, MAX_VALUES
from pumprules.readers.syntax import check_spaces, syntax_refusal, too_deep

# ADJACENT is a plain scalar that follows another after a comma and no space.
PLAIN, ADJACENT, QUOTED, MAPPING, LIST, END = range(6)

# Kind, text and line.
Token = tuple[int, str, int]

_PARSER: Any = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HARMLESS_TAGS = frozenset(
    f"tag:yaml.org,2002:{name}"
    for name in ("str", "int", "float", "bool", "timestamp", "seq", "map", "merge")
)
_JSON_TOKEN = r'"(?:[^"\\\n]++|\\.)*+"?|[\[\]{}]|[^\s,:"\[\]{}]+'
_JSON_KINDS = {"{": MAPPING, "[": LIST, "}": END, "]": END, '"': QUOTED}


def _too_many(where: Location) -> InputError:
    return refusal(
        where,
        f"The file holds more than the limit of {MAX_VALUES:,} values.",
        "Check that it is the right file, or split it.",
    )


def yaml_tokens(text: str, file: str) -> list[Token]:
    """The tokens of one YAML document, with its aliases written out."""
    check_spaces(text, file)
    # The parser takes quadratic time over directives, before it gives any event.
    if sum(text.count(f"{newline}%TAG") for newline in "\n\x85\u2028\u2029") > 100:
        raise refusal(Location(file, 1), "YAML tags are not supported.", "Remove the %TAG lines.")
    try:
        return _from_events(_PARSER(text), file)
    except (yaml.YAMLError, ValueError, OverflowError) as error:
        raise syntax_refusal(error, text, file) from None


def _from_events(parser: Any, file: str) -> list[Token]:
    tokens: list[Token] = []
    anchors: dict[str, slice] = {}
    opened: list[tuple[str | None, int]] = []
    values = added = documents = 0
    after_comma = -1
    for event in iter(parser.get_event, None):
        kind = type(event)
        start = event.start_mark
        line = start.line + 1
        if kind is yaml.ScalarEvent:
            if event.anchor:
                anchors[event.anchor] = slice(len(tokens), len(tokens) + 1)
            if event.tag:
                _check_tag(event.tag, Location(file, line))
            if event.style or event.tag:
                tokens.append((QUOTED, event.value, line))
            else:
                tokens.append(
                    (ADJACENT if start.index == after_comma else PLAIN, event.value, line)
                )
            after_comma = event.end_mark.index + 1
        elif kind is yaml.MappingStartEvent or kind is yaml.SequenceStartEvent:
            if event.tag:
                _check_tag(event.tag, Location(file, line))
            if len(opened) == MAX_NESTING:
                raise too_deep(Location(file, line))
            # Until it closes, the name is unknown: nothing may contain itself.
            anchors.pop(event.anchor, None)
            opened.append((event.anchor, len(tokens)))
            tokens.append((MAPPING if kind is yaml.MappingStartEvent else LIST, "", line))
        elif kind is yaml.MappingEndEvent or kind is yaml.SequenceEndEvent:
            tokens.append((END, "", line))
            anchor, first = opened.pop()
            if anchor:
                anchors[anchor] = slice(first, len(tokens))
            continue
        elif kind is yaml.AliasEvent:
            added += _expand(event.anchor, anchors, tokens, added, Location(file, line))
        else:
            documents += kind is yaml.DocumentStartEvent
            if documents > 1:
                raise refusal(
                    Location(file, line),
                    "A second document starts here, and a file holds only one.",
                    "Remove the '---' line, or move what follows to a file of its own.",
                )
            continue
        values += 1
        if values > MAX_VALUES:
            raise _too_many(Location(file, line))
    return tokens


def _check_tag(tag: str, where: Location) -> None:
    if tag not in _HARMLESS_TAGS:
        raise refusal(
            where,
            f"The YAML tag {tag.replace('tag:yaml.org,2002:', '!!')[:60]!r} is not supported.",
            "Remove it, or put the value in quotes if the '!' is part of it.",
        )


def _expand(
    name: str, anchors: dict[str, slice], tokens: list[Token], added: int, where: Location
) -> int:
    """Append what an alias stands for, and return its size."""
    if name not in anchors:
        raise refusal(
            where,
            f"The alias '*{name[:60]}' does not refer to anything complete above it.",
            f"Mark an earlier value with '&{name[:60]}', or use quotes if the '*' is text.",
        )
    copy = tokens[anchors[name]]
    size = sum(1 + len(text) // 50 for kind, text, _ in copy if kind != END)
    if added + size > MAX_ALIAS_EXPANSION:
        raise refusal(
            where,
            f"The file's aliases expand past the limit of {MAX_ALIAS_EXPANSION:,} values.",
            "Use fewer aliases, above all inside one another.",
        )
    if copy[0][0] == ADJACENT:
        copy[0] = (PLAIN, *copy[0][1:])
    tokens += copy
    return size


def json_tokens(text: str, file: str) -> list[Token] | json.JSONDecodeError:
    """The tokens of a JSON text, or why it is not JSON.

    The YAML parser is not used: it rejects tabs and some escapes that JSON allows.
    """
    tokens: list[Token] = []
    line, position, depth = 1, 0, 0
    for match in re.finditer(_JSON_TOKEN, text):
        line += text.count("\n", position, match.start())
        position = match.start()
        kind = _JSON_KINDS.get(text[position], PLAIN)
        depth += (kind in (MAPPING, LIST)) - (kind == END)
        if depth > MAX_NESTING:
            raise too_deep(Location(file, line))
        tokens.append((kind, match[0], line))
        if len(tokens) > MAX_VALUES:
            raise _too_many(Location(file, line))
    try:
        json.loads(text, parse_int=str, parse_float=str)
    except json.JSONDecodeError as error:
        return error
    return [_unquoted(token, file) if token[0] == QUOTED else token for token in tokens]


def _unquoted(token: Token, file: str) -> Token:
    _, text, line = token
    if "\\" not in text:
        return QUOTED, text[1:-1], line
    value = json.loads(text)
    if re.search("[\ud800-\udfff]", value):
        raise refusal(
            Location(file, line), "A '\\u' escape here is only half a character.", "Remove it."
        )
    return QUOTED, value, line
