import re
from pathlib import Path

import pytest
import yaml

from shiprules.vessel.documents.formats import opening
from shiprules.vessel.documents.formats.separate_process import parse
from support.documents import WRITERS, drafts, figures

LAYOUTS = yaml.safe_load(Path(__file__).with_name("layouts.yaml").read_text(encoding="utf-8"))


def full(path):
    return re.sub("^reports", "energy.annual_reports", re.sub(r"^me\.", "machinery.main_engines[0].", path))


def near(value):
    return value if isinstance(value, str) else pytest.approx(value, rel=1e-4)


def compare(found, layout):
    taken = [{path: x for path, x in figures(draft).items() if not path.endswith("].name")} for draft in found]
    assert taken == [{full(path): near(x) for path, x in ship.items()} for ship in layout["ships"]]
    assert set(map(full, layout.get("doubts", ()))) <= {doubt["path"] for doubt in found[0]["doubts"]}


def rows_of(text):
    """The cells of a layout that is drawn with bars, tabs or aligned spaces."""
    lines = [line for line in text.replace("**", "").splitlines() if re.search(r"\w", line)]
    if "|" in text or "\t" in text:
        return [[cell.strip() for cell in re.split("[|\t]", line.removeprefix("|"))] for line in lines]
    cells = [{match.start(): match[0] for match in re.finditer(r"\S+(?: \S+)*", line)} for line in lines]
    starts = sorted({start for line in cells for start in line})
    return [[line.get(start, "") for start in starts] for line in cells]


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_text_gives_its_certain_figures_and_no_others(name):
    compare(drafts(LAYOUTS[name]["text"]), LAYOUTS[name])


@pytest.mark.parametrize("name", LAYOUTS)
@pytest.mark.parametrize("suffix", ["pdf", "docx", "xlsx", "csv"])
def test_the_same_layout_in_another_format_gives_the_same_figures(name, suffix, monkeypatch):
    monkeypatch.setattr(opening, "parse_separately", parse)
    text = LAYOUTS[name]["text"]
    suffix = "md" if suffix == "pdf" and not text.isascii() else suffix  # The test's PDF font has no Cyrillic.
    compare(drafts(WRITERS[suffix](rows_of(text)), f"sheet.{suffix}"), LAYOUTS[name])
