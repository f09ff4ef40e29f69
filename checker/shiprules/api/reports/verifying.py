"""Recomputes a PDF report's findings from its attachments, and lists what differs."""

from collections.abc import Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from os import PathLike
from typing import Any

from shiprules.common.errors import InputError
from shiprules.common.numbers import RELATIVE_TOLERANCE, compare, is_number
from shiprules.common.paths import join_path, leaves
from shiprules.engine.catalogue.catalogue import RuleFolders, open_catalogue
from shiprules.engine.catalogue.released import released
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import make_plan
from shiprules.engine.run.result import Finding, Result
from shiprules.output.signature.checking import Signature, signature_of
from shiprules.output.signature.common import KeySource

_WORDING = ("message", "title", "source", "not_checked")


@dataclass(frozen=True, slots=True)
class Discrepancy:
    place: str
    """The key that differs, such as `verdict` or `energy.eedi: values.attained`."""
    reported: Any
    recomputed: Any


@dataclass(frozen=True, slots=True)
class Verification:
    """The outcome of `verify`. It covers the attached data, not the printed pages."""

    result: Result
    """The recomputed result."""
    differences: list[Discrepancy]
    reported_ruleset: dict[str, Any]
    added: list[Finding] = field(default_factory=list)
    """Findings of rules that were added after the report was made. They do not count as differences."""
    signature: Signature = field(default_factory=lambda: Signature("unsigned"))
    added_values: dict[str, list[str]] = field(default_factory=dict)
    """By rule, the names of values that were added after the report was made. They do not count as differences."""

    @property
    def agrees(self) -> bool:
        """Whether the findings and the outcome agree, and no signature is broken."""
        return not self.differences and self.signature.status != "altered"

    @property
    def ruleset_changed(self) -> bool:
        return _has_changed(self.reported_ruleset, self.result.ruleset)


class AlteredReportError(InputError):
    """A signed report was altered so far that it cannot be recomputed."""


def verify(
    path: str | PathLike[str], *, rules: RuleFolders | None = None, trust: KeySource | Iterable[KeySource] = ()
) -> Verification:
    """Recompute a PDF report from its attachments, with the recorded date and editions.

    A report made with rule packs needs them again in `rules`. A PDF that is not such a report raises `InputError`.
    `trust` gives the certificates of the signers that you trust, or of their issuers, as paths or bytes.
    """
    from shiprules.api.reports.reading import report_bytes

    content = report_bytes(path)
    signature = signature_of(content, [trust] if isinstance(trust, (str, PathLike, bytes)) else trust or ())
    try:
        return replace(_recomputed(content, str(path), rules), signature=signature)
    except InputError as error:
        if signature.status == "altered":
            raise AlteredReportError(error.problems) from None
        raise


def _recomputed(content: bytes, path: str, rules: RuleFolders | None) -> Verification:
    from shiprules.api.reports.reading import read_report, refusal
    from shiprules.engine.review.outcome import reviewed

    report = read_report(content, path)
    options, reported = report.options, report.result
    catalogue = open_catalogue([rules] if isinstance(rules, (str, PathLike)) else rules or ())
    supplied = {mark for pack in catalogue.packs for mark in (pack.name, pack.sha256)}
    absent = [pack.name for pack in options.packs if supplied.isdisjoint((pack.name, pack.sha256))]
    # A pack that was both renamed and edited is accepted if it still has the report's rules.
    lacks_rules = any(each["edition"] and each["rule"] not in catalogue.rule_ids for each in reported["findings"])
    if absent and (lacks_rules or len(catalogue.packs) < len(options.packs)):
        raise refusal(path, "needs_packs", names=", ".join(absent))
    changed = _has_changed(reported["ruleset"], catalogue.identity())
    # An edition added since must not displace the one that the report used.
    used = {each["rule"]: each["edition"] for each in reported["findings"] if changed and each["edition"]}
    editions = {
        rule_id: edition
        for rule_id, edition in (used | options.editions).items()
        if rule_id in catalogue.rule_ids and any(each.edition == edition for each in catalogue.editions(rule_id))
    }
    only = [name for name in options.only if name in catalogue.groups or name in catalogue.rule_ids]
    plan = make_plan(only, options.as_of, editions, rules, options.lang)
    if options.only and not only:
        plan = replace(plan, selected=frozenset())
    submission, review = report.submission(), report.review()
    try:
        result = evaluate(submission, plan)
    except InputError as error:
        raise InputError(replace(each, file=f"{path}: {options.vessel}") for each in error.problems) from None
    result = reviewed(result, review, submission, plan) if review else result
    # Only release 1dd070c wrote results without `binding_verdict`, so only there can a rule or a value be lacking.
    is_early = changed and "binding_verdict" not in reported
    later_rules = {each for each in catalogue.rule_ids if catalogue.tree_of[each] is catalogue.built_in}
    later_rules -= {*released().rule_ids, *(each["rule"] for each in reported["findings"])}
    added = [each for each in result.findings if is_early and each.rule in later_rules]
    kept = [each for each in result.findings if not (is_early and each.rule in later_rules)]
    comparable = replace(result, findings=kept).to_dict()
    added_values = _take_added_values(reported, comparable) if is_early else {}
    differences = _differences(reported, comparable, changed)
    return Verification(result, differences, reported["ruleset"], added, added_values=added_values)


def _take_added_values(reported: dict[str, Any], recomputed: dict[str, Any]) -> dict[str, list[str]]:
    """Remove from `recomputed` the values that the report's findings do not have, and return their names by rule."""
    old, names = _by_name(reported), dict[str, list[str]]()
    for key, finding in _by_name(recomputed).items():
        earlier = old.get(key, {}).get("values")
        if isinstance(earlier, dict) and (new := [name for name in finding["values"] if name not in earlier]):
            names[finding["rule"]] = list(dict.fromkeys([*names.get(finding["rule"], []), *new]))
            finding["values"] = {name: value for name, value in finding["values"].items() if name in earlier}
    return names


def _has_changed(reported: dict[str, Any], present: dict[str, Any]) -> bool:
    return any(reported.get(key) != present[key] for key in ("version", "sha256"))


def _differences(reported: dict[str, Any], recomputed: dict[str, Any], ruleset_changed: bool) -> list[Discrepancy]:
    """If the rule set has changed, differences in wording and in `not_assessed` are ignored."""
    keys = ["vessel", "as_of", "verdict", *([] if ruleset_changed else ["not_assessed"])]
    keys += ["binding_verdict"] if "binding_verdict" in reported else []
    found = _differing("", *({key: result[key] for key in keys} for result in (reported, recomputed)))
    found += _differing("", _review_of(reported), _review_of(recomputed))
    old, new = _by_name(reported), _by_name(recomputed)
    for key in old | new:
        name = key[0]
        if key not in old or key not in new:
            found.append(Discrepancy(name, *(side[key]["verdict"] if key in side else None for side in (old, new))))
            continue
        compared = [
            member for member in new[key] if member != "decision" and not (ruleset_changed and member in _WORDING)
        ]
        found += _differing(
            f"{name}: ", *({member: side[key].get(member) for member in compared} for side in (old, new))
        )
        found += _differing(f"{name}: ", _decision_of(old[key]), _decision_of(new[key]))
    return found


def _review_of(result: dict[str, Any]) -> dict[str, Any]:
    review = result.get("review", {})
    return {"outcome": result.get("outcome"), "review": {key: review.get(key, []) for key in ("document", "comments")}}


def _decision_of(finding: dict[str, Any]) -> dict[str, Any]:
    """The entry and its status, without the explanation of a lapse, which a later release may word otherwise."""
    decision = finding.get("decision", {})
    return {"decision": {key: value for key, value in decision.items() if key not in ("changes", "message")}}


def _by_name(result: dict[str, Any]) -> dict[tuple[str, int], dict[str, Any]]:
    """Indexes findings by rule and subject. A counter separates findings that share both."""
    findings: dict[tuple[str, int], dict[str, Any]] = {}
    counts: dict[str, int] = {}
    for finding in result["findings"]:
        name = finding["rule"] + (f" ({finding['subject']})" if finding["subject"] else "")
        counts[name] = counts.get(name, 0) + 1
        findings[name, counts[name]] = finding
    return findings


def _differing(prefix: str, *sides: dict[str, Any]) -> list[Discrepancy]:
    old, new = ({steps: value for steps, value in leaves(side) if value != []} for side in sides)
    return [
        Discrepancy(prefix + join_path(steps), old.get(steps), new.get(steps))
        for steps in old | new
        if not _same(old.get(steps), new.get(steps))
    ]


def _same(reported: Any, recomputed: Any) -> bool:
    if is_number(reported) and is_number(recomputed):
        with suppress(OverflowError):
            # A report from an earlier release may hold a rounding error in the place of 0.
            return compare(reported, recomputed) == 0 or (recomputed == 0 and abs(reported) < RELATIVE_TOLERANCE)
    return type(reported) is type(recomputed) and reported == recomputed
