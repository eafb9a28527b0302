"""Small rulesets and stations for the solver's tests, and an independent way to apply a value."""

from pumprules import api, check, shipped
from pumprules.design.proposal import propose
from pumprules.design.ranges import vary
from pumprules.engine.checking import Policy
from pumprules.readers.document import parse_document, read_document
from pumprules.readers.station import edited, station_from

HEAD = "format: 1\nid: own\ntitle: Own rules\nversion: '1'\nsource: {title: Own rules}\n"
WELL = """\
format: 1
name: Well
units: US
sump:
  diameter: 6 ft
  floor_level: 100 ft
  levels: {stop: 104 ft, start: 108 ft}
"""


def ruleset(folder, *rules, more=""):
    """Each rule is the rest of a flow mapping; they are named r1, r2 and so on."""
    entries = (
        f"  - {{id: r{n}, title: R{n}, cite: x, {rule}}}\n" for n, rule in enumerate(rules, 1)
    )
    path = folder / "own.yaml"
    path.write_text(f"{HEAD}{more}\nrules:\n{''.join(entries)}", encoding="utf-8")
    return path


def station(name_or_text=WELL, changes=None):
    """Changes go in as text, as a designer would type them."""
    if "\n" in name_or_text:
        document = parse_document(name_or_text, "well.yaml")
    else:
        document = read_document(shipped.STATIONS / f"{name_or_text}.yaml")
    return station_from(edited(document, changes or {}))


def text_of(value, unit):
    return f"{value:.12f}".rstrip("0").rstrip(".") + f" {unit}"


def results(found, rule, subject=None):
    return [r for r in found.results if r.rule == rule and subject in (None, r.subject)]


def remedies(loaded, rules=None, rule="own.r1"):
    return results(check(loaded, rules), rule)[0].remedies


def checker(loaded, rules):
    return api.library().checker_for(loaded, [rules] if rules else [])


def varied(loaded, path, rules=None, fail_on="error"):
    return vary(loaded, checker(loaded, rules), path, Policy(fail_on))


def proposed(loaded, rules=None, fail_on="error"):
    return propose(loaded, checker(loaded, rules), Policy(fail_on))


def written(spans):
    """Ranges in interval notation, to seven figures."""

    def end(value, endless):
        return endless if value is None else f"{value:.7g}"

    return " ".join(
        f"{'(['[s.low_included]}{end(s.low, '-')}, {end(s.high, '+')}{')]'[s.high_included]}"
        for s in spans
    )
