"""Rules written by chance: steps that lean on each other, over inputs that are given, absent or of the wrong kind."""

import json
import re

VESSEL = {
    "ship_type": "tanker",
    "dates": {"contract": "2015-03-01"},
    "hull": {"breadth_m": 20},
    "machinery": {"main_engines": [{"count": 2, "mcr_kw": 1000}, {"mcr_kw": 500, "fuel": "hfo"}]},
    "custom": {"word": "a", "one": 1, "yes": True, "rows": [{"v": 1, "t": "a"}, {"v": 0, "t": 2}, {"t": "b"}]},
}
# In a form, N is a number, C a condition and T a text; n, c and t are earlier steps of those kinds.
LEAVES = {
    "N": ["n", "n", "n", "n", "0", "2", "0.5", "hull.breadth_m", "custom.one", "machinery.shaft_generator_kw"],
    "C": ["c", "c", "c", "true", "false", "custom.yes", "given(hull.depth_m)", "energy.international_voyages"],
    "T": ["t", "t", '"a"', '"b"', "custom.word"],
}
TROUBLE = {
    "N": ["hull.depth_m", "hull.draught_m", "1e200", "custom.word", "custom.none", "null"],
    "C": ["custom.one", "custom.none", "worked(n)", "worked(c)", "dates.delivery < as_of", 'ice_class == "IA"'],
    "T": ["flag", "custom.one", "null"],
}
FORMS = {
    "N": [
        "(N + N)", "(N * N)", "(N / N)", "(N - 1.5)", "(N if C else N)", "min(N, N)", "scaled(N)", "bands[N].v",
        "assume(hull.depth_m, N)", "rework(n, n0=N)", "rework(N if c else 1, c0=custom.one)",
        "sum(e.count * e.mcr_kw * N for e in machinery.main_engines if C)", "sum(r.v for r in custom.rows[:2])",
        'sum(r.v for r in custom.rows if r.t == "a")', "len([N for e in machinery.main_engines if C])",
        "sum(x + sum(x * N for x in [1, 2]) for x in [N, 3])",
    ],
    "C": [
        "(C and C)", "(C or C)", "(C and C and C)", "(C or C or C)", "(not C)", "(C if C else C)", "(N < N)",
        "(N == 2)", "(N <= N <= N)", "(N != null)", '(T == "a")', '(T not in ["b", "c"])', "known(N)", "(N in bands)",
        "(dates.contract >= as_of)", "any(C for e in machinery.main_engines)", "all([C, C])",
        'any(x == "a" and any(x == "b" for x in [custom.one]) for x in [T])',
    ],
    "T": ["(T if C else T)"],
}  # fmt: skip


def random_rule(chance):
    """The body of a rule file, for `write_pack`."""
    steps = {"n0": {"formula": "3"}, "c0": {"formula": "hull.breadth_m > 1"}, "t0": {"formula": '"a"'}}
    trouble = chance.choice([0, 0.03, 0.15])

    def expression(kind, depth=2):
        pool = FORMS if depth and chance.random() < 0.7 else TROUBLE if chance.random() < trouble else LEAVES
        return re.sub(r"(?<![\w\".])[NCTnct](?![\w\"])", lambda found: part(found[0], depth), chance.choice(pool[kind]))

    def part(letter, depth):
        if letter.isupper():
            return expression(letter, depth - 1)
        return chance.choice([name for name in steps if name[0] == letter])

    for number in range(1, 9):
        kind = chance.choice("NNCCT")
        cases = [{"when": expression("C"), "formula": expression(kind)} for _ in range(chance.randrange(3))]
        last = {"review": "Unclear"} if chance.random() < trouble else {"formula": expression(kind)}
        needs = [expression("N", 1)] * (chance.random() < 0.2)
        steps[f"{kind.lower()}{number}"] = {"cases": [*cases, last], "needs": needs}
    rows = [
        chance.choice([{"needs": [expression("N")]}, {"show": [expression("C")]}, {"verdict": "fail"}])
        | {"when": expression("C")}
        for _ in range(3)
    ]
    rule = {
        "require": f"{expression('N', 1)} <= {expression('N', 1)}",
        "verdicts": [{"show": chance.sample(sorted(steps), 3)}, *rows, {"when": "not met", "verdict": "fail"}],
        "notes": [{"when": expression("C"), "text": "Noted."}],
        "tables": {"bands": {"keys": ["k"], "columns": ["v"], "rows": [["x < 2", 1], ["2 <= x < 50", 2.5]]}},
        "steps": steps | {"scaled": {"of": ["x"], "formula": "x * n0 if x < 100 else 1 / (x - x)"}},
    }
    return "".join(f"{key}: {json.dumps(value)}\n" for key, value in rule.items())
