"""Checking one vessel."""

from collections.abc import Iterable, Mapping
from datetime import date

from shiprules.engine.catalogue.catalogue import RuleFolders
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import make_plan
from shiprules.engine.run.result import Result
from shiprules.vessel.read.reading import VesselSource, read_vessel


def check(
    vessel: VesselSource,
    only: Iterable[str] | None = None,
    as_of: date | str | None = None,
    editions: Mapping[str, str] | None = None,
    *,
    rules: RuleFolders | None = None,
    lang: str = "en",
    encoding: str | None = None,
) -> Result:
    """Check a vessel given as a file's path, a file's bytes or a mapping.

    `only` names groups or rules; `as_of` (default: today) picks the editions, unless `editions` pins them; `rules`
    names folders of your own rules. Unusable input raises `InputError`, which lists every problem.
    """
    plan = make_plan(only, as_of, editions, rules, lang)
    return evaluate(read_vessel(vessel, encoding=encoding), plan)
