"""Builds a `Plan` (the rules, date, editions and language of a run) from command-line or query arguments."""

from collections.abc import Container, Iterable

from shiprules.engine.run.plan import Plan, edition_pins, make_plan, plan_for

__all__ = ["Plan", "plan_from_arguments", "plan_with_same_rules", "runs_only_built_in_groups"]


def plan_from_arguments(
    only: Iterable[str] = (),
    as_of: str | None = None,
    editions: Iterable[str] = (),
    rules: Iterable[str] = (),
    lang: str = "en",
) -> Plan:
    """Each of `editions` is written as `RULE=EDITION`. Invalid arguments raise `InputError`."""
    return make_plan(only, as_of, edition_pins(editions), tuple(rules), lang)


def plan_with_same_rules(
    base: Plan, only: Iterable[str], as_of: str | None, editions: Iterable[str], lang: str
) -> Plan:
    """Like `plan_from_arguments`, but uses the rules that `base` has loaded, even if their files have since changed."""
    options = make_plan(as_of=as_of, lang=lang).options._replace(
        only=tuple(only), editions=tuple(edition_pins(editions).items()), rules=base.options.rules
    )
    return plan_for(base.catalogue, options)


def runs_only_built_in_groups(plan: Plan, sections: Container[str | None], groups: Container[str]) -> bool:
    """Whether a vessel with these `sections` would run no rule from a pack, and no section outside `groups`."""
    catalogue = plan.catalogue
    return all(catalogue.tree_of[rule_id] is catalogue.built_in for rule_id in plan.selected) and all(
        group.name in groups or group.section not in sections or plan.selected.isdisjoint(group.rule_ids)
        for group in catalogue.groups.values()
    )
