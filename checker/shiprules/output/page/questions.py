"""Describes the page's questions. The fields of each are those that its rules ask of an empty vessel file."""

import re
from functools import lru_cache
from typing import Any

from shiprules.common.paths import is_within
from shiprules.common.text import Text
from shiprules.engine.authoring.required_fields import paths_needed
from shiprules.engine.catalogue.catalogue import Catalogue, Group
from shiprules.engine.catalogue.questions import GroupQuestions, Question, built_in_questions
from shiprules.engine.run.plan import Plan, always_run
from shiprules.output.page.custom_fields import ITEM, custom_keys


def topics_of(plan: Plan) -> list[dict[str, Any]]:
    """The rule groups with their questions. A group whose rules always run has none."""
    catalogue, lang = plan.catalogue, plan.options.lang
    return [
        {
            "name": group.name,
            "title": group.title(lang),
            "section": group.section or "custom",
            "questions": [
                {
                    "id": f"{group.name}.{name}",
                    "ask": question.ask(lang),
                    "rules": question.rules,
                    "fields": _fields(question, plan),
                    "next": question.next,
                }
                for name, question in _questions(group, catalogue).items()
            ],
        }
        for group in catalogue.groups.values()
        if not always_run(catalogue).issuperset(group.rule_ids)
    ]


def generic_path(path: str) -> str:
    """The path without its indexes, such as `machinery.main_engines[].mcr_kw`."""
    return re.sub(r"\[[0-9]+\]", ITEM, path)


def _questions(group: Group, catalogue: Catalogue) -> dict[str, Question]:
    """A rule that no question names, such as a pack's, is offered under its own title."""
    named = {name for file in built_in_questions().values() for each in file.questions.values() for name in each.rules}
    others = [] if group.name in named else [rule_id for rule_id in group.rule_ids if rule_id not in named]
    return built_in_questions().get(group.name, GroupQuestions()).questions | {
        f"rule.{rule_id.partition('.')[2]}": _about(rule_id, catalogue.editions(rule_id)[-1].title)
        for rule_id in others
    }


def _about(rule_id: str, title: Text) -> Question:
    return Question.model_construct(ask=title, rules=[rule_id])


def _fields(question: Question, plan: Plan) -> list[str]:
    catalogue = plan.catalogue
    groups = catalogue.groups
    rule_ids = [each for name in question.rules for each in (groups[name].rule_ids if name in groups else [name])]
    needed = {path for rule_id in rule_ids for path in _needed(rule_id, plan.speaking("en"))}
    custom = {".".join(("custom", *keys)).replace(f".{ITEM}", ITEM) for keys in custom_keys(catalogue, rule_ids)}
    first = {path for path in needed if not any(is_within(path, outer) for outer in question.later)}
    return sorted({*first, *custom, *question.also})


def _needed(rule_id: str, plan: Plan) -> frozenset[str]:
    known = _known(plan.catalogue)
    if rule_id not in known:
        known[rule_id] = frozenset(map(generic_path, paths_needed(rule_id, plan)))
    return known[rule_id]


@lru_cache(maxsize=1)
def _known(catalogue: Catalogue) -> dict[str, frozenset[str]]:
    """Finding a rule's fields takes several evaluations, so the result is shared between questions and languages."""
    return {}
