"""Offers a fictional utility's overlay to pumprules."""

from pathlib import Path

from pumprules import hookimpl


@hookimpl
def pumprules_rulesets() -> dict[str, Path]:
    return {"example-utility": Path(__file__).with_name("standards.yaml")}
