"""Calls to the calculations that are handed to the engine. Their annotations give the dimensions.

A figure is `Annotated[float, LENGTH]`; text, flags and objects are plain types. A calculation raises ValueError
outside its range of validity, and returns `Remarked` where its answer needs a sentence beside it. A parameter
annotated `T` takes anything, and an answer annotated `T` is of that parameter's type.
"""

import inspect
from collections.abc import Callable
from dataclasses import replace
from typing import Annotated, Any, Generic, NamedTuple, TypeVar, get_args, get_origin

from speccheck.engine.expressions.expression import Expression, Type, applied, clauses_of, expect
from speccheck.engine.expressions.facts import Facts
from speccheck.engine.expressions.syntax import ExpressionError

T = TypeVar("T")


class Remarked(NamedTuple, Generic[T]):
    value: T
    remarks: list[str]


def call(function: Callable[..., Any], arguments: list[Expression], keywords: dict[str, Expression]) -> Expression:
    signature = inspect.signature(function)
    try:
        given = signature.bind(*arguments, **keywords).arguments
    except TypeError as error:
        raise ExpressionError(f"{function.__name__}() takes {', '.join(signature.parameters)}: {error}") from None
    annotations = {name: signature.parameters[name].annotation for name in given}
    generic = next((given[name].type for name in given if annotations[name] is T), None)
    operands = [
        expect(operand, _type_of(annotations[name], generic), f"'{name}' of {function.__name__}()")
        for name, operand in given.items()
    ]
    names = list(given)
    in_order = names == list(signature.parameters)[: len(names)]
    by_position = function if in_order else lambda *values: function(**dict(zip(names, values, strict=True)))
    answer_type = _type_of(signature.return_annotation, generic)

    def run(facts: Facts) -> Any:
        if (calculate := facts.of_kind.get(call_site)) is None:
            settled = [_settled(operand, facts) for operand in operands]
            calculate = facts.of_kind[call_site] = applied(by_position, settled, answer_type).run
        if type(answer := calculate(facts)) is not Remarked:
            return answer
        facts.trail += answer.remarks
        return answer.value

    call_site = object()  # not `run`, under which a kind keeps the answer
    return Expression(run, answer_type, clauses_of(operands))


def _settled(operand: Expression, facts: Facts) -> Expression:
    """The operand for this kind of part: only its value, if that is the same for all of them."""
    varied = facts.varies
    value, trail = facts.traced(operand.run)
    facts.varies = varied

    def run(facts: Facts) -> Any:
        facts.trail += trail
        return value

    return replace(operand, run=run) if operand.run in facts.of_kind else operand


def _type_of(annotation: Any, generic: Type | None) -> Type:
    if annotation is T and generic:
        return generic
    if get_origin(annotation) is Remarked:
        return _type_of(get_args(annotation)[0], generic)
    return (
        Type(*get_args(annotation))
        if get_origin(annotation) is Annotated
        else Type(get_origin(annotation) or annotation)
    )
