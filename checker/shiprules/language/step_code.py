"""From a step to one Python function that works it, keeps its value in the frame and turns an error into a doubt."""

from functools import partial
from typing import TYPE_CHECKING, Any

from shiprules.common.unknown import Doubt, Unknown, merge
from shiprules.language.code_space import Locals
from shiprules.language.codegen import Generator
from shiprules.language.faults import RuleFaultError
from shiprules.language.frame import Code, Frame
from shiprules.language.operator_code import read_first
from shiprules.language.operators import truth
from shiprules.language.rule_file import Case, Step

if TYPE_CHECKING:
    from shiprules.language.rule import Rule


def compile_step(name: str, step: Step, rule: "Rule", generator: Generator) -> Code:
    names = tuple(step.of)
    arguments = "".join(f"v_{parameter}, " for parameter in names)
    statements = _cases(step.branches(), names, arguments, rule, generator)
    if step.needs:
        body = generator.function(names, [*statements, "return value"])
        after_needs = partial(_after_needs, [rule.parts[each.tree, names] for each in step.needs], body)
        statements = [f"value = {generator.constant(after_needs)}(f, {arguments})"]
    is_sound = all(case.formula and generator.is_sound(case.formula.tree, names) for case in step.branches())
    return kept(name, names, statements, generator, is_sound)


def kept(name: str, names: Locals, statements: list[str], generator: Generator, is_sound: bool) -> Code:
    """A function that runs statements which set `value`, once for each frame and set of arguments."""
    is_inherited = f"if f.parent is not None and {name!r} not in f.affected:"
    if not names:
        work = generator.guarded(name, statements, is_sound)
        inherit = [is_inherited, f" value = w[{name!r}] = f.parent[{name!r}]", " return value"]
        return generator.function(names, [*inherit, *work, f"w[{name!r}] = value", "return value"])
    arguments = "".join(f"v_{each}, " for each in names)
    key = "".join(f"v_{each} if type(v_{each}) in BY_VALUE else (id(v_{each}),), " for each in names)
    return generator.function(
        names,
        [
            is_inherited,
            f" return s_{name}(f.parent, {arguments})",
            f"key = ({name!r}, {key})",
            "if key in f.memo: return f.memo[key][0]",
            *generator.guarded(name, ["f.spend(1)", *statements], is_sound),
            # The arguments stay beside the value, since the key knows some of them by their address alone.
            f"f.memo[key] = value, {arguments}",
            "return value",
        ],
    )


def _cases(cases: list[Case], names: Locals, arguments: str, rule: "Rule", generator: Generator) -> list[str]:
    statements: list[str] = []
    worked: frozenset[str] = frozenset()
    for index, case in enumerate(cases):
        when, knows = case.when.tree if case.when else None, worked
        worked |= read_first(when) if when else frozenset()
        with generator.knowing(worked):
            result = generator.code(case.formula.tree, names) if case.formula else None
        worded = f"{generator.constant(partial(_result, rule, case, names))}(f, {arguments})"
        result = generator.marked(case, result or worded)
        if when is None:
            return [*statements, f"{'else: ' * bool(statements)}value = {result}"]
        with generator.knowing(knows):
            if generator.is_two_valued(when, names):
                test = generator.code(when, names)
            else:
                test = generator.unless_false(when, names)
                undecided = generator.constant(partial(_undecided, rule, cases[index:], names))
                result = f"{result} if test is True else {undecided}(f, test, {arguments})"
        statements.append(f"{'elif' if statements else 'if'} {test}: value = {result}")
    return [*statements, f"else: raise {generator.constant(RuleFaultError)}('no_case')"]


def _result(rule: "Rule", case: Case, names: Locals, frame: Frame, *arguments: Any) -> Any:
    if case.formula:
        return rule.parts[case.formula.tree, names](frame, *arguments)
    template = case.text or case.review
    assert template
    text = rule.words(template, frame, dict(zip(names, arguments, strict=True)))
    return text if case.text or isinstance(text, Unknown) else Unknown(doubts=(Doubt(text, is_error=False),))


def _undecided(rule: "Rule", cases: list[Case], names: Locals, frame: Frame, test: Any, *arguments: Any) -> Unknown:
    """A condition is unknown. Name what it lacks, and what every case that may still apply lacks."""
    unknown: Unknown = truth(test)
    if not unknown.paths:
        return unknown
    trial, lacking = frame.scratch(), []
    for case in cases:
        holds = case.when is None or trial.attempt("", rule.parts[case.when.tree, names], *arguments)
        if holds is not False and not case.review:
            result = trial.attempt("", partial(_result, rule, case, names), *arguments)
            lacking.append(result.paths if isinstance(result, Unknown) else ())
        if holds is True:
            break
    shared = set.intersection(*map(set, lacking)) if lacking else set()
    return merge((unknown, Unknown(tuple(path for paths in lacking[:1] for path in paths if path in shared))))


def _after_needs(needs: list[Code], run: Code, frame: Frame, *arguments: Any) -> Any:
    lacking = [value for need in needs if isinstance(value := need(frame, *arguments), Unknown)]
    if not lacking:
        return run(frame, *arguments)
    rest = frame.scratch().attempt("", run, *arguments)
    return merge((*lacking, Unknown(rest.paths if isinstance(rest, Unknown) else ())))
