"""Small rule packs, written on the spot."""

from textwrap import dedent

import shiprules
from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF

HEAD = "id: own.rule\nedition: 1\ntitle: A rule\nsource: A source\nauthority: organisation\n"


def write_pack(folder, body, **other_files):
    """A pack with the rule own.rule, whose `body` starts on line 6. In other files' names `__` stands for `/`."""
    files = {"own__rule__1": HEAD + dedent(body).lstrip("\n"), **other_files}
    for name, text in files.items():
        path = folder / f"{name.replace('__', '/')}.yaml"
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(dedent(text), encoding="utf-8")
    return folder


def findings_of(folder, body, vessel=None, **options):
    vessel = {"name": "Test", **(vessel or {})}
    return shiprules.check(vessel, only=["own.rule"], as_of=AS_OF, rules=[write_pack(folder, body)], **options).findings


def finding_of(folder, body, vessel=None, **options):
    (finding,) = findings_of(folder, body, vessel, **options)
    return finding


def explained_rule(folder, body, vessel=None, lang="en", working="sheet"):
    plan = make_plan(["own.rule"], AS_OF, rules=[write_pack(folder, body)], lang=lang)
    return explain(read_vessel({"name": "Test", **(vessel or {})}), plan, working=working)
