"""Fills the template of a web page, with every value escaped."""

from base64 import b64encode
from collections.abc import Callable, Mapping
from hashlib import sha256
from importlib.resources import files
from typing import Any

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from pumprules.reports.compliance.blocks import printable


def template(name: str) -> str:
    return (files(__package__) / "templates" / name).read_text("utf-8")


def filled(
    page: str, style: str, script: str, filters: Mapping[str, Callable[..., Any]], **values: Any
) -> str:
    environment = Environment(
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: printable(value) if type(value) is str else value,
    )
    environment.filters |= filters
    return environment.from_string(page).render(
        style=Markup(style),
        script=Markup(script),
        # The page's policy lets this one script run, and no other.
        script_digest=b64encode(sha256(script.encode()).digest()).decode(),
        **values,
    )
