"""`pumprules plugins`."""

import click

from pumprules import api
from pumprules.cli import options
from pumprules.cli.console import show, show_problems
from pumprules.engine.plugins.survey import surveyed
from pumprules.errors import Problem
from pumprules.reports.plugin_listing import plugin_json, plugin_lines


@click.command("plugins")
@options.table_or_json
def command(form: str | None) -> None:
    """List the plugins, with their versions and what each provides.

    Exit status: 2 if any did not load.
    """
    plugins = surveyed(api.library())
    show([plugin_json(plugins).rstrip()] if form == "json" else plugin_lines(plugins))
    failed = [
        Problem(None, f"The plugin {plugin.name} did not load.", "Mend or uninstall it.")
        for plugin in plugins
        if plugin.failure
    ]
    show_problems(failed)
    click.get_current_context().exit(2 if failed else 0)
