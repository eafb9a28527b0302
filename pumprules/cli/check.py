"""`pumprules check`."""

from collections.abc import Iterator
from pathlib import Path

import click

from pumprules import api
from pumprules.cli import options
from pumprules.cli.console import show_problems
from pumprules.engine.checking import Policy
from pumprules.engine.gate import exit_status
from pumprules.engine.hooks import OutputFormat
from pumprules.engine.results import Gate, StationResult
from pumprules.engine.waivers import over_the_run
from pumprules.errors import InputError, Problem, refusal, suggestion
from pumprules.reports.table import write_table


@click.command("check")
@click.argument("stations", nargs=-1, required=True, type=options.PATH)
@options.rulesets
@click.option(
    "--format",
    "form",
    metavar="FORMAT",
    help="table (default), json, markdown, junit, sarif, github or csv.",
)
@options.output
@click.option("--all", "everything", is_flag=True, help="List every result in the table.")
@click.option(
    "--remedies/--no-remedies",
    default=None,
    help="Say what would cure each failure. On for one station, off for several.",
)
@click.option(
    "--tolerances",
    is_flag=True,
    help="Mark passes that do not survive the uncertainty in the curve and the losses.",
)
@options.policy
def command(
    stations: tuple[Path, ...],
    rulesets: tuple[str, ...],
    form: str | None,
    output: Path | None,
    everything: bool,
    remedies: bool | None,
    tolerances: bool,
    policy: Policy,
) -> None:
    """Run the rules on stations."""
    library, chosen = api.library(), _format(form, output)
    loaded = [library.load(ruleset) for ruleset in rulesets]
    gates: list[Gate] = []
    with_remedies = len(stations) == 1 if remedies is None else remedies

    def checked() -> Iterator[StationResult]:
        for path in stations:
            try:
                station = api.load_station(path)
                checker = library.checker_for(station, loaded)
                found = api.examine(station, checker, policy, with_remedies, tolerances)
            except InputError as error:
                if len(stations) == 1:
                    raise
                verdict = "The file could not be checked."
                found = StationResult("", str(path), "error", verdict, problems=error.problems)
            crashed = [result for result in found.results if result.status == "error"]
            show_problems(found.problems)
            show_problems(Problem(r.location, f"{r.rule}: {r.message}") for r in crashed)
            gates.append(found.gate)
            yield found

    run = over_the_run(checked(), policy.waiver_files)
    results = list(run) if len(stations) == 1 else run
    with options.writing(output, stations) as stream:
        if chosen.name == "table":
            write_table(results, stream, everything)
        else:
            chosen.write(results, stream)
        for _ in results:  # A plugin's format may stop early, but every station counts at the gate.
            pass
    click.get_current_context().exit(exit_status(gates))


def _format(name: str | None, output: Path | None) -> OutputFormat:
    formats = api.plugins().formats
    if name is None:
        suffix = output.suffix.lower() if output else ""
        return next(
            (each for each in formats.values() if suffix in each.suffixes), formats["table"]
        )
    if name not in formats:
        raise refusal(None, f"There is no format '{name}'.", suggestion(name, formats))
    return formats[name]
