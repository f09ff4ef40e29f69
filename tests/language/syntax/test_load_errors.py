"""Broken rule files, one fault each: the file, the line and the words of the refusal."""

import pytest

import shiprules
from support.packs import HEAD, write_pack

OK = "require: 1 < 2\n"
TABLE = OK + "tables:\n  t:\n    keys: [k]\n    columns: [v]\n    rows:\n"

FAULTS = {
    "unknown step": ("steps:\n  width: {formula: 1}\nrequire: widht < 2", 8, "did you mean width?"),
    "unknown path": ("require: hull.breath_m < 2", 6, "did you mean breadth_m?"),
    "unknown path in a loop": ("require: sum(e.mcr for e in machinery.main_engines) < 2", 6, "e has no mcr"),
    "unknown path through a parameter": (
        "steps:\n  f: {of: [h], formula: h.beam}\nrequire: f(hull) < 2",
        7,
        "h has no beam",
    ),
    "unknown path in a message": (OK + "notes:\n  - text: It is {hull.beam}", 8, "hull has no beam"),
    "unknown function": ("require: sqr(4) < 2", 6, "did you mean sqrt?"),
    "unknown method": ("require: os.system(1) < 2", 6, "unknown function os.system"),
    "unknown rule": ('require: len(findings("energy.fuel_swich")) < 2', 6, "did you mean energy.fuel_switch?"),
    "unknown key": (OK + "steps:\n  a:\n    formula: 1\n    lable: A", 10, "did you mean label?"),
    "unknown used file": (OK + "uses: [energy/fuel]", 1, "did you mean energy/fuels?"),
    "unknown verdict list": (OK + "verdicts:\n  - include: scope", 8, "no verdict list scope"),
    "unknown part to run on": (OK + "runs_on: enrgy", 1, "enrgy is not a path"),
    "unknown shared field": (OK + "runs_on: hull\nshared_fields: [beam]", 1, "beam is not a field"),
    "cycle": (OK + "steps:\n  a: {formula: b}\n  b: {formula: a}", 8, "a → b → a"),
    "argument count": ("require: sqrt(1, 2) < 2", 6, "sqrt takes 1 arguments, not 2"),
    "key count": (TABLE + "      - [1, 2]\nnotes: [{text: '{t[1, 2].v}'}]", 13, "looked up by k"),
    "impossible choice": (OK + "verdicts:\n  - {when: ship_type == 'tankr', verdict: fail}", 8, "did you mean tanker?"),
    "impossible choice in a table": (TABLE + "      - [tankr, 2]\nnotes: [{text: '{t[ship_type].v}'}]", 12, "tanker?"),
    "overlapping bands": (TABLE + "      - [x <= 10, 1]\n      - [x >= 10, 2]", 13, "overlaps the one on line 12"),
    "empty band": (TABLE + "      - [10 < x < 5, 1]", 12, "is empty"),
    "short row": (TABLE + "      - [1]", 12, "a row of 2 cells"),
    "duplicate key": (OK + OK, 7, "duplicate key"),
    "step named like an input": (OK + "steps:\n  hull: {formula: 1}", 8, "the name hull is taken"),
    "table replaced unasked": (OK + "uses: [energy/fuels]\ntables:\n  fuels: {rows: [[]]}", 9, "already defined"),
    "extension of nothing": (OK + "steps:\n  a: {extends: true, cases: [{when: true, formula: 1}]}", 8, "no used file"),
    "nothing decides": ("verdicts: [{when: 1 < 2, verdict: pass}]", 1, "nothing decides"),
    "dead row": ("verdicts:\n  - verdict: info\n  - verdict: fail", 8, "never reached"),
    "review without a reason": ("verdicts:\n  - verdict: review", 7, "says why"),
    "requirement that is no comparison": ("require: 1 + 1", 6, "one comparison"),
    "comma in a flow text": (OK + "not_checked:\n  - {en: one, two}", 8, "put quotes"),
    "omission with no text": (OK + "not_checked:\n  - Size\n  - {clause: 4.1}", 9, "this key is required"),
    "misspelt key of an omission": (OK + "not_checked:\n  - {text: Size, clase: 4.1}", 8, "did you mean clause?"),
    "list for a clause": (OK + "not_checked:\n  - {text: Size, clause: [1, 2]}", 8, "expected a text"),
    "empty clause": (OK + "not_checked:\n  - {text: Size, clause: ''}", 8, "the clause is empty"),
    "list for an omission": (OK + "not_checked:\n  - [Size]", 8, "expected a text"),
    "condition under not_checked": (OK + "not_checked:\n  - {text: Size, when: 1 < 2}", 8, "unknown key"),
    "omission with no condition": (OK + "not_checked_when:\n  - {text: Size, clause: 1}", 8, "this key is required"),
    "later format": (OK + "format: 2", 7, "upgrade shiprules"),
    "syntax": ("require: 1 <", 6, "cannot read"),
    "decimal comma": (OK + "steps:\n  a:\n    formula: 0,30", 9, "write a decimal with a point"),
    "date as a text": (
        OK + "verdicts:\n  - {when: as_of > '2020-01-01', verdict: fail}",
        8,
        'write date("2020-01-01")',
    ),
    "caret": ("require: 2 ^ 2 < 2", 6, "write a power as **"),
    "import": ("require: __import__('os') < 2", 6, "is not a name"),
    "python attribute": ("require: name.__class__ < 2", 6, "is not a name"),
    "call of a value": ("require: name.upper() < 2", 6, "unknown function"),
    "lambda": ("require: '(lambda: 1)() < 2'", 6, "Lambda is not part"),
    "assignment": ("require: (a := 1) < 2", 6, "NamedExpr is not part"),
    "deep nesting": (f"require: {'-' * 100}1 < 2", 6, "nested"),
}


@pytest.mark.parametrize(("body", "line", "words"), FAULTS.values(), ids=FAULTS)
def test_a_fault_is_found_at_load_with_its_place(tmp_path, body, line, words):
    with pytest.raises(shiprules.RuleError) as refusal:
        shiprules.check({"name": "Test"}, rules=[write_pack(tmp_path, body)])
    (problem,) = refusal.value.problems
    assert words in problem.message
    assert (problem.file, problem.line) == (f"{tmp_path}/own/rule/1.yaml", line)


def test_files_that_use_each_other_are_refused(tmp_path):
    pack = write_pack(tmp_path, OK + "uses: [own/a]", own__a="uses: [own/b]", own__b="uses: [own/a]")
    with pytest.raises(shiprules.RuleError, match="files use each other"):
        shiprules.check({"name": "Test"}, rules=[pack])


def test_two_editions_of_one_day_are_refused(tmp_path):
    pack = write_pack(tmp_path, OK, own__rule__2=HEAD.replace("edition: 1", "edition: 2") + OK)
    with pytest.raises(shiprules.RuleError, match="the same day"):
        shiprules.check({"name": "Test"}, rules=[pack])
