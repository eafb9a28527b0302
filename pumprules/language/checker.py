"""Gives every node of an expression its type, or says what is wrong with it."""

from typing import TYPE_CHECKING

from pumprules.errors import suggestion
from pumprules.language import dimensions
from pumprules.language.dimensions import common, quantity
from pumprules.language.syntax import AGGREGATES, Node
from pumprules.language.values import FLAG, NUMBER, TEXT, ExpressionError, Type
from pumprules.units import MEASURES, UnitError, find_unit

if TYPE_CHECKING:
    from pumprules.language.names import Namespace

# Function: the measure it takes, and the one it gives.
_FIXED = {
    "circle_area": ("length", "area"),
    "floor": ("number", "number"),
    "ceil": ("number", "number"),
    "ln": ("number", "number"),
    "log10": ("number", "number"),
    "sin": ("angle", "number"),
    "cos": ("angle", "number"),
    "tan": ("angle", "number"),
    "atan": ("number", "angle"),
}
_ARGUMENTS = {
    **dict.fromkeys([*_FIXED, "abs", "sqrt", "has", "known", "count"], 1),
    **dict.fromkeys(["lookup", "number", "quantity"], 2),
}


def check(node: Node, names: "Namespace") -> Type:
    names.budget.enter()
    try:
        node.names = names
        if node.kind == "aggregate":
            node.type = _aggregate(node, names)
        else:
            for child in node.children:
                check(child, names)
            node.type = _own_type(node, names)
    finally:
        names.budget.leave()
    return node.type


def expect(node: Node, kind: str, role: str) -> None:
    if node.type.kind == kind:
        return
    wanted = {
        "flag": ("a yes or no", "Compare it with something, or use has(...)."),
        "quantity": ("a quantity", "Check the name."),
        "list": ("a list", "Use a list such as pumps or discharge.main."),
        "table": ("a table", "Put the table under 'params'."),
    }[kind]
    raise ExpressionError(f"{role} must be {wanted[0]}, but it is {node.type}.", wanted[1])


def _own_type(node: Node, names: "Namespace") -> Type:
    children = node.children
    match node.kind:
        case "number":
            return NUMBER if node.unit is None else quantity(node.unit.measure)
        case "text":
            return TEXT
        case "name":
            return names.type_of(node.text)
        case "list":
            return Type("list", item=common(children, "list"))
        case "negate":
            expect(children[0], "quantity", "What follows a minus sign")
            return children[0].type
        case "arithmetic":
            return dimensions.arithmetic(node)
        case "compare":
            shared = common(children, "compare")
            ordered = any(operator not in ("==", "!=") for operator in node.operators)
            if ordered or shared.kind not in ("text", "flag"):
                expect(children[0], "quantity", "Each side of the comparison")
        case "member":
            _member(*children)
        case "and" | "or" | "not":
            for child in children:
                expect(child, "flag", f"What goes with '{node.kind}'")
        case "conditional":
            expect(children[0], "flag", "What follows 'if'")
            if children[1].type.kind == "list" and children[1].type != children[2].type:
                raise ExpressionError("The two lists differ in kind.", "Check the names.")
            return common(children[1:], "choose between")
        case "call":
            return _call(node)
    return FLAG


def _member(value: Node, options: Node) -> None:
    expect(options, "list", "What follows 'in'")
    item = options.type.item or NUMBER
    if value.type.kind not in ("text", "quantity"):
        expect(value, "quantity", "What comes before 'in'")
    common((value, *(options.children or (Node("name", type=item),))), "compare")
    if options.kind == "name" and value.type.choices and options.names is not None:
        words = options.names.fixed_value(options.text) or ()
        dimensions.check_choices((value, *(Node("text", word) for word in words)))


def _call(node: Node) -> Type:
    function, arguments = node.text, node.children
    first = arguments[0]
    if function in ("min", "max") and len(arguments) > 1:
        expect(first, "quantity", f"Each value in {function}(...)")
        return common(arguments, "compare")
    if function in AGGREGATES and function != "count":
        raise ExpressionError(
            f"{function}(...) needs a list to go over.",
            f"Write it like {function}(pump.duty for pump in pumps).",
        )
    if function not in _ARGUMENTS:
        raise ExpressionError(
            f"There is no function '{function}'.", suggestion(function, {*_ARGUMENTS, *AGGREGATES})
        )
    if len(arguments) != _ARGUMENTS[function]:
        raise ExpressionError(
            f"{function}(...) takes {_ARGUMENTS[function]} value(s), not {len(arguments)}.",
            "Check its commas.",
        )
    role = f"The value in {function}(...)"
    if function in ("has", "known"):
        if first.kind != "name":
            raise ExpressionError(f"{function}(...) takes a name.", "Name the value under 'let'.")
        return FLAG
    if function == "count":
        expect(first, "list", role)
        return NUMBER
    if function == "lookup":
        expect(first, "table", role)
        common((Node("name", type=first.type.key or TEXT), arguments[1]), "look up with")
        return first.type.item or NUMBER
    expect(first, "quantity", role)
    if function == "abs":
        return first.type
    if function == "sqrt":
        return dimensions.raised(first.type, 0.5, NUMBER)
    takes, gives = _FIXED.get(function) or _conversion(node)
    if not dimensions.same_dimension(first.type.measure, MEASURES[takes]):
        raise ExpressionError(
            f"{role} must be {quantity(takes)}, but it is {first.type}.", "Check the units."
        )
    return quantity(gives)


def _conversion(node: Node) -> tuple[str, str]:
    """number(x, "gpm") drops a unit and quantity(x, "in") adds one, for empirical formulas."""
    value, spelling = node.children
    if spelling.kind != "text":
        raise ExpressionError("The unit must be in quotes.", f'Write {node.text}(value, "gpm").')
    try:
        node.unit = find_unit(spelling.text, value.type.measure if node.text == "number" else None)
    except UnitError as error:
        raise ExpressionError(error.message, error.remedy) from None
    measure = node.unit.measure
    return (measure, "number") if node.text == "number" else ("number", measure)


def _aggregate(node: Node, names: "Namespace") -> Type:
    element, collection, *only = node.children
    inner = names.for_each(node.variable, collection)
    check(element, inner)
    for test in only:
        check(test, inner)
        expect(test, "flag", "What follows 'if'")
    role = f"Each value in {node.text}(...)"
    if node.text == "count":
        if element.type.kind != "part":
            raise ExpressionError(
                "count(...) counts entries.", "Write it like count(p for p in pumps if p.duty > 0)."
            )
        return NUMBER
    expect(element, "flag" if node.text in ("all", "any") else "quantity", role)
    return element.type
