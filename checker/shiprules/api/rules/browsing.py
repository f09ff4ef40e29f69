"""Lists the rules and shows one of them."""

from collections.abc import Sequence
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.text import Language
from shiprules.engine.catalogue.catalogue import open_catalogue
from shiprules.engine.catalogue.listing import rule_listing
from shiprules.engine.run.plan import Plan, make_plan, unknown_rule
from shiprules.output.terminal.rules import rule_list_text, rule_text


def list_rules(plan: Plan) -> list[dict[str, Any]]:
    """Every rule that the plan has loaded, whether it is selected or not."""
    return rule_listing(plan.catalogue, plan.options.lang)


def list_rules_as_text(plan: Plan) -> str:
    return rule_list_text(plan.catalogue, plan.options.lang)


def show_rule(rule_id: str, edition: str | None, packs: Sequence[str], lang: Language) -> str:
    """A rule's source, verdicts, formulas and tables. Without `edition`, the latest edition is shown."""
    catalogue = open_catalogue(packs)
    if rule_id not in catalogue.rule_ids:
        raise InputError([unknown_rule("rule", rule_id, catalogue.rule_ids)])
    pinned = make_plan(editions={rule_id: edition.removeprefix(f"{rule_id}=")} if edition else None, rules=packs).pinned
    return rule_text(catalogue.rule(pinned.get(rule_id) or catalogue.editions(rule_id)[-1]), lang)
