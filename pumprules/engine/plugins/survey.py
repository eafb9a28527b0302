"""The state of every plugin, found by reading the rulesets that a check reads only on demand."""

from dataclasses import replace

from pumprules.engine.library import Library
from pumprules.engine.plugins.registry import Plugin
from pumprules.errors import InputError


def surveyed(library: Library) -> list[Plugin]:
    """The plugins, with a ruleset that does not load counted as its plugin's failure."""
    return [
        replace(plugin, failure=plugin.failure or _broken_ruleset(plugin, library))
        for plugin in library.plugins.loaded
    ]


def _broken_ruleset(plugin: Plugin, library: Library) -> str:
    for name in plugin.provides.get("rulesets", ()):
        try:
            library.load(name)
        except InputError as error:
            return f"its ruleset {name} is broken: {error.problems[0]}"
    return ""
