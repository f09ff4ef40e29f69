"""What the workers do for the public routes."""

import gc
import json
from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass
from functools import cache

from pydantic import BaseModel, ConfigDict, Field

from shiprules.common.errors import InputError, Problem, RuleError
from shiprules.common.text import Language
from shiprules.engine.analysis.explain import explain
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.catalogue.listing import rule_listing
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Plan, edition_pins, make_plan, plan_for
from shiprules.output.report.pango import load_weasyprint
from shiprules.service.refusals import RefusalError
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.read.submission import Submission

Job = Callable[[Submission, Plan], bytes]

QUICK_GROUPS = ("energy", "port")
"""Their rules are formulas and tables, with no numerical search."""


class Speaking(BaseModel):
    model_config = ConfigDict(extra="forbid")

    lang: Language = Field("en", description="The language of messages and reports.")


class CheckQuery(Speaking):
    only: list[str] = Field([], description="Run only these groups or rules.", examples=[["energy.eedi"]])
    as_of: str | None = Field(None, description="The date that picks the editions, as YYYY-MM-DD. Default: today.")
    edition: list[str] = Field([], description="Pin an edition, as RULE=EDITION.", examples=[["energy.eedi=2012"]])
    encoding: str | None = Field(None, description="The file's encoding, instead of detecting it.")


class SubjectQuery(CheckQuery):
    subject: str | None = None


@dataclass(frozen=True, slots=True)
class Ruleset:
    """The rules that the server started with."""

    folders: tuple[str, ...]
    sha256: str


@cache
def catalogue_of(ruleset: Ruleset) -> Catalogue:
    """A worker that replaces a dead one reads the folders anew, and must not judge by other rules than the rest."""
    with suppress(RuleError):
        catalogue = open_catalogue(ruleset.folders)
        if catalogue.identity()["sha256"] == ruleset.sha256:
            return catalogue
    raise RefusalError(500, "rules_changed")


def perform(job: Job, content: bytes, query: CheckQuery, ruleset: Ruleset) -> bytes:
    return job(*_understood(content, query, ruleset))


def perform_if_quick(job: Job, content: bytes, query: CheckQuery, ruleset: Ruleset) -> bytes | None:
    submission, plan = _understood(content, query, ruleset)
    return job(submission, plan) if is_quick(submission, plan) else None


def is_quick(submission: Submission, plan: Plan) -> bool:
    catalogue = plan.catalogue
    return all(catalogue.tree_of[rule_id] is catalogue.built_in for rule_id in plan.selected) and all(
        group.name in QUICK_GROUPS or group.section not in submission.data or plan.selected.isdisjoint(group.rule_ids)
        for group in catalogue.groups.values()
    )


def rules_json(ruleset: Ruleset, lang: Language) -> bytes:
    return json.dumps(rule_listing(catalogue_of(ruleset), lang), ensure_ascii=False).encode()


def result_json(submission: Submission, plan: Plan) -> bytes:
    return evaluate(submission, plan).to_json().encode()


def report(submission: Submission, plan: Plan) -> bytes:
    from shiprules.output.report.pdf import report_pdf

    try:
        load_weasyprint()
    except InputError as error:  # The machine lacks something, not the request.
        raise RefusalError(500, "no_pdfs", {"cause": error.problems[0].wording(plan.options.lang)}) from None
    try:
        return report_pdf(explain(submission, plan))
    finally:
        gc.collect()  # Only then does WeasyPrint remove its temporary copies of the fonts.


def _understood(content: bytes, query: CheckQuery, ruleset: Ruleset) -> tuple[Submission, Plan]:
    """Problems in the query and in the vessel are told together."""
    problems: list[Problem] = []
    try:
        options = make_plan(as_of=query.as_of, lang=query.lang).options._replace(
            only=tuple(query.only),
            editions=tuple(edition_pins(query.edition).items()),
            rules=ruleset.folders,
        )
        plan = plan_for(catalogue_of(ruleset), options)
    except InputError as error:
        problems += error.problems
    try:
        submission = read_vessel(content, encoding=query.encoding)
    except InputError as error:
        problems += error.problems
    if problems:
        raise InputError(problems)
    return submission, plan
