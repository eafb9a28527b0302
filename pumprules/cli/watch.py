"""The option `--watch`."""

import sys
import time
from collections.abc import Callable
from contextlib import suppress
from functools import wraps
from typing import Any

import click

from pumprules.cli.console import show_problems
from pumprules.errors import InputError


def watchable(command: Callable[..., None]) -> Callable[..., None]:
    """Goes above the gate's options, so that the waiver files too are read for each check."""

    @click.option("--watch", is_flag=True, help="Check again on every save, until Ctrl-C.")
    @wraps(command)
    def with_watch(watch: bool, **others: Any) -> None:
        if watch:
            _keep_checking(command, others)
        else:
            command(**others)

    return with_watch


def _keep_checking(command: Callable[..., None], arguments: dict[str, Any]) -> None:
    from pumprules.fleet.watching import Watch
    from pumprules.reports.lines import plain

    output = arguments["output"]
    watch = Watch(map(str, arguments["stations"]), [1, 2, *([str(output)] if output else [])])
    cause = ""
    while True:
        with watch.checking(), suppress(click.exceptions.Exit):
            try:
                command(**arguments)
            except InputError as error:
                show_problems(error.problems)
        sys.stdout.flush()
        when = time.strftime("%H:%M:%S")
        click.echo(plain(f"Checked at {when}{cause}. Watching for saves; Ctrl-C stops."), err=True)
        first, *more = watch.wait()
        cause = f" after a change to {first}" + (f" and {len(more):,} more" if more else "")
        # Findings that are left on the screen could be taken for those of the saved file.
        click.clear()
