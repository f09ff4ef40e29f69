"""What a worker process does around every job: load the rules, read the vessel and apply the query."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from shiprules.api.plans import Plan, plan_from_arguments, plan_with_same_rules, runs_only_built_in_groups
from shiprules.common.errors import InputError, Problem, RuleError
from shiprules.common.text import Language
from shiprules.service.queries import CheckQuery
from shiprules.service.refusals import RefusalError
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.read.submission import Submission

Job = Callable[[Submission, Plan], bytes]
"""Makes the response to a request that sends a vessel."""
RulesJob = Callable[[Plan], bytes]
"""Makes a response from the rules and the language, for a request that sends no single vessel."""

QUICK_GROUPS = ("energy", "port")
"""Their rules are formulas and tables, with no numerical search."""


@dataclass(frozen=True, slots=True)
class Ruleset:
    """Identifies the rules that the server started with."""

    folders: tuple[str, ...]
    sha256: str

    @classmethod
    def read(cls, folders: tuple[str, ...]) -> "Ruleset":
        return cls(folders, str(plan_from_arguments(rules=folders).ruleset["sha256"]))


@cache
def load_rules(ruleset: Ruleset) -> Plan:
    """A replacement worker reads the folders again. If they have changed, it refuses, so that all workers agree."""
    with suppress(RuleError):
        plan = plan_from_arguments(rules=ruleset.folders)
        if plan.ruleset["sha256"] == ruleset.sha256:
            return plan
    raise RefusalError(500, "rules_changed")


def run_job(job: Job, content: bytes, query: CheckQuery, ruleset: Ruleset) -> bytes:
    return job(*_read_request(content, query, ruleset))


def run_job_if_quick(job: Job, content: bytes, query: CheckQuery, ruleset: Ruleset) -> bytes | None:
    submission, plan = _read_request(content, query, ruleset)
    return job(submission, plan) if is_quick(submission, plan) else None


def run_rules_job(job: RulesJob, lang: Language, ruleset: Ruleset) -> bytes:
    return job(plan_with_same_rules(load_rules(ruleset), (), None, (), lang))


def is_quick(submission: Submission, plan: Plan) -> bool:
    return runs_only_built_in_groups(plan, submission.data, QUICK_GROUPS)


def _read_request(content: bytes, query: CheckQuery, ruleset: Ruleset) -> tuple[Submission, Plan]:
    """Problems in the query and in the vessel are reported together."""
    problems: list[Problem] = []
    try:
        plan = plan_with_same_rules(load_rules(ruleset), query.only, query.as_of, query.edition, query.lang)
    except InputError as error:
        problems += error.problems
    try:
        submission = read_vessel(content, encoding=query.encoding)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    return submission, plan
