"""Reading a review file, and changing it without losing anything."""

import json
from concurrent.futures import ThreadPoolExecutor
from io import BytesIO

import pytest
from PIL import Image

from shiprules import InputError
from shiprules.engine.review.comments import with_comment, with_comment_changed
from shiprules.engine.review.editing import review_bytes
from shiprules.engine.review.logo import logo_address
from shiprules.engine.review.reading import read_review
from shiprules.engine.review.storing import change_review_file

BY_HAND = """\
---
# Hull 2417
document:   { number: 'PA-1',   revision: 1.10 }    # aligned by hand

comments:
    # asked by telephone
    -   {number: 1,   text: First,
         status: open}

    -   number: 2
        text: >   # long
            Second,
            on two lines.
        status: open    # chase this

# decisions follow
decisions: []   # none yet
"""


def test_a_new_entry_only_adds_lines():
    changed = with_comment(read_review(BY_HAND.encode()), "Third").text()
    assert changed.replace("    - number: 3\n      text: Third\n      status: open\n", "") == BY_HAND


def test_changing_an_entry_keeps_its_remarks_and_every_other_line():
    changed = with_comment_changed(read_review(BY_HAND.encode()), 2, status="closed", reply="Done").text()
    assert changed.startswith(BY_HAND[: BY_HAND.index("    -   number: 2")])
    assert changed.endswith(BY_HAND[BY_HAND.index("\n# decisions") :])
    assert "# chase this" in changed and "# long" in changed


@pytest.mark.parametrize(
    "content",
    [
        "",
        "# only a remark",
        "comments:\n# only a remark\nformat: 1",
        "comments: []  # only a remark",
        "comments: ~",
        "comments:\n- text: One\n- text: Two",
        "comments:\n  -\n    text: One\n",
        "comments: [{text: One}, {text: Two}]",
        "comments: [\n  {text: One},  # only a remark\n]",
        "{format: 1, comments: [{text: One}]}",
        "  format: 1\n  comments:\n    - text: One\n",
        "format: 1\n...\n",
        "comments:\n  - {text: &same One}\n  - {text: *same}",
        "comments:\n  - text: |\n      One\n      # only a remark\n",
        '{\n\t"comments": [{"text": "One"}]\n}',
    ],
)
def test_a_file_of_any_layout_takes_a_new_entry(content):
    before = read_review(content.encode())
    after = read_review(with_comment_changed(with_comment(before, "New"), 1, status="closed").content)
    assert [each.text for each in after.file.comments] == [*(each.text for each in before.file.comments), "New"]
    assert after.file.comments[0].status == "closed"
    assert ("only a remark" in after.text()) == ("only a remark" in content)


@pytest.mark.parametrize(
    "text", ["no", "nULL", "1.10", "a: b # c", "Два\nряда\n", "'\"\\", "\x1b[31m\u2028\x85", " - x "]
)
@pytest.mark.parametrize("start", [b"", b"{}", {}])
def test_any_text_reads_back_the_same(text, start):
    assert read_review(review_bytes(with_comment(read_review(start), text))).file.comments[0].text == text


def test_json_stays_json_and_windows_line_ends_stay():
    assert json.loads(with_comment(read_review(b"", name="r.json"), "New").content)["comments"][0]["number"] == 1
    original = BY_HAND.replace("\n", "\r\n").encode("utf-8-sig")
    changed = with_comment(read_review(original), "New").content
    assert changed.startswith(original[:60]) and changed.count(b"\n") == changed.count(b"\r\n")


def test_numbers_stand_for_the_text_that_was_written():
    assert read_review(BY_HAND.encode()).file.document.revision == "1.10"


def test_a_word_may_have_capitals_and_a_comments_number_quotes():
    (comment,) = read_review({"comments": [{"number": "3", "status": "Closed "}]}).file.comments
    assert (comment.number, comment.status) == (3, "closed")


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("decision: []", "review:1: decision: a review file has no such key; did you mean decisions?"),
        ("format: 2", "this release reads format 1"),
        ("- a", "expected keys with values"),
        ("comments:\n  - {status: done}", 'review:2: comments[0].status: found "done"'),
        ("comments: [{number: 1}, {number: 1}]", "an earlier comment has the number 1"),
        ("decisions: [{rule: a}]", "decisions[0].decision: this key is needed"),
        ("decisions: [{rule: a, decision: exempt, date: 2026-02-30}]", "expected a date"),
        ("document: {number: [1]}", "expected text"),
        ("document: {logo: ../logo.png}", "put the logo beside the review file"),
        ("format: 1\nformat: 1", "duplicate key"),
    ],
)
def test_an_unusable_file_is_refused_and_left_as_it_is(tmp_path, content, said):
    with pytest.raises(InputError) as refusal:
        read_review(content.encode())
    assert said in str(refusal.value)
    (path := tmp_path / "review.yaml").write_text(content)
    with pytest.raises(InputError):
        change_review_file(path, lambda review: with_comment(review, "New"))
    assert path.read_text() == content


def test_changes_made_at_once_are_all_kept(tmp_path):
    path, texts = tmp_path / "review.yaml", [f"Comment {each}" for each in range(8)]
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(lambda text: change_review_file(path, lambda review: with_comment(review, text)), texts))
    assert sorted(each.text for each in read_review(path).file.comments) == texts


def test_the_logo_is_read_only_from_beside_the_review_file_or_from_an_upload(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (30, 10), "navy").save(picture := BytesIO(), "JPEG")
    (tmp_path / "logo.jpg").write_bytes(picture.getvalue())
    (tmp_path / "other").mkdir()
    for folder in (tmp_path, tmp_path / "other"):
        (folder / "review.yaml").write_text("document: {logo: logo.jpg}")
    assert (
        logo_address(read_review("review.yaml")) == logo_address(read_review({}, logo=picture.getvalue())) is not None
    )
    assert logo_address(read_review({"document": {"logo": "logo.jpg"}})) is None
    with pytest.raises(InputError, match="holds no readable file"):
        logo_address(read_review("other/review.yaml"))
    with pytest.raises(InputError, match="not a PNG or JPEG"):
        logo_address(read_review({}, logo=b"<svg/>"))
