"""Lists the rules and shows some of them."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.text import Language, Text
from shiprules.common.wording import phrase
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.catalogue.listing import rule_listing
from shiprules.engine.catalogue.packs import open_packs
from shiprules.engine.run.plan import Plan, make_plan, unknown_rule
from shiprules.language.syntax.merge import Definition
from shiprules.output.terminal.rules import rule_list_text, rule_text


def list_rules(plan: Plan) -> list[dict[str, Any]]:
    """Every rule that the plan has loaded, whether it is selected or not."""
    return rule_listing(plan.catalogue, plan.options.lang)


def list_rules_as_text(plan: Plan) -> str:
    return rule_list_text(plan.catalogue, plan.options.lang)


def show_rule(name: str, edition: str | None, packs: Sequence[str], lang: Language) -> str:
    """The source, verdicts, formulas and tables of a rule, or of each rule of a group or a pack."""
    _, definitions, catalogue = select_editions(name, edition, packs)
    return "\n\n".join(rule_text(catalogue.rule(definition), lang) for definition in definitions)


def select_editions(name: str, edition: str | None, packs: Sequence[str]) -> tuple[Text, list[Definition], Catalogue]:
    """The title and the editions of a rule, a group or a pack's folder. Without `edition`, each rule's latest."""
    catalogue = open_catalogue(packs)
    if name in catalogue.rule_ids:
        editions = {name: edition.removeprefix(f"{name}=")} if edition else None
        definition = make_plan(editions=editions, rules=packs).pinned.get(name) or catalogue.editions(name)[-1]
        return definition.title, [definition], catalogue
    if name in catalogue.groups:
        title, rule_ids = catalogue.groups[name].title, list(catalogue.groups[name].rule_ids)
    elif 0 < len(name) < 255 and Path(name).is_dir():
        others = [pack for pack in packs if Path(pack).resolve() != Path(name).resolve()]
        catalogue, (pack,) = open_catalogue([*others, name]), open_packs([name])
        title, rule_ids = Text(pack.name), [each for each in catalogue.rule_ids if each in pack.editions]
    else:
        raise InputError([unknown_rule("rule", name, [*catalogue.rule_ids, *catalogue.groups])])
    if edition:
        raise InputError(
            [Problem("edition", phrase("rule_book", "one_edition"), phrase("rule_book", "one_edition.fix"))]
        )
    return title, [catalogue.editions(rule_id)[-1] for rule_id in rule_ids], catalogue
