"""Fast code is only an optimisation: general code alone must give exactly the same findings."""

import json
import random
import sys
from concurrent.futures import ThreadPoolExecutor
from datetime import date
from textwrap import dedent

import pytest

import shiprules
from shiprules.common.paths import leaves, with_value
from shiprules.engine.authoring.examples import examples_of
from shiprules.engine.catalogue.catalogue import Catalogue, open_catalogue
from shiprules.engine.catalogue.packs import open_packs
from shiprules.engine.run.evaluate import evaluate
from shiprules.engine.run.plan import Options, plan_for
from shiprules.language.runtime.compiler.namespace import CodeNamespace
from shiprules.language.runtime.frame import Frame
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF, ROOT
from support.packs import HEAD, finding_of
from support.random_rules import VESSEL, random_rule

BUILT_IN, DAY = open_catalogue(), date.fromisoformat(AS_OF)
GENERAL_ONLY = Catalogue()
"""A step is compiled on first use, so this catalogue may be used only in `both_ways`."""


def both_ways(monkeypatch, work, usual_rules, general_rules):
    usual, attempt = work(usual_rules), CodeNamespace.attempt
    with monkeypatch.context() as patch:
        patch.setattr(CodeNamespace, "attempt", lambda *arguments: attempt(*arguments[:-1], None))
        return usual, work(general_rules)


def with_gaps(vessel, chance):
    """The vessel whole, and without one of its inputs where that leaves it usable."""
    yield read_vessel(vessel)
    try:
        yield read_vessel(with_value(vessel, chance.choice(list(leaves(vessel)))[0], None))
    except shiprules.InputError:
        return


@pytest.mark.parametrize("rule_id", BUILT_IN.rule_ids)
def test_a_rules_examples_come_out_alike_whole_and_with_gaps(rule_id, monkeypatch):
    chance, examples = random.Random(1), list(examples_of(BUILT_IN.built_in, rule_id))
    cases = [
        (vessel, Options(each.as_of, (rule_id,), ((rule_id, each.edition),) if each.edition else ()))
        for each in chance.sample(examples, min(12, len(examples)))
        for vessel in with_gaps(each.vessel, chance)
    ]

    def results(catalogue):
        return [evaluate(vessel, plan_for(catalogue, options)).to_json() for vessel, options in cases]

    usual, general = both_ways(monkeypatch, results, BUILT_IN, GENERAL_ONLY)
    assert usual == general != []


def test_random_rules_come_out_alike(tmp_path, monkeypatch):
    vessel = read_vessel({"name": "Test", **VESSEL})
    # One pack holds them all, so that the built-in rules that always run are loaded once and not for each of them.
    rules = {f"own.rule_{seed}": dedent(random_rule(random.Random(seed))).lstrip("\n") for seed in range(150)}
    for rule_id, body in rules.items():
        (folder := tmp_path.joinpath(*rule_id.split("."))).mkdir(parents=True)
        (folder / "1.yaml").write_text(HEAD.replace("own.rule", rule_id) + body, encoding="utf-8")

    def findings(catalogue):
        return [evaluate(vessel, plan_for(catalogue, Options(DAY, (rule_id,)))).findings[0] for rule_id in rules]

    packs = open_packs([tmp_path])
    usual, general = both_ways(monkeypatch, findings, Catalogue(packs), Catalogue(packs))
    assert usual == general
    assert [finding.rule for finding in usual] == list(rules)
    assert {finding.verdict for finding in usual} == {"pass", "fail", "incomplete", "review"}


def test_a_whole_vessels_eedi_needs_no_general_code(monkeypatch):
    def refuse(frame, name, code, *arguments):
        # `met` is no formula: it only combines the requirements, each of which has its own fast code.
        if name != "met":
            pytest.fail(f"{name} was left to general code")
        return code(frame, *arguments)

    monkeypatch.setattr(Frame, "attempt", refuse)
    assert shiprules.check(ROOT / "examples" / "bulk_carrier.yaml", ["energy.eedi"], AS_OF).verdict == "pass"


@pytest.mark.parametrize(
    ("when", "verdict"), [("not worked(breadth) and breadth > 5", "fail"), ("is_large", "incomplete")]
)
def test_a_first_try_does_not_change_what_worked_answers(tmp_path, when, verdict):
    body = f"""
        steps:
          breadth: {{formula: hull.breadth_m}}
          is_large: {{formula: not worked(breadth) and breadth > 5 and hull.depth_m > 5 and true}}
        verdicts: [{{when: {when}, verdict: fail}}]
        require: 1 <= 2
    """
    assert finding_of(tmp_path, body, VESSEL).verdict == verdict


def test_a_chain_of_eighty_steps_is_evaluated(tmp_path):
    chain = "".join(f"  s{number}: {{formula: s{number - 1} + 1}}\n" for number in range(1, 81))
    body = f"verdicts: [{{needs: s80}}]\nrequire: s80 <= 79\nsteps:\n  s0: {{formula: 0}}\n{chain}"
    finding = finding_of(tmp_path, body)
    assert (finding.verdict, finding.actual) == ("fail", 80)


@pytest.mark.parametrize(
    ("shell", "core", "times", "expected"),
    [
        ("not {}", "custom.yes", 38, True),
        ("(custom.yes if {} else false)", "custom.yes", 38, True),
        ("({} and custom.yes)", "custom.yes", 38, True),
        ("(1 if {} != 1 else 0)", "1", 19, 0),
        ("(1 if 0 < {} < 2 else 0)", "1", 19, 1),
        ("sum(1 * {} for x in [1])", "1", 12, 1),
        ("custom.one > 1 or {}", "true", 200, True),
    ],
)
def test_the_deepest_and_longest_expressions_are_worked(tmp_path, shell, core, times, expected):
    for _ in range(times):
        core = shell.format(core)
    body = f"verdicts: [{{needs: answer, verdict: info}}]\nsteps: {{answer: {{formula: {json.dumps(core)}}}}}"
    assert finding_of(tmp_path, body, VESSEL).values == {"answer": expected}


def test_threads_that_compile_one_rule_at_once_agree_with_a_lone_check():
    vessel, options = read_vessel(ROOT / "examples" / "bulk_carrier.yaml"), Options(DAY, ("energy",))
    alone, plan = evaluate(vessel, plan_for(BUILT_IN, options)), plan_for(Catalogue(), options)
    plan.catalogue.load_all(plan.selected)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-5)
    try:
        with ThreadPoolExecutor(6) as pool:
            results = list(pool.map(evaluate, [vessel] * 6, [plan] * 6))
    finally:
        sys.setswitchinterval(interval)
    assert results == [alone] * 6
