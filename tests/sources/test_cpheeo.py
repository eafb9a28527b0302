"""The figures of CPHEEO's Annexure 5.1, and its errata, through the product."""

import pytest
from pytest import approx

from pumprules import check
from tests.calculations.studies import assumed, missing, study_of, value

ORIGINAL, COMPLETE = "water-supply", "water-supply-complete"
CENTRIFUGAL = "water-supply-centrifugal"
# The source rounds the bowl head up, and the eye to the millimetre, before going on.
ROUNDED = {"pumps.VT.rated.bowl_head": "54.5 m", "pumps.VT.impeller.eye_diameter": "335 mm"}
OVERLOAD = "cpheeo.transformer-starting-overload"


def results(name, changes=None):
    return check(study_of(name, changes).station).results


def result(rule, name, changes=None):
    (found,) = (each for each in results(name, changes) if each.rule == rule)
    return found


@pytest.mark.parametrize(
    ("path", "unit", "expected", "within"),
    [
        ("design_head", "m", 53.7, 0.05),
        ("pumps.VT.bowl_power", "kW", 220.1, 0.05),
        ("pumps.VT.thrust_bearing_loss", "kW", 0.90, 0.005),
        ("pumps.VT.motor_power_needed", "kW", 243.6, 0.05),
        ("pumps.VT.standard_motor", "kW", 250, 1e-9),
        ("pumps.VT.impeller_size", "in", 20.416, 0.001),
        # The source's area of 946 cm² is 945.7 rounded, which is 1.4 kgf of thrust.
        ("pumps.VT.hydraulic_thrust", "kgf", 4125, 2),
        ("pumps.VT.axial_thrust", "kgf", 4675, 2),
        ("pumps.VT.allowable_shaft_stress", "kgf/cm²", 846, 1e-9),
        ("pumps.VT.shaft_stress", "kgf/cm²", 851, 0.5),
        ("pumps.VT.least_root_diameter", "mm", 53.1, 0.05),
        ("pumps.VT.column_pressure_wall", "mm", 3.46, 0.005),
        ("transformer_rating_needed", "kVA", 1411.8, 0.05),
        ("starting_overload", "%", 47.06, 0.005),
        ("supply_fault_current_at_design_voltage", "kA", 12.03, 0.005),
        ("supply_fault_current", "kA", 13.12, 0.005),
        ("pumps.VT.fault_current_at_design_voltage", "kA", 8.03, 0.005),
        ("transformer_current", "A", 52.49, 0.005),
        ("pumps.VT.column_velocity", "m/s", 2.79, 0.005),
        ("bus_fault_current", "kA", 8.76, 0.005),
        ("pumps.VT.motor_current", "A", 63.53, 0.005),
        ("pumps.VT.discharge_head_mass", "kg", 5287, 0.5),
        ("pumps.VT.column_mass", "kg", 947, 0.5),
        ("pumps.VT.bowl_mass", "kg", 832, 0.5),
        ("pumps.VT.lift_mass", "kg", 7216, 0.5),
        ("pumps.VT.crane_needed", "kg", 9020, 0.5),
        # The source's 1,260 kg of water is 1,256.6 rounded, which is 4.6 kgf of load.
        ("pumps.VT.design_dynamic_load", "kgf", 25308 - 4.6, 0.5),
        ("atmospheric_head", "m", 8.9, 0.05),
    ],
)
def test_vertical_design(path, unit, expected, within):
    assert value(study_of(COMPLETE, ROUNDED), path, unit) == approx(expected, abs=within)


def test_bowl_head_from_the_losses():
    assert value(study_of(COMPLETE), "pumps.VT.bowl_head") == approx(54.457, abs=0.002)


def test_dynamic_load_with_the_printed_weights():
    study = study_of(COMPLETE, {"pumps.VT.mass": "5500 kg"})
    assert value(study, "pumps.VT.design_dynamic_load", "kgf") == approx(21532.5 - 4.6, abs=0.1)


def test_rising_main_friction():
    bare = {"pumps.VT.branch": None, "discharge.main.manifold": None}
    study = study_of(ORIGINAL, {**bare, "discharge.main.rising main.minor_loss_allowance": None})
    assert value(study, "design_head") - 50 == approx(2.235, abs=0.0005)


def test_station_loss_that_the_printed_system_curve_omits():
    main_only = study_of(ORIGINAL, {"pumps.VT.branch": None, "discharge.main.manifold": None})
    loss = value(study_of(ORIGINAL), "design_head") - value(main_only, "design_head")
    assert loss == approx(1.2, abs=0.05)


def test_rotating_weights_are_estimated_for_every_stage():
    changes = {"pumps.VT.impeller.mass": None, "pumps.VT.impeller.diameter": "518 mm"}
    changes |= {"pumps.VT.shaft.mass": None, "pumps.VT.shaft.diameter": "65 mm"}
    study = study_of(COMPLETE, changes)
    assert value(study, "pumps.VT.impeller_mass") == approx(2 * 141.4, abs=0.1)
    assert value(study, "pumps.VT.line_shaft_mass") == approx(261, abs=0.6)
    assert "estimated" in assumed(study, "pumps.VT.impeller_mass")


def test_least_root_diameter_is_where_the_rule_turns():
    root = value(study_of(COMPLETE), "pumps.VT.least_root_diameter", "mm")
    for step, status in ((1e-4, "pass"), (-1e-4, "fail")):
        changes = {"pumps.VT.shaft.diameter": f"{root + 14 + step} mm"}
        assert result("cpheeo.shaft-stress", COMPLETE, changes).status == status


@pytest.mark.parametrize(
    ("path", "unit", "expected", "within"),
    [
        ("pumps.HSC.npsha_needed", "m", 6.93, 0.005),
        ("pumps.HSC.allowed_suction_lift", "m", 1.1, 0.05),
        ("pumps.HSC.specific_speed_us", None, 2271, 2),
        ("pumps.HSC.impeller_size", "mm", 433, 0.5),
        ("pumps.HSC.volute_size", "mm", 975, 1),
    ],
)
def test_centrifugal_alternative(path, unit, expected, within):
    study = study_of(CENTRIFUGAL, {"pumps.HSC.rated.head": "54.0 m"})  # as 4.2.1 takes it
    assert value(study, path, unit) == approx(expected, abs=within)


@pytest.mark.parametrize(
    ("stages", "speed", "printed", "status"),
    [
        (1, 980, 28.9, "fail"),
        (1, 1480, 43.65, "pass"),
        (2, 980, 48.61, "pass"),
        (2, 1480, 73.41, "pass"),
        (3, 980, 65.87, "pass"),
        (3, 1480, 99.49, "fail"),
    ],
)
@pytest.mark.parametrize(
    "head",
    [
        {},
        {"pumps.VT.rated.bowl_head": "54.5 m"},
        {"pumps.VT.rated.head": "54.5 m", "pumps.VT.inlet": None, "pumps.VT.column": None},
    ],
    ids=["typical losses", "bowl head given", "rated point alone"],
)
def test_six_options(head, stages, speed, printed, status):
    changes = {**head, "pumps.VT.stages": str(stages), "pumps.VT.speed": f"{speed} rpm"}
    found = result("cpheeo.specific-speed", ORIGINAL, changes)
    assert (found.status, found.value.value) == (status, approx(printed, rel=0.001))


def test_typical_losses_are_listed_and_never_size_a_motor():
    study = study_of(ORIGINAL)
    assert "K = 0.5" in assumed(study, "pumps.VT.specific_speed_si")
    assert "pumps.VT.column.loss" in missing(study, "pumps.VT.bowl_head")


@pytest.mark.parametrize(
    ("path", "figure", "status"),
    [
        ("transformer.rating", "1960.8 kVA", "pass"),
        ("transformer.rating", "1960.7 kVA", "fail"),
        ("auxiliary_load", "58.8 kVA", "pass"),
        ("auxiliary_load", "58.9 kVA", "fail"),
    ],
)
def test_where_the_overload_turns(path, figure, status):
    assert result(OVERLOAD, ORIGINAL, {f"electrical.{path}": figure}).status == status


def group(name, duty, standby, power, **starting):
    motor = {"power": power, "efficiency": "100 %", "power_factor": "1"}
    motor |= starting or {"starter": "direct_on_line"}
    return {"id": name, "duty": str(duty), "standby": str(standby), "motor": motor}


@pytest.mark.parametrize(
    ("groups", "load"),
    [
        ([group("A", 2, 0, "100 kW"), group("B", 1, 0, "300 kW")], 200 + 6 * 300),
        (
            [
                group("A", 2, 0, "100 kW"),
                group("B", 1, 0, "300 kW", starter="soft_starter", starting_multiple="2"),
            ],
            400 + 6 * 100,
        ),
        ([group("A", 2, 0, "100 kW"), group("B", 0, 1, "300 kW")], 100 + 6 * 300),
        ([group("A", 2, 0, "100 kW"), group("B", 0, 2, "300 kW")], 300 + 6 * 300),
        (
            [
                group("A", 2, 0, "100 kW"),
                group("B", 0, 1, "300 kW", starter="soft_starter", starting_multiple="2"),
            ],
            300 + 6 * 100,
        ),
        ([group("A", 2, 0, "100 kW"), group("B", 0, 1, "50 kW")], 100 + 6 * 100),
        ([group("A", 1, 0, "100 kW", starter="direct_on_line", starting_multiple="7")], 700),
        ([group("A", 1, 0, "100 kW", starter="direct_on_line", starting_multiple="3")], 600),
    ],
)
def test_unequal_motors_start_in_the_worst_order(groups, load):
    found = result(OVERLOAD, ORIGINAL, {"pumps": groups})
    assert found.value.value == approx(100 * (load / 2000 - 1))


def test_a_larger_spare_counts_in_the_bus_current():
    groups = [group("A", 2, 0, "100 kW"), group("B", 0, 1, "300 kW")]
    for each in groups:
        each["motor"]["voltage"] = "1 kV"
    found = value(study_of(ORIGINAL, {"pumps": groups}), "bus_current", "A")
    assert found == approx((100 + 300) / (3**0.5 * 0.9))


def test_standard_motors_go_beyond_1000_kw():
    # 1.1 × (220.07 × 5 + 1.4) = 1,212 kW
    study = study_of(COMPLETE, ROUNDED | {"pumps.VT.rated.flow": "1.75 m³/s"})
    assert value(study, "pumps.VT.standard_motor", "kW") == approx(1250)


def test_drive_losses_reach_the_motor_and_the_supply():
    drives = {"pumps.VT.speed_reducer.efficiency": "95 %"}
    drives |= {"pumps.VT.variable_speed.efficiency": "97 %"}
    study = study_of(COMPLETE, ROUNDED | drives)
    output = (220.073 + 0.904 + 0.5) / 0.95
    assert value(study, "pumps.VT.motor_power_needed", "kW") == approx(1.1 * output, rel=1e-5)
    assert value(study, "pumps.VT.standard_motor", "kW") == approx(315)
    energy = output / 0.9 / 0.97 / (0.35 * 3600)
    assert value(study, "pumps.VT.energy_per_volume", "kWh/m³") == approx(energy, rel=1e-5)


def test_energy_per_volume_at_a_duty_point():
    point = value(study_of(COMPLETE), "pumps.VT.points")[0]
    head, efficiency, energy = point.need("head", "efficiency", "energy_per_volume")
    assert energy == approx(1000 * 9.80665 * head / efficiency / 0.9)


@pytest.mark.parametrize(
    ("frequency", "size", "unit"), [("60 Hz", 350, "hp"), ("50 Hz", 250, "kW")]
)
def test_standard_motor_in_us_units_follows_the_supply(frequency, size, unit):
    study = study_of(COMPLETE, {"units": "US", "electrical.frequency": frequency})
    assert value(study, "pumps.VT.standard_motor", unit) == approx(size)


def test_a_drive_of_unknown_efficiency_leaves_the_motor_undetermined():
    found = result("cpheeo.motor-margin", COMPLETE, {"pumps.VT.speed_reducer": "yes"})
    assert found.missing == ("pumps.VT.speed_reducer.efficiency",)


def test_head_range_is_that_of_the_installed_pump():
    study = study_of(COMPLETE, {"pumps.VT.curve_basis.speed": "1960 rpm"})
    assert value(study, "pumps.VT.top_of_curve") == approx(80 / 4)
    assert value(study, "pumps.VT.bottom_of_curve") == approx(38.9 / 4)


def outcome(name, status):
    """The ids of the source's rules with a status, and the quantities of such stated figures."""
    found = [each for each in results(name) if each.status == status]
    return (
        {each.rule.removeprefix("cpheeo.") for each in found if each.rule.startswith("cpheeo.")},
        {each.subject.rpartition(".")[2] for each in found if each.subject.startswith("stated.")},
    )


def test_the_complete_design_fails_where_the_errata_say():
    rules, figures = outcome(COMPLETE, "fail")
    assert rules == {
        *("column-velocity", "shaft-stress", "incoming-breaker"),
        *("submergence", "crane-capacity", "dynamic-load"),
    }
    assert figures == {
        *("atmospheric_head", "thrust_bearing_loss", "axial_thrust", "discharge_head_mass"),
        *("bowl_mass", "lift_mass", "crane_needed", "design_dynamic_load"),
    }
    assert outcome(COMPLETE, "undetermined") == outcome(COMPLETE, "error") == (set(), set())


def test_the_centrifugal_alternative_fails_as_the_source_concludes():
    assert outcome(CENTRIFUGAL, "fail") == (
        {"dry-well-flooding"},
        {"atmospheric_head", "allowed_suction_lift"},
    )


def test_a_bell_at_the_printed_submergence_is_4_mm_short():
    found = result("cpheeo.submergence", ORIGINAL)
    assert (found.status, found.margin.value) == ("fail", approx(-0.004, abs=0.0005))
