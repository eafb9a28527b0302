"""`pumprules calc`."""

from pathlib import Path

import click

from pumprules import api
from pumprules.calculations.study import Study
from pumprules.cli import options
from pumprules.engine import calculated
from pumprules.reports import calculated as view
from pumprules.reports.lines import wrapped
from pumprules.reports.results.json_form import document


@click.command("calc")
@click.argument("station", type=options.PATH)
@click.argument("paths", nargs=-1, metavar="[QUANTITY]...")
@options.table_or_json
@options.output
@click.option("--all", "everything", is_flag=True, help="Also list quantities that lack data.")
def command(
    station: Path, paths: tuple[str, ...], form: str | None, output: Path | None, everything: bool
) -> None:
    """Show duty points, system curves and other quantities.

    Name a QUANTITY by its path, such as pumps.P1.max_flow, to see its working.
    """
    loaded = api.load_station(station)
    study = Study(loaded, api.plugins().catalogue)
    lines = wrapped(f"{loaded.name}  ({station})")
    as_json = options.wants_json(form, output)
    if paths:
        values = [calculated.value_at(path, study) for path in paths]
        worked = [view.value_json(value, working=True) for value in values]
        text = document(name=loaded.name, file=str(station), quantities=worked)
        lines += [line for value in values for line in view.traced_lines(value)]
    else:
        points, curves = calculated.operating_points(study), calculated.system_curves(study)
        values = calculated.quantities(study)
        text = document(
            name=loaded.name,
            file=str(station),
            operating_points=[view.point_json(point) for point in points],
            system_curves=[view.curve_json(curve) for curve in curves],
            quantities=[view.value_json(value) for value in values],
        )
        if not as_json:
            lines += [*view.point_lines(points), *view.curve_lines(curves)]
            lines += view.quantity_lines(values, everything)
        values += [v for point in points for pump in point.pumps for v in pump.values.values()]
    lines += view.assumption_lines(values)
    with options.writing(output, loaded.source.digests) as stream:
        stream.write(text if as_json else "\n".join([*lines, ""]))
