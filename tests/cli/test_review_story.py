"""A tanker goes from revision A, through comments and decisions, to a signed report on revision B."""

import json
import multiprocessing
import re
import shutil
import sys
from io import BytesIO
from xml.etree.ElementTree import fromstring

import pytest
from PIL import Image
from pypdf import PdfReader, PdfWriter

import shiprules
from support import AS_OF, EXAMPLES
from support.cli import run
from support.keys import PASSWORD, new_key
from support.reviews import REVISION_A, REVISION_B

KEY = new_key()
LEVEL_ICE = ("ice.permissible_speed", "Level ice 0.6 m")
DECISIONS = [
    ["ice.min_power", "--decision", "equivalent", "--reference", "Tank test T-114"],
    ["ice.attainable_speed", "--subject", "Design channel", "--decision", "accepted"],
    ["ice.attainable_speed", "--subject", LEVEL_ICE[1], "--decision", "equivalent", "--reference", "T-115"],
    [LEVEL_ICE[0], "--subject", LEVEL_ICE[1], "--decision", "accepted"],
]
GROUNDS = ["--reason", "Shown by test <b>", "--by", "Surveyor"]


def check(vessel, folder, *options):
    return run("check", vessel, "--as-of", AS_OF, "--review", folder / "review.yaml", *options)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    """It holds a.pdf, the finished review file, the signed b.pdf, and c.yaml with one plate changed."""
    folder = tmp_path_factory.mktemp("review")
    review = ["--review", folder / "review.yaml"]
    start = (EXAMPLES / "review" / "review.yaml").read_text() + "  logo: logo.png\n"
    review[1].write_text(start)
    Image.new("RGB", (120, 40), "navy").save(folder / "logo.png")
    (folder / "key.p12").write_bytes(KEY.p12)
    (folder / "key.pem").write_bytes(KEY.pem)
    (folder / "c.yaml").write_text(REVISION_B.read_text().replace("thickness_mm: 20", "thickness_mm: 20.5"))

    assert run("comment", REVISION_A, "--drafts", *review).exit_code == 0
    assert check(REVISION_A, folder, "--only", "energy.eedi", "--pdf", folder / "a.pdf").exit_code == 1
    for decision in DECISIONS:
        assert run("decide", REVISION_B, *decision, *GROUNDS, *review).exit_code == 0
    assert check(REVISION_B, folder, "--format", "json").exit_code == 3
    for number in (1, 2, 3):
        assert run("comment", "--number", number, "--status", "closed", "--reply", "Revised", *review).exit_code == 0
    assert review[1].read_text().startswith(start)
    review[1].write_text(review[1].read_text().replace("revision: A", "revision: B"))
    assert check(REVISION_B, folder, "--format", "json").exit_code == 0
    # Two rules keep the report short. The manual's commands, which are tested too, sign the whole one.
    signing = ["--only", "ice.min_power", "--only", LEVEL_ICE[0], "--sign", folder / "key.p12"]
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("SHIPRULES_KEY_PASSWORD", PASSWORD)
        assert check(REVISION_B, folder, "--pdf", folder / "b.pdf", *signing).exit_code == 0
    return folder


def test_the_decisions_give_a_pass_and_leave_the_verdicts_as_they_were(folder):
    result = shiprules.check(REVISION_B, as_of=AS_OF, review=folder / "review.yaml")
    assert (result.verdict, result.outcome) == ("fail", "pass")
    assert [each.verdict for each in result.findings if (each.rule, each.subject) == LEVEL_ICE] == ["review"]


def test_a_changed_plate_reopens_that_conditions_decision_and_no_other(folder):
    done = check(folder / "c.yaml", folder, "--format", "json")
    decisions = [each["decision"] for each in json.loads(done.stdout)["findings"] if "decision" in each]
    assert (done.exit_code, len(decisions)) == (3, 4)
    assert [(each["rule"], each["subject"]) for each in decisions if each["status"] == "lapsed"] == [LEVEL_ICE]


def test_diff_takes_an_issued_report_on_either_side(folder):
    forward = shiprules.diff(folder / "a.pdf", (folder / "b.pdf").read_bytes())
    assert {"path": "machinery.main_engines[0].fuel", "old": "diesel", "new": "lng"} in forward["inputs"]
    assert forward["outcome"] == {"old": "fail", "new": "pass"}
    cured = shiprules.diff(folder / "a.pdf", REVISION_B, only=["energy.eedi"])["findings"]
    assert ("energy.eedi", "better") in [(each["rule"], each["direction"]) for each in cured]
    done = run("diff", folder / "b.pdf", folder / "c.yaml", "--as-of", AS_OF)
    lapsed = " ".join(done.stdout.partition("Lapsed decisions:")[2].split())
    assert lapsed.count("Decision not in force") == 1 and "plate_net_thickness_mm was 20 and is 20.5" in lapsed
    assert done.exit_code == 1  # The old report's decisions are not counted unless --review names them.


def test_sarif_and_junit_follow_the_outcome(folder):
    levels = json.loads(check(REVISION_B, folder, "--format", "sarif").stdout)["runs"][0]["results"]
    assert {each["level"] for each in levels} == {"none"}
    suites = fromstring(check(folder / "c.yaml", folder, "--format", "junit").stdout_bytes)
    assert (suites.get("failures"), suites.get("errors")) == ("0", "1")


@pytest.mark.parametrize(("form", "mark"), [("sarif", '"ruleId": "comment"'), ("junit", 'errors="1"')])
def test_an_open_comment_is_not_green(tmp_path, form, mark):
    assert run("comment", "--review", tmp_path / "review.yaml", "--text", "Send the plan.").exit_code == 0
    done = check(REVISION_B, tmp_path, "--only", "energy.eedi", "--format", form)
    assert done.exit_code == 3 and mark in done.stdout


def test_the_report_shows_the_document_both_verdicts_and_the_comments(folder):
    report = PdfReader(folder / "b.pdf")
    pages = [" ".join(page.extract_text().split()) for page in report.pages]
    assert all("PA-2417-03" in page and "Example plan approval office" in page for page in pages)
    for words in (
        "Shell expansion",
        "pass Outcome",
        "before any decision: ✗ fail",
        "not a certificate",
        "Decision: equivalent",
    ):
        assert words.lower() in pages[0].lower()
    assert report.pages[0].images and "Shown by test <b>" in " ".join(pages)
    on_sheets = " ".join(pages).partition("The reviewer's decisions")[2]
    assert "Decision: equivalent (Surveyor" in on_sheets
    assert re.search(r"Level ice 0.6 m \? review Decision: accepted \(Surveyor", on_sheets)
    assert "Comment sheet" in pages[-1] and "Revised" in pages[-1]
    assert report.attachments["review.yaml"] == [(folder / "review.yaml").read_bytes()]


def test_verify_tells_the_four_states_of_a_signature_apart(folder, tmp_path):
    (tmp_path / "added.pdf").write_bytes((folder / "b.pdf").read_bytes() + b"% later\n")
    (tmp_path / "cut.pdf").write_bytes((folder / "b.pdf").read_bytes()[2000:])
    trust = ["--trust", folder / "key.pem"]
    for arguments, said, status in [
        ([folder / "a.pdf", *trust, "--require-trusted"], "unsigned", 1),
        ([folder / "b.pdf"], "unknown key", 0),
        ([folder / "b.pdf", *trust, "--require-trusted"], "trusted key", 0),
        ([tmp_path / "added.pdf", *trust], "altered", 1),
        ([tmp_path / "cut.pdf", *trust], "altered", 1),
    ]:
        done = run("verify", *arguments)
        assert (said in done.stdout, done.exit_code) == (True, status), done.output


@pytest.mark.parametrize(
    ("name", "old", "new", "place"),
    [
        ("result.json", b'"outcome": "fail"', b'"outcome": "pass"', "outcome"),
        ("review.yaml", b"status: open", b"status: closed", "review.comments[0].status"),
    ],
)
def test_verify_finds_an_outcome_that_the_review_file_does_not_give(folder, tmp_path, name, old, new, place):
    writer = PdfWriter()
    writer.add_blank_page(10, 10)
    for each, (content,) in PdfReader(folder / "a.pdf").attachments.items():
        writer.add_attachment(each, content.replace(old, new) if each == name else content)
    writer.write(tmp_path / "edited.pdf")
    assert place in [each.place for each in shiprules.verify(tmp_path / "edited.pdf").differences]


@pytest.mark.parametrize(("key", "typed"), [(KEY, "wrong\n"), (KEY, ""), (new_key(days=(-9, -1)), PASSWORD + "\n")])
def test_an_unusable_key_leaves_no_file(tmp_path, monkeypatch, key, typed):
    monkeypatch.delenv("SHIPRULES_KEY_PASSWORD", raising=False)
    (tmp_path / "key.p12").write_bytes(key.p12)
    reports = ["--pdf", tmp_path / "r.pdf", "--html", tmp_path / "r.html"]
    done = run("check", REVISION_B, *reports, "--sign", tmp_path / "key.p12", stdin=typed)
    assert done.exit_code == 2 and ("password does not open" if key is KEY else "expired") in done.stderr
    assert [each.name for each in tmp_path.iterdir()] == ["key.p12"]


def test_decide_does_not_write_to_a_file_that_is_no_review_file(tmp_path):
    vessel = shutil.copy(REVISION_B, tmp_path)
    assert run("decide", vessel, *DECISIONS[0], *GROUNDS, "--only", "ice.min_power", "--review", vessel).exit_code == 2
    assert (tmp_path / REVISION_B.name).read_bytes() == REVISION_B.read_bytes()


def reject_together(start, rule, review):
    start.wait(60)
    sys.exit(run("decide", REVISION_B, rule, "--decision", "rejected", *GROUNDS, "--review", review).exit_code)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_two_decisions_made_at_once_are_both_kept(tmp_path):
    # Forked processes have the rules loaded already, so they are quick and reach the file at the same moment.
    processes = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    rules, start = ["energy.eedi", "energy.eexi"], processes.Barrier(2)
    running = [processes.Process(target=reject_together, args=(start, rule, tmp_path / "r.yaml")) for rule in rules]
    for each in running:
        each.start()
    for each in running:
        each.join()
    assert [each.exitcode for each in running] == [0, 0]
    result = shiprules.check(REVISION_B, only=rules, review=tmp_path / "r.yaml")
    assert [each.outcome for each in result.findings if each.rule in rules] == ["fail", "fail"]


def test_the_text_of_a_review_stays_text_in_the_running_header():
    review = {"document": {"number": '"}</style><b>\\', "organisation": "Бюро"}}
    page = shiprules.report({"name": "Boat"}, review=review, format="html").decode()
    assert page.count("</style>") == 1 and "<b>\\" not in page
    pdf = PdfReader(BytesIO(shiprules.report({"name": "Boat"}, review=review | {"comments": [{"text": "Why?"}]})))
    assert '"}</style><b>\\ · Boat' in pdf.pages[-1].extract_text()
