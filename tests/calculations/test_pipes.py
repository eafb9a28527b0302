import pytest

from tests.calculations.studies import assumed, missing, names, reasons, simple, square_law, value

PIPE = {"name": "a", "length": "100 m", "diameter": "500 mm"}


def with_pipe(changes=None, **fields):
    return simple({"discharge.main": [PIPE | fields], **(changes or {})})


@pytest.mark.parametrize(("service", "c"), [("wastewater", [130, 145]), ("raw_water", [135, 150])])
def test_a_named_material(service, c):
    study = with_pipe({"service": service}, material="PVC")
    assert [value(study, "pipes.a.c_aged"), value(study, "pipes.a.c_new")] == c
    assert f"C = {c[0]}" in assumed(study, "duty_capacity")


@pytest.mark.parametrize("fields", [{}, {"material": "bamboo"}])
def test_a_pipe_with_no_friction_figure_is_unknown(fields):
    assert missing(with_pipe(**fields), "duty_capacity") == {"discharge.main.a.hazen_williams_c"}


def test_named_and_counted_fittings_and_those_of_another_bore():
    fittings = [{"name": "Swing check valve", "count": "2"}, {"k": "1", "diameter": "250 mm"}]
    study = with_pipe(fittings=fittings)
    assert value(study, "pipes.a.total_k") == pytest.approx(2 * 2.2 + 16)
    assert "K = 2.2" in assumed(study, "pipes.a.total_k")


@pytest.mark.parametrize("name", ["bellmouth entrance", "rubber flapper check valve"])
def test_a_fitting_outside_the_table_needs_its_k(name):
    study = with_pipe(fittings=[{"name": name}])
    assert missing(study, "pipes.a.total_k") == {f"discharge.main.a.fittings.{name}.k"}
    assert "swing check valve" in reasons(study, "pipes.a.total_k")


def test_a_nominal_size_is_never_taken_for_the_bore():
    sized = {"name": "a", "nominal_size": "7 in"}
    assert missing(simple({"discharge.main": [sized]}), "pipes.a.bore") == {
        "discharge.main.a.schedule"
    }
    odd = simple({"discharge.main": [sized | {"schedule": "40"}]})
    assert missing(odd, "pipes.a.bore") == {"discharge.main.a.diameter"}


def test_a_branch_carries_one_pump_and_the_main_carries_standby_pumps_too():
    changes = {"pumps.P.standby": "1", "pumps.P.branch": [square_law("b", 0)]}
    study = simple(changes)
    together = 2 * (-10 + (100 + 16 * 24) ** 0.5) / 8  # 40 − 10 q = 16 + 4 q²
    assert value(study, "pipes.b.max_velocity") == pytest.approx(2)
    assert value(study, "pipes.main.max_velocity") == pytest.approx(together)
    assert value(study, "pipes.main.min_velocity") == pytest.approx(2)
    assert [pipe.need("role") for pipe in value(study, "pipes")] == ["branch", "main"]
    assert names(study, "force_main") == ["main"]
    assert names(simple(changes | {"discharge.main": None}), "force_main") == ["b"]


def test_no_pipes_is_not_no_loss():
    study = simple({"discharge.main": None})
    for path in ("duty_capacity", "pipes", "force_main"):
        assert missing(study, path) == {"discharge.main"}
