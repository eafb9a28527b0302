"""Formulas as Word's own equations (Office Math, ECMA-376 part 1, 22.1)."""

from xml.sax.saxutils import escape

from pumprules.language.notation import Math
from pumprules.reports.compliance.blocks import printable
from pumprules.reports.compliance.symbols import parts_of

_FONT = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>'


def equation(math: Math) -> str:
    """A left-aligned equation, to be all that its paragraph holds."""
    # A row that starts with a sign needs something before it, or LibreOffice shows an error.
    continues = (
        math.kind == "row" and math.parts[0].kind == "operator" and math.parts[0].text != "−"
    )
    inside = _run("\u2003", upright=True) * continues + _omml(math)
    left = '<m:oMathParaPr><m:jc m:val="left"/></m:oMathParaPr>'
    return f"<m:oMathPara>{left}<m:oMath>{inside}</m:oMath></m:oMathPara>"


def _run(text: str, upright: bool = False) -> str:
    style = "<m:rPr><m:nor/></m:rPr>" if upright else ""
    return f'<m:r>{style}{_FONT}<m:t xml:space="preserve">{escape(printable(text))}</m:t></m:r>'


def _tag(name: str, *children: str) -> str:
    return f"<m:{name}>{''.join(children)}</m:{name}>"


def _omml(math: Math) -> str:
    parts = [_omml(part) for part in math.parts]
    match math.kind:
        case "name":
            letters, subscript, sloped = parts_of(math.symbol)
            base = _run(letters, upright=not sloped or len(letters) > 1)
            if not subscript:
                return base
            return _tag("sSub", _tag("e", base), _tag("sub", _run(subscript, upright=True)))
        case "value":
            # LibreOffice aligns a numerator to the left if it starts with text.
            number = _run(math.text, upright=not math.text.replace(".", "").isdigit())
            unit = str(math).removeprefix(math.text).replace(" ", "\u00a0")
            return number + (_run(unit, upright=True) if unit else "")
        case "operator":
            return _run(math.text)
        case "row":
            signs = [True, *(part.kind == "operator" for part in math.parts)]
            gap = _run(" ", upright=True)
            return "".join(gap * (not any(signs[i : i + 2])) + p for i, p in enumerate(parts))
        case "fraction":
            return _tag("f", _tag("num", parts[0]), _tag("den", parts[1]))
        case "power":
            return _tag("sSup", _tag("e", parts[0]), _tag("sup", parts[1]))
        case "root":
            no_degree = _tag("radPr", '<m:degHide m:val="1"/>') + _tag("deg")
            return _tag("rad", no_degree, _tag("e", parts[0]))
        case "group" | "call":
            name = _run(math.text, upright=True) if math.text else ""
            return name + _tag("d", _tag("e", _run(",").join(parts)))
    # A plain double quote ends the text early when LibreOffice reads the equation.
    return _run(math.text.replace('"', "”"), upright=True)
