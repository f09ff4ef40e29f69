import json
from io import BytesIO

import pytest
from click.testing import CliRunner
from pypdf import PdfReader, PdfWriter

from shiprules.api.reports.verifying import verify
from shiprules.api.reports.writing import report
from shiprules.cli import main
from support import AS_OF, EXAMPLES
from support.packs import HEAD, write_pack
from support.reports import WALLS


@pytest.fixture
def saved(tmp_path, pdf):
    """Writes the report's attachments into a new PDF, each through the edit given under its name's stem."""

    def save(**edits):
        writer = PdfWriter()
        writer.add_blank_page(100, 100)
        for name, (content,) in PdfReader(BytesIO(pdf)).attachments.items():
            if edited := edits.get(name.partition(".")[0], bytes)(content):
                writer.add_attachment(name, edited)
        writer.write(tmp_path / "report.pdf")
        return tmp_path / "report.pdf"

    return save


def run(*arguments):
    return CliRunner().invoke(main, ["verify", *map(str, arguments)], catch_exceptions=False)


def test_a_published_ships_report_verifies_under_its_recorded_edition_and_language(tmp_path):
    path = tmp_path / "report.pdf"
    path.write_bytes(report(EXAMPLES / "005rsd06.yaml", ["energy.eedi"], AS_OF, {"energy.eedi": "2012"}, lang="ru"))
    outcome = run(path)
    assert outcome.exit_code == 0
    assert "the recomputed findings agree" in outcome.stdout
    assert "The rule set is the same as when the report was made" in outcome.stdout
    assert "not the printed pages" in outcome.stdout


def test_a_report_made_with_a_pack_verifies_with_a_copy_of_it(saved, tmp_path):
    verification = verify(saved(), rules=[write_pack(tmp_path / "copy", WALLS)])
    assert verification.agrees
    assert not verification.ruleset_changed


def test_a_pack_is_never_taken_from_a_folder_that_the_pdf_names(saved, pack):
    def name_folder(content):
        return json.dumps(json.loads(content) | {"rules": [str(pack)]}).encode()

    outcome = run(saved(options=name_folder))
    assert outcome.exit_code == 2
    assert "--rules DIR" in outcome.stderr


def test_an_altered_verdict_is_named(saved, pack):
    outcome = run(saved(result=lambda content: content.replace(b'"fail"', b'"pass"')), "--rules", pack)
    assert outcome.exit_code == 1
    assert 'own.rule (Борт): verdict: reported "pass", recomputed "fail"' in outcome.stdout


def test_an_altered_overall_verdict_is_named(saved, pack):
    verification = verify(saved(result=lambda content: content.replace(b'"fail"', b'"pass"', 1)), rules=[pack])
    assert [each.place for each in verification.differences] == ["verdict"]


def test_an_altered_vessel_file_is_named(saved, pack):
    verification = verify(saved(vessel=lambda content: content.replace(b"mm: 16", b"mm: 15")), rules=[pack])
    differences = {each.place: (each.reported, each.recomputed) for each in verification.differences}
    assert differences["own.rule (Палуба): limit"] == pytest.approx((2.56, 2.4))
    assert "vessel.sha256" in differences


def test_a_finding_taken_out_of_the_result_is_named(saved, pack):
    def drop_first(content):
        result = json.loads(content)
        return json.dumps(result | {"findings": result["findings"][1:]}).encode()

    (difference,) = verify(saved(result=drop_first), rules=[pack]).differences
    assert (difference.place, difference.reported, difference.recomputed) == ("own.rule (Борт)", None, "fail")


@pytest.mark.parametrize(("old", "new", "status"), [("Corrosion", "Rust", 0), ("160]", "170]", 1)])
def test_a_changed_rule_set_is_said_and_disagrees_only_if_a_figure_moves(saved, tmp_path, old, new, status):
    outcome = run(saved(), "--rules", write_pack(tmp_path / "pack", WALLS.replace(old, new)))
    assert outcome.exit_code == status
    assert "The rule set has changed" in outcome.stdout


def test_an_edition_added_since_does_not_displace_the_recorded_one(saved, tmp_path):
    later = HEAD.replace("edition: 1", "edition: 2\nin_force_from: 2020-01-01") + WALLS.replace("160]", "170]")
    verification = verify(saved(), rules=[write_pack(tmp_path / "pack", WALLS, own__rule__2=later)])
    assert verification.agrees
    assert verification.ruleset_changed


@pytest.mark.parametrize(
    ("edits", "said"),
    [
        ({"result": lambda content: None}, "no attachment result.json"),
        ({"vessel": lambda content: None}, "no attachment vessel.txt"),
        ({"result": lambda content: content[:50]}, "result.json is damaged"),
        ({"options": lambda content: content.replace(b"2026-06-01", b"June")}, "options.json as_of is damaged"),
        ({"vessel": lambda content: content + b"keel: 1"}, "vessel.txt"),
    ],
)
def test_a_report_with_an_unusable_attachment_is_refused(saved, pack, edits, said):
    outcome = run(saved(**edits), "--rules", pack)
    assert (outcome.exit_code, outcome.stdout) == (2, "")
    assert said in outcome.stderr


@pytest.mark.parametrize(("length", "said"), [(0, "not a PDF"), (3000, "not a PDF"), (None, "does not exist")])
def test_a_file_that_is_no_whole_pdf_is_refused(tmp_path, pdf, length, said):
    if length is not None:
        (tmp_path / "cut.pdf").write_bytes(pdf[:length])
    outcome = run(tmp_path / "cut.pdf")
    assert outcome.exit_code == 2
    assert said in outcome.stderr
