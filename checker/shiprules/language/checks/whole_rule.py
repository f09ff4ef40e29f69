"""Runs all the load-time checks on a rule."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter

from shiprules.common.errors import Problem, RuleError, suggestion
from shiprules.common.paths import split_path
from shiprules.common.shape import ANY
from shiprules.language.checks.names import BUILT_IN, Vocabulary, frame_expressions
from shiprules.language.checks.types import Inference
from shiprules.language.syntax.expressions import Expression, Place
from shiprules.language.syntax.rule_file import Step, TableEntry, expressions_in


def check_rule(vocabulary: Vocabulary) -> Inference:
    """Raise RuleError listing every problem. Shared steps that this rule does not use are not checked."""
    problems = [problem for table in vocabulary.tables.values() for problem in table.problems]
    problems += [*_name_clashes(vocabulary), *_bad_paths(vocabulary), *_bad_shared_fields(vocabulary)]
    problems += _unreachable_or_missing_verdicts(vocabulary)
    if cycle := _cycle(vocabulary):
        raise RuleError([*problems, cycle])
    try:
        inference = _infer(vocabulary)
    except RecursionError:
        raise RuleError([Place(vocabulary.definition.file, 1).problem("the steps are chained too deeply")]) from None
    if problems := [*problems, *inference.problems]:
        raise RuleError(sorted(problems, key=lambda problem: (problem.file or "", problem.line or 0)))
    return inference


def _infer(vocabulary: Vocabulary) -> Inference:
    definition, inference = vocabulary.definition, Inference(vocabulary)
    expressions = list(vocabulary.judging_expressions())
    for lever in definition.levers:
        expressions += expressions_in(lever.vary, lever.advice, lever.when)
    for chart in definition.charts:
        expressions += frame_expressions(chart)
        for series in chart.series:
            loops = (series.for_each or {}).items()
            scope = {name: inference.of(items).item or ANY for name, items in loops}
            inference.bind(tuple(scope), ANY, {})
            for expression in series.expressions():
                inference.of(expression, scope)
    for expression in expressions:
        inference.of(expression)
    for name, step in definition.steps.items():
        if name not in inference.visited and step.place.file == definition.file:
            inference.of_step(name)
    _check_sheet(vocabulary, inference)
    return inference


def _check_sheet(vocabulary: Vocabulary, inference: Inference) -> None:
    """A used file's sheet may name steps that this rule lacks: those parts are left off the sheet, not refused."""
    definition, sheet = vocabulary.definition, vocabulary.definition.sheet
    known = {*BUILT_IN, *definition.steps, *definition.tables, *vocabulary.host.shape.members, definition.subject}
    scoped: list[tuple[Expression, list[str]]] = [
        (each, []) for each in expressions_in(sheet.requirement, sheet.applies, sheet.headline)
    ]
    for name, step in definition.steps.items():
        if name in inference.visited:
            texts = (step.because, step.shown_when, *(case.because for case in step.cases))
            scoped += [(each, step.of) for each in expressions_in(*texts)]
    for expression, parameters in scoped:
        if expression.place.file == definition.file or expression.names <= known.union(parameters):
            inference.of(expression, dict.fromkeys(parameters, ANY))
    for named in (*sheet.main, *sheet.terms, *sheet.columns):
        if named.source not in definition.steps and named.place.file == definition.file:
            fix = suggestion(named.source, definition.steps)
            inference.problems[named.place.problem(f"{named.source} is not the name of a step", fix)] = None


def _name_clashes(vocabulary: Vocabulary) -> Iterator[Problem]:
    definition = vocabulary.definition
    taken = {*BUILT_IN, *vocabulary.host.shape.members} - set(vocabulary.host.hideable_inputs)
    if definition.subjects and definition.subject in taken:
        yield definition.subjects.place.problem(f"the name {definition.subject} is taken", "choose another")
    entries: list[tuple[str, Step | TableEntry]] = [*definition.tables.items(), *definition.steps.items()]
    for name, entry in entries:
        if name in taken or name == definition.subject:
            yield entry.place.problem(f"the name {name} is taken by an input, a table or the language", "rename it")
        taken.add(name)
    for step in definition.steps.values():
        for name in step.of:
            if name in definition.steps or name in definition.tables or name in BUILT_IN:
                yield step.place.problem(f"the parameter {name} hides a step, a table or a built-in name", "rename it")


def _bad_paths(vocabulary: Vocabulary) -> Iterator[Problem]:
    definition = vocabulary.definition
    for key, path in (("runs_on", definition.runs_on), ("governing_date", definition.governing_date)):
        if path is None:
            continue
        steps = split_path(path)
        shape = vocabulary.host.shape.at(steps) if steps else None
        if shape is None or (key == "governing_date" and shape.kind != "date"):
            kind = "date" if key == "governing_date" else "path"
            yield Place(definition.file, 1).problem(f"{path} is not a {kind} of the input", None, key)


def _bad_shared_fields(vocabulary: Vocabulary) -> Iterator[Problem]:
    definition = vocabulary.definition
    steps = split_path(definition.runs_on or "")
    shape = vocabulary.host.shape.at(steps) if steps else None
    for name in sorted(definition.shared_fields.difference(shape.members if shape else ())):
        cause = f"{name} is not a field of the object that `runs_on` names"
        yield Place(definition.file, 1).problem(cause, None, "shared_fields")


def _unreachable_or_missing_verdicts(vocabulary: Vocabulary) -> Iterator[Problem]:
    definition = vocabulary.definition
    closing = [index for index, row in enumerate(definition.verdicts) if row.verdict and row.when is None]
    if closing and closing[0] < len(definition.verdicts) - 1:
        yield definition.verdicts[closing[0] + 1].place.problem(
            "this row is never reached: the one before always holds"
        )
    if not closing and not definition.require:
        fix = "add `require`, or end `verdicts` with a row that has no `when`"
        yield Place(definition.file, 1).problem("nothing decides the verdict", fix)


def _cycle(vocabulary: Vocabulary) -> Problem | None:
    try:
        TopologicalSorter({name: sorted(used) for name, used in vocabulary.uses.items()}).prepare()
    except CycleError as error:
        names = error.args[1][::-1]
        step = next((vocabulary.steps[name] for name in names if name in vocabulary.steps), None)
        place = step.place if step else Place(vocabulary.definition.file, 1)
        return place.problem(f"steps depend on each other: {' → '.join(names)}")
    return None
