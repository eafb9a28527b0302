"""The output of `plugins`."""

from collections.abc import Iterator, Sequence

from pumprules.engine.plugins.registry import Plugin
from pumprules.reports.lines import wrapped
from pumprules.reports.results.json_form import document

_MOST_NAMES = 20


def plugin_lines(plugins: Sequence[Plugin]) -> Iterator[str]:
    for plugin in plugins:
        yield from wrapped(f"{plugin.name} {plugin.version}")
        if plugin.failure:
            yield from wrapped(plugin.failure, f"  {'FAILED':<14}")
            continue
        for kind, names in plugin.provides.items():
            many = f"{len(names)}; --format json lists them"
            yield from wrapped(many if names[_MOST_NAMES:] else ", ".join(names), f"  {kind:<14}")


def plugin_json(plugins: Sequence[Plugin]) -> str:
    return document(
        plugins=[
            {
                "name": plugin.name,
                "version": plugin.version,
                "provides": {} if plugin.failure else plugin.provides,
                "failure": plugin.failure or None,
            }
            for plugin in plugins
        ]
    )
