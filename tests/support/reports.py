"""A small rule that uses every part of a report, and ways to read a report back."""

from io import BytesIO

import tinyhtml5
from pypdf import PdfReader

from shiprules.engine.analysis.explain import explain
from shiprules.engine.run.plan import make_plan
from shiprules.vessel.read.reading import read_vessel
from support import AS_OF

WALLS = """
for_each: {wall: custom.walls}
clause: "4.2"
standing: text
tables:
  grades:
    label: Steel grades
    keys: [thickness]
    columns: [stress]
    rows: [[x < 20, 160], [x >= 20, 150]]
steps:
  pressure: {label: Design pressure, symbol: p, unit: MPa, formula: "assume(custom.pressure, 2)"}
  stress: {label: Allowable stress, symbol: σ_a, unit: MPa, formula: "grades[wall.mm].stress"}
  allowed:
    label: Allowable pressure
    symbol: p_a
    unit: MPa
    clause: "4.3"
    standing: unconfirmed
    formula: 2 * stress * wall.mm / 2000
require: pressure <= allowed
verdicts:
  - {when: wall.mm == 0, verdict: not_applicable, message: There is no wall.}
  - {when: wall.mm > 100, verdict: review, message: The wall is too thick for the method.}
levers: [{vary: wall.mm}]
not_checked: [Corrosion]
charts:
  - title: "Pressure on {wall.name}"
    x: {label: Wall, unit: mm}
    y: {label: Pressure, unit: MPa}
    series: [{kind: points, label: "{wall.name}", x: wall.mm, y: allowed, tone: verdict}]
"""


def walls(*thicknesses, **vessel):
    listed = [{"name": f"Wall {number}", "mm": mm} for number, mm in enumerate(thicknesses, 1)]
    return {"name": "Test", "custom": {"walls": listed}, **vessel}


def explained_report(vessel, pack=None, *, lang="en", encoding=None, only=None, editions=None, working="sheet"):
    plan = make_plan(only or (pack and ["own.rule"]), AS_OF, editions, pack, lang)
    return explain(read_vessel(vessel, encoding=encoding), plan, working=working)


def parsed(html):
    return tinyhtml5.parse(str(html), namespace_html_elements=False).find("body")


def text_of(element):
    return " ".join("".join(element.itertext()).split())


def texts(body, name):
    """The text of each element of a class."""
    return [text_of(each) for each in body.iter() if name in each.get("class", "").split()]


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(BytesIO(pdf)).pages]
