"""`pumprules test`."""

import click

from pumprules import api
from pumprules.cli import options
from pumprules.cli.console import show
from pumprules.engine.example_runs import run_examples
from pumprules.reports.example_listing import example_json, example_lines


@click.command("test")
@click.argument("ruleset")
@options.table_or_json
def command(ruleset: str, form: str | None) -> None:
    """Run a ruleset's examples, and name the rules that have none.

    RULESET is an id or a path. An overlay runs the examples of its own rules and overrides.
    Exit status: 1 if an example fails; 2 if the ruleset or an example cannot be read.
    """
    library = api.library()
    run = run_examples(library.load(ruleset), library.plugins.catalogue)
    show([example_json(run).rstrip()] if form == "json" else example_lines(run))
    click.get_current_context().exit(1 if run.failures else 0)
