"""The rule catalogue, as committed, shows what each rule leaves out where a surveyor looks for it."""

import re
from functools import cache

import pytest

from shiprules.engine.catalogue.catalogue import open_catalogue
from support import ROOT


@cache
def entries():
    """Each rule's part of the page, with links reduced to their words."""
    page = (ROOT / "docs" / "rule-catalogue.md").read_text(encoding="utf-8")
    page = re.sub(r"\[`([\w.]+)`\]\(#\w+\)", r"\1", page)
    return dict(re.findall(r"^### `(.+?)`\n(.*?)(?=^##|\Z)", page, re.MULTILINE | re.DOTALL))


def rows_of(rule_id):
    """By clause: what is worked, what is left out, and the standing."""
    lines = [line for line in entries()[rule_id].splitlines() if line.startswith("| ")]
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines[1:]]
    return {clause: cells for clause, *cells in rows}


def test_every_omission_stands_under_its_rule_in_the_row_of_its_clause():
    catalogue = open_catalogue()
    for rule_id in catalogue.rule_ids:
        stated = {
            (each.clause and each.clause.en, each.text.en) for each in catalogue.editions(rule_id)[-1].not_checked
        }
        in_rows = {
            (clause, text.removesuffix("."))
            for clause, (_, left_out, _) in rows_of(rule_id).items()
            for text in filter(None, left_out.split("<br>"))
        }
        below = {(None, text) for text in re.findall(r"^- (?!\[Edition)(.*)", entries()[rule_id], re.MULTILINE)}
        assert stated and in_rows | below == stated, rule_id


def test_a_rule_that_an_omission_names_exists():
    catalogue = open_catalogue()
    texts = [each.text.en for rule_id in catalogue.rule_ids for each in catalogue.editions(rule_id)[-1].not_checked]
    named = set(re.findall(rf"\b(?:{'|'.join(catalogue.groups)})\.\w+\b(?!\.\w)", " ".join(texts)))
    assert named and named <= set(catalogue.rule_ids)


def test_a_row_says_whether_its_clause_is_worked_in_whole_in_part_or_not_at_all():
    rows = rows_of("escort.stability")
    assert "Ratio of A to B" in rows["2.8.4.4"][0] and not rows["2.8.4.4"][1]
    assert "Heeling lever" in rows["2.8.3"][0] and "taken as given" in rows["2.8.3"][1]
    assert rows["2.8.6.2"] == ["**not checked**", "Freeboard at the stern, which stability.towing checks.", ""]


def test_a_section_of_which_a_part_is_worked_is_not_called_unchecked():
    assert rows_of("shell.external_pressure")["section 8"][0] == "See the other rows"


def test_a_clause_that_has_only_a_criterion_is_listed_as_worked():
    assert "Metacentric height" in rows_of("stability.general")["2.2.4"][0]


@pytest.mark.parametrize(
    ("rule_id", "clauses"),
    [
        ("ice.polar_frames", ["UR I2.7", "UR I2.8", "UR I2.9.1", "UR I2.13"]),
        ("energy.cii", ["Annex VI, regulation 28", "G1 MEPC.352(78)", "G4 MEPC.354(78)", "G5 MEPC.355(78), 3.3"]),
        ("eu.fueleu", ["Article 5(1)", "Articles 20 and 21", "Article 23", "Annex I"]),
        ("stability.general", ["introduction, 1.2", "2.2.1", "MSC.1/Circ.1281, chapter 4", "reading of the GZ table"]),
    ],
)
def test_the_rows_follow_the_order_of_the_source(rule_id, clauses):
    assert [clause for clause in rows_of(rule_id) if clause in clauses] == clauses
