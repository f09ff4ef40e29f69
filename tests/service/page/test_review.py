"""A reviewer takes the ice tanker from revision A to a report on revision B, without writing any YAML."""

import re
from io import BytesIO

from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader

import shiprules
from shiprules.api.review.operations import read_review
from support import EXAMPLES
from support.page import choose_file, downloaded, field, press, row, serious_accessibility_faults
from support.reviews import REVISION_A, REVISION_B

MARKUP = '<img src=x onerror="alert(1)"> & "more": #1'
LEVEL_ICE = "Level ice 0.6 m"


def give_file(page, button, name, content):
    with page.expect_file_chooser() as choosing:
        press(page, button)
    choosing.value.set_files({"name": name, "mimeType": "application/octet-stream", "buffer": content})


def unfold(place, label):
    place.locator("summary", has_text=label).click()


def expect_outcome(page, outcome, in_force, lapsed, open_comments):
    tally = f"decisions in force: {in_force}, lapsed: {lapsed}, open comments: {open_comments}."
    expect(page.locator(".review-tally")).to_have_text(tally)
    expect(page.locator(".review-outcome dd")).to_have_text(outcome)
    expect(page.locator("#progress")).to_be_empty()


def finding(page, rule, subject=""):
    return row(page, rule).filter(has=page.locator("td.subject", has_text=subject))


def settle(page, rule, subject, offered, decision, reference=""):
    place = finding(page, rule, subject)
    place.get_by_role("button", name=re.compile("^Settle")).click()
    assert place.get_by_role("radio").evaluate_all("all => all.map((each) => each.value)") == offered
    place.get_by_role("radio", name=re.compile(f"^{decision}")).check()
    place.get_by_label("Reason", exact=True).fill(MARKUP)
    place.get_by_label("Reference", exact=True).fill(reference)
    place.get_by_label("Decided by").press("Enter")
    expect(place.locator("td.decision b")).to_have_text(decision)
    expect(page.locator("#progress")).to_be_empty()


def logo():
    picture = BytesIO()
    Image.new("RGB", (120, 40), "navy").save(picture, "PNG")
    return picture.getvalue()


def review_revision_a(page):
    """Fills in the document, takes the draft comments, and gives the report."""
    choose_file(page, REVISION_A.read_bytes(), "tanker_a.yaml")
    expect(page.locator(".reviewing, td.decision")).to_have_count(0)
    press(page, "Start a review")
    expect_outcome(page, "fail", 0, 0, 0)
    unfold(page, "Document details")
    document = {"Document number": "PA-2417-03", "Revision": "A", "Organisation": MARKUP, "Reviewer": "Surveyor"}
    for label, text in (document | {"Documents examined": "Specification\nShell expansion"}).items():
        page.get_by_label(label, exact=True).fill(text)
    give_file(page, "Choose a logo", "logo.png", b"not a picture")
    expect(page.locator(".refused").first).to_contain_text("not a PNG or JPEG")
    give_file(page, "Choose a logo", "logo.png", logo())
    expect(page.get_by_alt_text("Logo")).to_be_visible()
    unfold(page, "Draft comments (3)")
    press(page, "Add all the drafts")
    expect_outcome(page, "fail", 0, 0, 3)
    return downloaded(page, "Download report").read_bytes()


def review_revision_b(page, report_a):
    choose_file(page, REVISION_B.read_bytes(), "tanker_b.yaml")
    page.get_by_label("Revision", exact=True).fill("B")
    unfold(page, "Changes since the previous revision")
    give_file(page, "Load the previous revision", "a.pdf", report_a)
    changes = page.locator(".changes")
    expect(changes.locator("li", has_text="EEDI").filter(has_text=re.compile("fail .* → pass"))).to_have_count(1)
    expect(changes).to_contain_text("164.5 → 150 (g/")
    unfold(page, "Changes since the previous revision")

    on_failure, on_review = ["equivalent", "exempt", "rejected"], ["accepted", "equivalent", "exempt", "rejected"]
    settle(page, "ice.min_power", "", on_failure, "equivalent", "T-114")
    settle(page, "ice.attainable_speed", "Design channel", on_review, "accepted")
    settle(page, "ice.attainable_speed", LEVEL_ICE, on_failure, "equivalent", "T-115")
    settle(page, "ice.permissible_speed", LEVEL_ICE, on_review, "accepted")
    expect(finding(page, "ice.min_power").locator(".decided")).to_contain_text(MARKUP)
    expect_outcome(page, "review", 4, 0, 3)

    page.get_by_label("Submitter's reply").first.fill("Half typed")
    page.reload()
    expect(page.get_by_label("Submitter's reply").first).to_have_value("Half typed")
    for number in (1, 2, 3):
        comment = page.get_by_role("group", name=f"Comment {number} ")
        comment.get_by_label("Submitter's reply").fill(f"Answer {number}")
        comment.get_by_role("button", name="Close the comment").press("Enter")
        expect(comment.get_by_role("button", name="Reopen the comment")).to_be_focused()
    expect_outcome(page, "pass", 4, 0, 0)
    expect(page.locator(".review-verdict dd")).to_have_text("fail")


def change_a_plate(page):
    """The reopened finding is also read in Russian on a narrow screen."""
    field(page, "ice.bow_sections[2].plate_net_thickness_mm").fill("20.5")
    expect_outcome(page, "review", 3, 1, 0)
    press(page, "not settled: 1")
    reopened = finding(page, "ice.permissible_speed", LEVEL_ICE)
    expect(page.locator("tbody[data-rule]:visible")).to_have_count(1)
    expect(reopened.locator("td.decision")).to_contain_text("lapsed")
    reopened.get_by_role("button", name=re.compile("^Settle")).click()
    expect(reopened.locator(".decided")).to_contain_text(re.compile("thickness.* was 20 and is 20.5"))

    page.set_viewport_size({"width": 390, "height": 800})
    press(page, "Русский")
    expect(reopened.locator(".decided")).to_contain_text("было 20, стало 20")
    unfold(page, "Реквизиты документа")
    unfold(page, "Изменения с предыдущей ревизии")
    expect(page.locator(".changes")).to_contain_text("Сравнение с файлом a.pdf")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    assert not serious_accessibility_faults(page)


def test_the_ice_tanker_goes_from_revision_a_to_a_pass_and_a_changed_plate_reopens_one_decision(page):
    review_revision_b(page, review_revision_a(page))

    saved = downloaded(page, "Download review file").read_bytes()
    result = shiprules.check(REVISION_B, review=saved)
    assert (result.verdict, result.outcome) == ("fail", "pass")
    assert [each["reply"] for each in result.review["comments"]] == ["Answer 1", "Answer 2", "Answer 3"]
    assert result.review["document"]["organisation"] == MARKUP
    report = PdfReader(downloaded(page, "Download report"))
    assert report.attachments["review.yaml"] == [saved] and report.pages[0].images

    header = "".join(report.pages[1].extract_text().split())
    assert "PA-2417-03·rev.B" in header and "OUTCOME:PASS" in header

    change_a_plate(page)


def test_a_review_file_keeps_its_remarks_through_a_comment_and_a_withdrawn_decision(page):
    written = b"# Ask about the bow.\ndocument: {number: PA-1}  # From the register.\n"
    choose_file(page, (EXAMPLES / "bulk_carrier.yaml").read_bytes())
    give_file(page, "Open a review file", "wrong.yaml", b"decisons: []")
    expect(page.locator(".refused")).to_contain_text("decisions")
    choose_file(page, written, "mine.yaml")
    expect_outcome(page, "pass", 0, 0, 0)

    place = row(page, "energy.eedi")
    place.locator(".opener").click()
    unfold(place, "Make a decision")
    place.get_by_role("radio").check()
    place.get_by_label("Reason", exact=True).fill("The speed is not shown.")
    place.get_by_label("Decided by").fill("Surveyor")
    press(page, "Record the decision")
    expect_outcome(page, "fail", 1, 0, 0)
    page.once("dialog", lambda asked: asked.accept())
    press(page, "Withdraw the decision")
    expect_outcome(page, "pass", 0, 0, 0)
    unfold(place, "Comment on this finding")
    place.get_by_label("Comment", exact=True).fill(MARKUP)
    press(page, "Add the comment")
    expect_outcome(page, "review", 0, 0, 1)

    page.once("dialog", lambda asked: asked.dismiss())
    press(page, "Clear the draft")
    unfold(page, "Document details")
    page.get_by_label("Revision", exact=True).fill("1.10")
    saved = downloaded(page, "Download review file").read_bytes()
    assert b"# Ask about the bow." in saved and b"# From the register." in saved
    review = read_review(saved).to_dict()
    assert (review["document"]["revision"], review["decisions"]) == ("1.10", [])
    assert review["comments"] == [{"number": 1, "rule": "energy.eedi", "text": MARKUP, "status": "open"}]
    press(page, "Discard the review")
    expect(page.get_by_role("button", name="Start a review")).to_be_focused()
