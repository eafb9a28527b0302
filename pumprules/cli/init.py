"""`pumprules init`."""

from pathlib import Path

import click

from pumprules import api
from pumprules.cli import options
from pumprules.design.starter import starter
from pumprules.engine.library import DEFAULT
from pumprules.model import Pump, Station
from pumprules.model.fields import fields_of
from pumprules.reports.starter_yaml import starter_text
from pumprules.reports.station_files import check_target, moved, write_starter


@click.command("init")
@options.output
@click.option(
    "--service",
    type=click.Choice(fields_of(Station)["service"].choices, case_sensitive=False),
    help="What the station pumps.",
)
@click.option(
    "--type",
    "kind",
    type=click.Choice(fields_of(Pump)["type"].choices, case_sensitive=False),
    help="The type of its pumps.",
)
@click.option(
    "--units",
    type=click.Choice(["US", "SI"], case_sensitive=False),
    default="US",
    metavar="US|SI",
    help="The units to offer; US if not given.",
)
@click.option(
    "-r",
    "--for",
    "rulesets",
    multiple=True,
    metavar="RULESET",
    help=f"Ask for what this ruleset needs; repeat for several. Default: {DEFAULT}.",
)
@click.option("--force", is_flag=True, help="Replace the file if it exists.")
def command(
    output: Path | None,
    service: str | None,
    kind: str | None,
    units: str,
    rulesets: tuple[str, ...],
    force: bool,
) -> None:
    """Start a station file: -o station.yaml, or -o station.xlsx for a workbook."""
    if output:
        check_target(output, force)
    chosen, installed = rulesets or (DEFAULT,), api.plugins().rulesets
    folder = output.parent if output else Path()
    names = [n if n in installed else moved(n, Path(), folder, installed) for n in chosen]
    started = starter(api.library().checker(chosen), names, service, kind, units)
    if output is None:
        click.echo(starter_text(started), nl=False)
        return
    write_starter(started, output)
    click.echo(f"Wrote {output}. Fill it in, then run `pumprules check` on it.")
