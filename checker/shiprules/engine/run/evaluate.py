"""Evaluates the selected rules on one vessel and builds the result."""

from collections.abc import Callable
from dataclasses import replace
from datetime import date
from functools import lru_cache
from itertools import count, zip_longest
from typing import Any

from shiprules.common.paths import Steps, split_path, value_at
from shiprules.common.record import Record
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import Catalogue, Group
from shiprules.engine.run.declared import declared_findings
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Finding, Result, margin_pct
from shiprules.language.runtime.frame import Frame
from shiprules.language.runtime.rule import Rule
from shiprules.language.runtime.subjects import Judged, SubjectFilter, run_rule, step_value, subject_names
from shiprules.language.runtime.verdicts import Outcome, missing_message
from shiprules.language.syntax.merge import Definition
from shiprules.language.values.budget import BUDGET, PACKS_BUDGET
from shiprules.language.values.errors import EvaluationError
from shiprules.language.values.operators import known_list, known_record
from shiprules.vessel.read.strict import read_strictly
from shiprules.vessel.read.submission import Submission

Observer = Callable[[Finding, Rule, Judged], None]
"""Called for each finding while the frame with its step values is still available."""
MAX_RERUNS = 1000
"""How many times one check may restart a calculation with `traced`, `with_input` or `findings_with`."""
_REWORK_COST = 100


def evaluate(submission: Submission, plan: Plan) -> Result:
    return evaluation_of(submission, plan).result(submission)


def evaluation_of(submission: Submission, plan: Plan) -> "Evaluation":
    """Raises InputError if a pack's schema refuses the vessel."""
    return Evaluation(plan.catalogue.custom.admitted(submission), plan)


class _Values(dict[str, Any]):
    def __missing__(self, name: str) -> None:
        return None


class Evaluation:
    """The evaluation of one vessel under one plan. It also serves as the rules' `RuleContext`."""

    def __init__(
        self, data: Record, plan: Plan, observer: Observer | None = None, on_subject: SubjectFilter | None = None
    ) -> None:
        self.data, self.plan, self.as_of = data, plan, plan.options.as_of
        self.lang = plan.options.lang
        self._observer, self._on_subject = observer, on_subject
        self._shared: dict[object, Any] = {}
        self._reruns = count()
        self._frames: dict[str, Frame] = {}
        self._being_reworked: set[str] = set()
        self._found_ahead: dict[str, list[Finding] | None] = {}
        self.method_results: dict[bytes, Any] | None = None
        self.operations = self._pack_operations = 0
        self._outer_budget: list[int] | None = None

    def allowance(self, rule_id: str) -> int:
        """The budget for the rule's next finding. Packs share one budget, which never reduces a built-in rule's."""
        if self._outer_budget:
            return self._outer_budget[0]
        if self._pack_operations and self.plan.catalogue.tree_of[rule_id] is not self.plan.catalogue.built_in:
            return min(BUDGET, PACKS_BUDGET - self._pack_operations)
        return BUDGET

    def record_work(self, rule_id: str, operations: int) -> None:
        self.operations += operations
        if self._outer_budget:
            self._outer_budget[0] -= operations
        if self.plan.catalogue.tree_of[rule_id] is not self.plan.catalogue.built_in:
            self._pack_operations += operations

    def run_ahead(self, rule_id: str, group: Group) -> None:
        """Run the plan's next rule, and keep its findings for `result`."""
        self._found_ahead[rule_id] = self._findings_of(rule_id, group)

    def result(self, submission: Submission) -> Result:
        findings: list[Finding] = []
        assessed: tuple[str, ...] = ()
        catalogue, ahead = self.plan.catalogue, self._found_ahead
        for rule_id, group in self.plan.in_order:
            found = ahead.pop(rule_id) if rule_id in ahead else self._findings_of(rule_id, group)
            if found is not None:
                if catalogue.packs:
                    pack, lang = catalogue.tree_of[rule_id], self.plan.options.lang
                    _add_warning(found, catalogue.custom.warning(pack, submission, lang))
                findings += found
                assessed += (rule_id,)
        if "declared" in submission.data:
            findings += declared_findings(submission, findings, self.plan)
        vessel = {"name": submission.data["name"], "sha256": submission.sha256}
        return Result(
            vessel=vessel,
            as_of=self.as_of,
            ruleset=dict(self.plan.ruleset),
            not_assessed=list(_not_assessed(self.plan.catalogue, assessed)),
            findings=findings,
        )

    def _findings_of(self, rule_id: str, group: Group) -> list[Finding] | None:
        """The rule's findings, or None if the rule is not assessed."""
        only, catalogue = self.plan.options.only, self.plan.catalogue
        built_in = catalogue.tree_of[rule_id] is catalogue.built_in
        asked = rule_id in only
        if built_in and group.section and group.section not in self.data:
            if not asked and group.name not in only:
                return None
            asked = True
        definition, governing = self.edition_of(rule_id)
        if not self._was_submitted(definition):
            # A pack's group has no section, so naming the group asks for each of its rules.
            if not asked and (built_in or group.name not in only):
                return None
            return [self._unsubmitted(definition, governing)]
        if definition.shared_fields and rule_id not in only and self._holds_only_shared_fields(definition):
            return None
        found = self._run(definition, governing, rule_id in only, self._observer)
        return None if definition.needs_subject and not found else found

    def verdict_of(self, rule_id: str, subject: str | None) -> str:
        """One finding's verdict, without evaluating the rule's other subjects."""
        definition, too_early = self.edition_of(rule_id)
        if too_early or not self._was_submitted(definition):
            return "not_applicable"
        found = run_rule(self.plan.catalogue.rule(definition), self, "en", True, lambda name: name == subject)
        return next((judged.outcome.verdict for judged in found), "not_applicable")

    def edition_of(self, rule_id: str) -> tuple[Definition, date | None]:
        """The edition that applies, and None. If none is in force yet: the first edition, and the governing date."""
        if pinned := self.plan.pinned.get(rule_id):
            return pinned, None
        editions, day = self.plan.catalogue.editions(rule_id), self.as_of
        for definition in reversed(editions):
            if definition.governing_date:
                day = value_at(self.data, _steps(definition.governing_date)) or self.as_of
            if definition.in_force_from is None or definition.in_force_from <= day:
                return definition, None
        return editions[0], day

    def _was_submitted(self, definition: Definition) -> bool:
        if self.data.get(definition.runs_on or ""):
            return True
        return definition.runs_on is None or value_at(self.data, _steps(definition.runs_on)) not in (None, [], {})

    def _holds_only_shared_fields(self, definition: Definition) -> bool:
        return definition.shared_fields.issuperset(value_at(self.data, _steps(definition.runs_on or "")))

    def _unsubmitted(self, definition: Definition, too_early: date | None) -> Finding:
        paths, lang = (definition.runs_on or "",), self.plan.options.lang
        finding = _finding(definition, None, Outcome("incomplete", missing_message(paths, lang), paths), lang)
        finding.edition = None if too_early else finding.edition
        return finding

    def _run(
        self, definition: Definition, too_early: date | None, asked_by_id: bool, observer: Observer | None
    ) -> list[Finding]:
        rule, lang = self.plan.catalogue.rule(definition), self.plan.options.lang
        if too_early:
            message = say("findings", "not_yet_in_force", lang, day=too_early, first=definition.in_force_from)
            early = (
                _finding(definition, each, Outcome("not_applicable", message), lang)
                for each in subject_names(rule, self)
            )
            return [replace(finding, edition=None) for finding in early]
        findings = []
        for judged in run_rule(rule, self, lang, asked_by_id, self._on_subject if observer else None):
            findings.append(_finding(definition, judged.subject, judged.outcome, lang))
            if definition.not_checked_when:
                _drop_what_is_checked(findings[-1], rule, judged.frame)
            if observer:
                observer(findings[-1], rule, judged)
        return findings

    def findings(self, rule_id: str) -> list[dict[str, Any]]:
        """Another rule's findings, as if it had been asked for by its id."""

        def compute() -> list[dict[str, Any]]:
            definition, too_early = self.edition_of(rule_id)
            submitted = self._was_submitted(definition)
            found = self._run(definition, too_early, True, None) if submitted else [self._unsubmitted(definition, None)]
            return [{**finding.to_dict(), "values": _Values(finding.values)} for finding in found]

        return self._cached(rule_id, compute)

    def across(self, group: str, step: str, asking: str) -> list[dict[str, Any]]:
        """The value of a step that needs no subject, in each other rule of a group that has the step."""

        def compute() -> Any:
            catalogue = self.plan.catalogue
            others = (self.edition_of(each)[0] for each in catalogue.groups[group].rule_ids if each != asking)
            return known_list([
                known_record({"rule": each.id, "value": step_value(catalogue.rule(each), self, step)})
                for each in others
                if step in each.steps
            ])  # fmt: skip

        return self._cached((group, step, asking), compute)

    def step_of(self, rule_id: str, step: str) -> Any:
        """The value of another rule's step that needs no subject. That rule is read only when it is first asked."""
        if (frame := self._frames.get(rule_id)) is None:
            frame = self._frames[rule_id] = Frame(self.plan.catalogue.rule(self.edition_of(rule_id)[0]), self)
        if step not in frame.worked:
            entry = self.edition_of(rule_id)[0].steps.get(step)
            if entry is None or entry.of:
                raise EvaluationError("not_available", name=f"{rule_id} {step}")
            frame.budget[0] = allowed = self.allowance(rule_id)
            self._cached((rule_id, step), lambda: [frame[step]])
            self.record_work(rule_id, allowed - frame.budget[0])
        return frame[step]

    def reworked_step_of(self, rule_id: str, step: str, changes: dict[str, Any], budget: list[int]) -> Any:
        """Another rule's step with its subject, or some of its steps, set. The work is charged to `budget`."""
        definition = self.edition_of(rule_id)[0]
        for name in (step, *changes):
            entry = definition.steps.get(name)
            if (entry is None or entry.of) and not (name == definition.subject and name in changes):
                raise EvaluationError("not_available", name=f"{rule_id} {name}")
        if rule_id in self._being_reworked:
            raise EvaluationError("rules_in_circle")
        frame = Frame(self.plan.catalogue.rule(definition), self)
        frame.budget, frame.speculative = budget, True
        frame.charge_budget(_REWORK_COST)
        frame.worked.update(changes)
        self._being_reworked.add(rule_id)
        try:
            return frame[step]
        finally:
            self._being_reworked.remove(rule_id)

    def with_data(self, data: Record, budget: list[int]) -> "Evaluation":
        """An evaluation of the same plan on other data, whose work is charged to `budget`."""
        if next(self._reruns) >= MAX_RERUNS:
            raise EvaluationError("too_long")
        other = Evaluation(data, self.plan)
        other._reruns, other._outer_budget = self._reruns, budget
        return other

    def is_usable(self) -> bool:
        """Whether the reader would accept the data. A pack's own schema is not applied."""
        # The data is already normalised, so the slow tolerant reader would only word the problems.
        return read_strictly({key: value for key, value in self.data.items() if key != "custom"}) is not None

    def _cached(self, key: object, compute: Callable[[], list[dict[str, Any]]]) -> list[dict[str, Any]]:
        if key not in self._shared:
            self._shared[key] = None
            self._shared[key] = compute()
        found: list[dict[str, Any]] | None = self._shared[key]
        if found is None:
            raise EvaluationError("rules_in_circle")
        return found


@lru_cache(maxsize=64)
def _not_assessed(catalogue: Catalogue, assessed: tuple[str, ...]) -> tuple[str, ...]:
    """The ids of the rules that were not assessed. If that is a whole group, only the group's name is listed."""
    names: list[str] = []
    for group in catalogue.groups.values():
        left_out = [each for each in group.rule_ids if each not in assessed]
        names += left_out if len(left_out) < len(group.rule_ids) else [group.name]
    return tuple(names)


@lru_cache(maxsize=256)
def _steps(path: str) -> Steps:
    return split_path(path) or (path,)


@lru_cache(maxsize=256)
def _described(definition: Definition, lang: Language) -> tuple[str, str, tuple[str, ...]]:
    return definition.title(lang), definition.source(lang), tuple(text(lang) for text in definition.not_checked)


def _finding(definition: Definition, subject: str | None, outcome: Outcome, lang: Language) -> Finding:
    title, source, not_checked = _described(definition, lang)
    return Finding(
        rule=definition.id,
        edition=definition.edition,
        subject=subject,
        verdict=outcome.verdict,
        actual=outcome.actual,
        comparison=outcome.sign,
        limit=outcome.limit,
        unit=outcome.unit,
        margin_pct=margin_pct(outcome.actual, outcome.sign, outcome.limit),
        values=outcome.values,
        missing=list(outcome.missing),
        message=outcome.message,
        title=title,
        authority=definition.authority,
        source=source,
        not_checked=[] if outcome.verdict == "not_applicable" else list(not_checked),
    )


def _drop_what_is_checked(finding: Finding, rule: Rule, frame: Frame) -> None:
    """The texts that have a condition stand first in the list, and in the same order."""
    is_checked = [rule.conditions[each.when](frame) is False for each in rule.definition.not_checked_when]
    finding.not_checked = [
        text for text, checked in zip_longest(finding.not_checked, is_checked) if text and not checked
    ]


def _add_warning(findings: list[Finding], warning: str) -> None:
    """A pack must not give a pass on data that its own schema finds doubtful."""
    if not warning:
        return
    for finding in findings:
        finding.message = f"{warning} {finding.message}"
        if finding.verdict not in ("fail", "incomplete"):
            finding.verdict = "review"
