"""The report as one HTML file that makes no outside request."""

from base64 import b64encode

from markupsafe import Markup

from pumprules.language.notation import Math
from pumprules.reports.compliance import blocks
from pumprules.reports.compliance.pages import filled, template
from pumprules.reports.compliance.symbols import parts_of
from pumprules.reports.compliance.view import View


def render(view: View) -> bytes:
    report = view.report()
    logo = report.stationery.logo
    text = filled(
        template("report.html"),
        template("report.css"),
        template("report.js"),
        {"equation": equation, "kind": lambda block: type(block).__name__},
        report=report,
        title=blocks.TITLE,
        statuses={status: blocks.STATUS_LABELS[status] for status in view.found.counts()},
        colours=blocks.STATUS_COLOURS,
        logo=b64encode(logo).decode() if logo else "",
    )
    return text.encode("utf-8", "replace")


def equation(sides: tuple[Math, ...]) -> Markup:
    """MathML. Browsers do not break a formula, so each term is one of its own."""
    terms: list[list[Math]] = []
    for index, side in enumerate(sides):
        terms.append([Math("operator", "=")] if index else [])
        for part in side.parts if side.kind == "row" else (side,):
            joins = part.kind == "word" or (part.kind == "operator" and part.text not in "×,")
            if joins and terms[-1] and terms[-1][-1].kind != "operator":
                terms.append([])
            terms[-1].append(part)
    # An empty first operand keeps a leading sign spaced as one between two terms.
    return Markup("<wbr>").join(
        Markup('<math displaystyle="true"><mrow>{}{}</mrow></math>').format(
            Markup("<mi></mi>") if index else "", _row(term, spaced=bool(index))
        )
        for index, term in enumerate(terms)
    )


def _row(parts: list[Math] | tuple[Math, ...], spaced: bool = False) -> Markup:
    pieces = []
    for part in parts:
        if spaced and part.kind != "operator":
            pieces.append(Markup('<mspace width="0.35em"></mspace>'))
        pieces.append(_mathml(part))
        spaced = part.kind != "operator"
    return Markup().join(pieces)


def _tag(name: str, *children: str) -> Markup:
    return Markup(f"<{name}>") + Markup().join(children) + Markup(f"</{name}>")


def _mathml(math: Math) -> Markup:
    text = blocks.printable(math.text)
    match math.kind:
        case "name":
            letters, subscript, sloped = parts_of(blocks.printable(math.symbol))
            base = _tag("mrow", *(_tag("mi", each) for each in (letters if sloped else [letters])))
            return _tag("msub", base, _tag("mtext", subscript)) if subscript else base
        case "value":
            unit = math.unit if math.unit in ("", "°") else f"\u00a0{math.unit}"
            return _tag("mrow", _tag("mn", text), _tag("mtext", unit) if unit else "")
        case "operator":
            return _tag("mo", text)
        case "row":
            return _tag("mrow", _row(math.parts))
        case "fraction" | "power" | "root":
            names = {"fraction": "mfrac", "power": "msup", "root": "msqrt"}
            return _tag(names[math.kind], *map(_mathml, math.parts))
        case "call" if text == "abs":
            return _tag("mrow", _tag("mo", "|"), _mathml(math.parts[0]), _tag("mo", "|"))
        case "group" | "call":
            inside = _tag("mo", ",").join(map(_mathml, math.parts))
            brackets = _tag("mrow", _tag("mo", "("), inside, _tag("mo", ")"))
            return _tag("mrow", _tag("mtext", text), brackets) if text else brackets
    return _tag("mtext", text)
