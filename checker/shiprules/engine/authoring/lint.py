"""Lints rules that load but lack something: citations, labels, translations or examples."""

import ast
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import fields

from pydantic import BaseModel

from shiprules.common.errors import Problem
from shiprules.common.text import LANGUAGES, Text
from shiprules.engine.authoring.examples import examples_of
from shiprules.engine.authoring.expected_names import unmet_expectations
from shiprules.engine.authoring.sheet_steps import unknown_sheet_steps
from shiprules.engine.authoring.texts import has_words, with_translations
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.engine.catalogue.custom_schema import SCHEMA_FILE
from shiprules.engine.catalogue.released import released
from shiprules.language.checks.names import Vocabulary
from shiprules.language.syntax.expressions import Expression, Place, called_name
from shiprules.language.syntax.merge import Definition
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.rule_file import Located, Step, TableEntry


def omissions(catalogue: Catalogue, rule_ids: Iterable[str]) -> list[Problem]:
    """What these rules lack. Raises RuleError if a rule or its examples do not load."""
    rule_ids = list(rule_ids)
    catalogue.load_all(rule_ids)
    problems = [*unmet_expectations(catalogue, rule_ids), *unknown_sheet_steps(catalogue, rule_ids)]
    defined: dict[tuple[str, Place], bool] = {}
    asked_across: set[str] = set()
    asked_by_name = _asked_by_name(catalogue, rule_ids)
    for rule_id in rule_ids:
        tree = catalogue.tree_of[rule_id]
        for definition in catalogue.editions(rule_id):
            vocabulary = catalogue.rule(definition).vocabulary
            translated = [catalogue.rule(with_translations(definition, lang)).vocabulary for lang in LANGUAGES[1:]]
            used: set[str] = set()
            for each in (vocabulary, *translated):
                asked = asked_by_name[rule_id] & each.steps.keys()
                formulas = [formula for name in asked for formula in each.steps[name].expressions()]
                used |= asked | each.reached_from([*each.all_expressions(), *formulas])
                asked_across |= _asked_across(each)
            entries: dict[str, Step | TableEntry] = {**definition.tables, **definition.steps}
            for name, entry in entries.items():
                if (entry.place.file or "").startswith(f"{tree.shown_as}/"):
                    defined[name, entry.place] = name in used or defined.get((name, entry.place), False)
                if name in used:
                    problems += _uncited(name, entry)
            problems += _untranslated(definition, [entry for name, entry in entries.items() if name in used])
            problems += _in_definition(definition, vocabulary, SCHEMA_FILE in tree.files)
        if rule_id in catalogue.stand_ins:
            cause = f"{rule_id} is also a built-in rule, and this one stands in for it"
            fix = "give your rule another id to have both checked"
            problems.append(Place(tree.shown(tree.editions[rule_id][0]), 1).problem(cause, fix))
        if not list(examples_of(tree, rule_id)):
            problems.append(Place(tree.shown(tree.editions[rule_id][0]), 1).problem("no examples", "add examples.yaml"))
    # A shared step may be used by a rule that was not named, so report it as unused only if all rules were read.
    whole = [tree.shown_as for tree in (catalogue.built_in, *catalogue.packs) if set(tree.editions) <= set(rule_ids)]
    problems += [
        place.problem(f"no rule uses {name}", "remove it")
        for (name, place), used in defined.items()
        if not used and name not in asked_across and (place.file or "").startswith(tuple(whole))
        if not _kept_for_packs(name, place, catalogue)
    ]
    return sorted(dict.fromkeys(problems), key=lambda problem: (problem.file or "", problem.line or 0))


def _kept_for_packs(name: str, place: Place, catalogue: Catalogue) -> bool:
    """A released name of a built-in shared file must stay, even when no built-in rule reads it."""
    return (place.file or "").startswith(f"{catalogue.built_in.shown_as}/") and any(
        name in file.names() for file in released().files.values()
    )


def _asked_across(vocabulary: Vocabulary) -> set[str]:
    """The steps that this rule reads in other rules."""
    calls = (node for each in _expressions(vocabulary) for node in ast.walk(each.tree) if isinstance(node, ast.Call))
    return {ast.literal_eval(call.args[1]) for call in calls if called_name(call) == "across"}


def _asked_by_name(catalogue: Catalogue, rule_ids: list[str]) -> dict[str, set[str]]:
    """For each rule, the steps that these rules read from it with `step_of`."""
    asked: dict[str, set[str]] = defaultdict(set)
    vocabularies = (catalogue.rule(each).vocabulary for rule_id in rule_ids for each in catalogue.editions(rule_id))
    for expression in (each for vocabulary in vocabularies for each in _expressions(vocabulary)):
        for node in ast.walk(expression.tree) if "step_of" in expression.names else ():
            match node:
                case ast.Call(ast.Name("step_of"), [ast.Constant(str(rule_id)), ast.Constant(str(step))]):
                    asked[rule_id].add(step)
    return asked


def _expressions(vocabulary: Vocabulary) -> Iterator[Expression]:
    yield from vocabulary.all_expressions()
    for step in vocabulary.steps.values():
        yield from step.expressions()


def _uncited(name: str, entry: Step | TableEntry) -> Iterator[Problem]:
    if isinstance(entry, TableEntry) or entry.is_shown():
        for key in ("label", "clause", "standing"):
            if not getattr(entry, key):
                yield entry.place.problem(f"{name} has no {key}")


def _in_definition(definition: Definition, vocabulary: Vocabulary, has_schema: bool) -> Iterator[Problem]:
    place = Place(definition.file, 1)
    if not has_schema and any("custom" in each.names for each in _expressions(vocabulary)):
        yield place.problem("the rule reads `custom`, which nothing validates", f"add {SCHEMA_FILE} to the pack")


def _untranslated(definition: Definition, entries: list[Step | TableEntry]) -> Iterator[Problem]:
    """Missing translations. A pack's rule may be in one language, but if it has some Russian it should have all."""
    others = [getattr(definition, each.name) for each in fields(definition) if each.name not in ("steps", "tables")]
    found = [
        (part, part.text if isinstance(part, Template) else part, place)
        for part, place in _texts_in([*entries, *others], Place(definition.file, 1))
    ]
    is_bilingual = any(text.ru is not None and not text.translate for _, text, _ in found)
    # Steps of shared files inherit the rule's clause. Name such a text once, in the rule's own file if it is there.
    seen: set[int] = set()
    for part, text, place in sorted(found, key=lambda each: each[2].file != definition.file):
        if text.ru is not None or not has_words(part) or id(text) in seen:
            continue
        seen.add(id(text))
        if text.translate and not text.translate("ru"):
            fix = "run `make translations` and fill in its entry in translations/ru.po"
            yield place.problem(f"no Russian for {text.en[:60]!r}", fix)
        elif not text.translate and is_bilingual:
            yield place.problem(f"no Russian for {text.en[:60]!r}", "write {en: …, ru: …}")


def _texts_in(part: object, place: Place) -> Iterator[tuple[Template | Text, Place]]:
    if isinstance(part, (Template, Text)):
        yield part, part.place if isinstance(part, Template) else place
    elif isinstance(part, (BaseModel, list)):
        own = part.place if isinstance(part, Located) and part.place.file else place
        for member in part if isinstance(part, list) else part.__dict__.values():
            yield from _texts_in(member, own)
