import pytest

from pumprules import check
from tests.calculations.studies import (
    ONE_SQUARE_METRE,
    assumed,
    missing,
    reasons,
    simple,
    square_law,
    table,
    value,
)

POINT = "pumps.P.points.low suction"
NPSHR = table("head (m), npshr (m)", (0, 40, 1), (4, 0, 9))


def pump(**fields):
    return simple({f"pumps.P.{name}": raw for name, raw in fields.items()})


def test_suction_loss_lowers_both_the_flow_and_npsha():
    study = pump(suction=[square_law("s", 13)])  # 40 − 10 q = 16 + 14 q²
    assert value(study, f"{POINT}.flow") == pytest.approx(1)
    assert value(study, f"{POINT}.npsha") == pytest.approx(10 + 1 - 13 - 0.25)


def test_a_formed_intake_loses_at_its_throat():
    throat = {"throat_diameter": ONE_SQUARE_METRE}
    study = pump(formed_intake=throat, curve=None, rated={"flow": "2 m3/s"})
    assert value(study, f"{POINT}.suction_loss") == pytest.approx(0.15 * 4 / 19.6133)
    assert missing(pump(formed_intake="yes"), f"{POINT}.npsha") == {
        "pumps.P.formed_intake.throat_diameter"
    }


def test_a_dry_pit_without_suction_pipes_says_so():
    assert "no suction pipe" in assumed(pump(type="dry_pit"), f"{POINT}.npsha")


@pytest.mark.parametrize(
    ("fields", "datum"),
    [
        ({"type": "submersible"}, -1),
        ({"type": "submersible", "impeller": None}, -3),
        ({"npshr_datum": "inlet"}, -3),
        ({"impeller": None}, None),
        ({"type": "dry_pit_submersible", "impeller": None}, None),
        ({"type": "submersible", "impeller": None, "npshr_datum": "impeller_eye"}, None),
    ],
)
def test_npsh_datum(fields, datum):
    study = pump(inlet={"level": "-3 m"}, **fields)
    if datum is None:
        assert missing(study, f"{POINT}.npsha") == {"pumps.P.impeller.eye_level"}
    else:
        assert value(study, "pumps.P.npsh_datum_level") == datum


def test_npshr_from_the_curve_and_the_margin_on_npsh3():
    assert value(pump(curve=NPSHR, rated={"npshr": "1 m"}), f"{POINT}.npshr") == pytest.approx(5)
    npsh3 = {"curve": NPSHR, "npshr_basis": "npsh3"}
    assert value(pump(**npsh3, npsh3_margin="1.5 m"), f"{POINT}.npshr") == pytest.approx(6.5)
    assert missing(pump(**npsh3), f"{POINT}.npshr") == {"pumps.P.npsh3_margin"}


def test_a_short_npshr_column_is_not_extended():
    curve = table("head (m), npshr (m)", (0, 40, 1), (1, 30, 2), (4, 0, None))
    study = pump(curve=curve, rated={"npshr": "1 m", "flow": "3 m3/s"})
    assert "needed at 2,000 L/s" in reasons(study, f"{POINT}.npshr")


def test_rated_npshr_holds_only_up_to_the_rated_flow():
    study = pump(rated={"npshr": "4 m", "flow": "2 m3/s"})
    assert value(study, f"{POINT}.npshr") == 4
    assert "rated NPSHR" in assumed(study, f"{POINT}.npshr")
    assert missing(pump(rated={"npshr": "4 m", "flow": "1.9 m3/s"}), f"{POINT}.npshr")


@pytest.mark.parametrize(("column", "figure"), [("efficiency (%)", 80), ("power (kW)", 490.3325)])
def test_power_and_efficiency_each_give_the_other(column, figure):
    curve = table(f"head (m), {column}", (1, 30, figure), (3, 10, figure))
    study = simple({"pumps.P.curve": curve, "fluid.specific_gravity": "1.1"})
    assert value(study, f"{POINT}.efficiency") == pytest.approx(0.8)
    assert value(study, f"{POINT}.shaft_power") == pytest.approx(1100 * 9.80665 * 2 * 20 / 0.8)


def test_a_curve_with_a_dip_says_which_crossing_is_used():
    study = pump(curve=table("head (m)", (0, 30), (1, 17), (1.5, 15), (2, 25), (4, 0)))
    assert value(study, f"{POINT}.flow") == pytest.approx(1)
    assert "more than once" in assumed(study, f"{POINT}.flow")


# The dip meets 16 + q² at q = 1, and again where 50 − 12.5 q = 16 + q².
DIP = table("head (m), npshr (m)", (0, 30, 1), (1, 17, 2), (1.5, 15, 6), (2, 25, 10), (4, 0, 26))
UPPER = (-12.5 + (12.5**2 + 4 * 34) ** 0.5) / 2


def test_a_dip_is_judged_at_both_crossings():
    study = simple(
        {"service": "stormwater", "pumps.P.curve": DIP, "pumps.P.curve_interpolation": "linear"}
    )
    assert value(study, "duty_capacity") == value(study, "least_flow") == pytest.approx(1)
    for greatest in ("greatest_flow", "pumps.P.max_flow"):
        assert value(study, greatest) == pytest.approx(UPPER)
    results = check(study.station, ["wwoa"]).results
    (npsh,) = [result for result in results if result.rule == "wwoa.npsh-margin"]
    assert (npsh.status, npsh.limit.value) == ("fail", pytest.approx(10 + 8 * (UPPER - 2)))
    assert npsh.condition.endswith("upper crossing")


def test_an_upper_crossing_beyond_the_curve_leaves_the_greatest_flow_unknown():
    study = pump(curve=DIP[:-1], curve_interpolation="linear")
    assert missing(study, "pumps.P.max_flow") == {"pumps.P.curve"}
    assert value(study, "least_flow") == value(study, "pumps.P.min_flow") == pytest.approx(1)


def test_unequal_pumps_on_one_main_have_an_upper_crossing_too():
    # With 20 m at the main: the dip gives 2.4 at most, the other 0.6, and 16 + 4/9 × 3² = 20.
    other = {
        "id": "Q",
        "type": "vertical",
        "duty": 1,
        "curve": table("head (m)", (0, 26), (2.6, 0)),
    }
    dipped = {**other, "id": "P", "curve": DIP, "curve_interpolation": "linear"}
    study = simple({"pumps": [dipped, other], "discharge.main": [square_law("main", 4 / 9)]})
    assert value(study, "greatest_flow") == pytest.approx(3)
    assert value(study, "duty_capacity") < 2


def test_a_capacity_names_the_pump_that_is_shut_out():
    weak = {"id": "W", "duty": 1, "curve": table("head (m)", (0, 18), (1, 0))}
    study = simple({"pumps.W": weak})  # P alone gives 2 m³/s at 20 m.
    assert value(study, "duty_capacity") == pytest.approx(2)
    assert "pump W is taken to give no flow" in assumed(study, "duty_capacity")
