"""A water hammer screen: its calculations, its ruleset and one rule in Python."""

from pathlib import Path

from pumprules import PythonRule, hookimpl
from pumprules_surge.water_hammer import column_separation, grade_level, rise, wave_speed


@hookimpl
def pumprules_rulesets() -> dict[str, Path]:
    return {"surge": Path(__file__).with_name("surge.yaml")}


@hookimpl
def pumprules_calculations() -> list[object]:
    return [wave_speed, rise, grade_level]


@hookimpl
def pumprules_rules() -> list[PythonRule]:
    return [
        PythonRule(
            "surge.column-separation",
            "Head drop after a pump trip",
            "Method",
            column_separation,
            severity="warning",
            dimension="length",
            why="A water column that parts and rejoins can strike harder than Joukowsky's rise.",
        )
    ]
