import random
from io import BytesIO
from zipfile import ZipFile

import pytest

from shiprules import InputError
from shiprules.vessel.documents.formats import limits, opening, separate_process
from shiprules.vessel.read.reading import read_vessel
from support.documents import FIGURES, PARTICULARS, WRITERS, drafts, figures, pdf_of, printed, word_body, xlsx, zipped


@pytest.fixture
def in_this_process(monkeypatch):
    monkeypatch.setattr(opening, "parse_separately", separate_process.parse)


@pytest.mark.parametrize(
    ("suffix", "place"),
    [("pdf", "page 1"), ("docx", "table 1, row 3"), ("xlsx", "Data!D3"), ("ods", "Data!D3"), ("csv", "line 3")],
)
def test_each_format_is_told_by_its_content_and_gives_the_place_of_a_figure(suffix, place):
    (draft,) = drafts(WRITERS[suffix](PARTICULARS), "upload")
    assert figures(draft) == FIGURES
    source = {"value": 56800, "file": "upload", "place": place, "label": "Deadweight", "text": "56,800 t"}
    assert draft["sources"]["hull.deadweight_t"] == source


def test_a_hidden_worksheet_is_not_read(in_this_process):
    assert figures(drafts(xlsx(PARTICULARS, hidden=[["Breadth", "30 m"]]))[0]) == FIGURES


def test_word_text_is_read_as_it_is_shown(in_this_process):
    def run(text, style=""):
        return f'<w:r><w:rPr>{style}</w:rPr><w:t xml:space="preserve">{text}</w:t></w:r>'

    paragraphs = [
        run("Ship name: ") + f"<w:sdt><w:sdtContent>{run('ASH')}</w:sdtContent></w:sdt>",
        run("Deadweight: 5") + f"<w:del>{run('1')}</w:del><w:ins>{run('2')}</w:ins>" + run("00 t"),
        run("Breadth: ") + run("19", "<w:strike/>") + run("20 m"),
        run("Gross tonnage: 4000") + run("1", '<w:vertAlign w:val="superscript"/>'),
    ]
    (draft,) = drafts(word_body("".join(f"<w:p>{each}</w:p>" for each in paragraphs)))
    assert figures(draft) == {"name": "ASH", "hull.deadweight_t": 5200, "hull.breadth_m": 20}


def test_a_footnote_mark_and_a_figure_printed_over_another_are_doubts_in_a_pdf(in_this_process):
    page = printed("Gross tonnage", 30, 500) + printed("4000", 200, 500) + printed("1", 220.2, 503, size=6)
    page += printed("Ship name", 30, 480) + printed("OLD NAME", 200, 480) + printed("NEW", 201, 480)
    page += printed("Depth", 30, 460) + printed("9 m", 200, 460) + printed("9 m", 200.3, 460)
    (draft,) = drafts(pdf_of(page), "sheet.pdf")
    assert figures(draft) == {"name": "sheet", "hull.depth_m": 9}
    assert {doubt["path"] for doubt in draft["doubts"]} == {"name", "hull.gross_tonnage"}


def test_the_commas_of_a_list_saved_as_csv_stay_in_its_numbers():
    (draft,) = drafts("Ship name: ASH\nLOA: 134,40 m\nDeadweight: 9 100,5 t\n", "sheet.csv")
    assert figures(draft) == {"name": "ASH", "hull.length_oa_m": 134.4, "hull.deadweight_t": 9100.5}


def test_exponents_and_full_width_digits_are_read():
    (draft,) = drafts("Ship name: ASH\nLOA: 1.344E+02 m\nDepth: １２．５ m\n")
    assert figures(draft) == {"name": "ASH", "hull.length_oa_m": 134.4, "hull.depth_m": 12.5}


REFUSED = {
    "scan": (lambda: pdf_of("0 0 100 100 re f"), "scan"),
    "scan with recognised text": (lambda: pdf_of("3 Tr " + printed("Deadweight: 5000 t", 30, 500)), "scan"),
    "picture": (lambda: b"\x89PNG\r\n\x1a\n" + bytes(50), "scan"),
    "password": (lambda: pdf_of(printed("Flag: Malta", 30, 500), password="secret"), "encrypted"),
    "Office password": (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
    "pages": (lambda: pdf_of("", pages=101), "more than 100 pages"),
    "bytes": (lambda: b"x" * (20 * 2**20 + 1), "20 MB"),
    "unpacked": (lambda: zipped({"word/document.xml": bytes(101 * 2**20)}), "unpacks"),
    "cells": (lambda: b"1;2;3;4;5;6;7;8;9;10\n" * 20_001, "more than 200000 cells"),
    "ships": (lambda: b"Ship name;DWT\n" + b"A;100\n" * 5001, "more than 5000 rows"),
    "doc": (lambda: b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "save it as .docx"),
    "rtf": (lambda: b"{\\rtf1 text}", "save it as .docx"),
    "slides": (lambda: zipped({"[Content_Types].xml": "", "ppt/presentation.xml": ""}), "save the file as PDF"),
    "archive": (lambda: zipped({"a.pdf": ""}), "unpack it"),
    "web page": (lambda: b"<!DOCTYPE html><p>", "print a web page to PDF"),
    "vessel file": (lambda: b'{"name": "A"}', "shiprules check"),
    "empty": (lambda: b" \n", "empty"),
    "cut short": (lambda: xlsx(PARTICULARS)[:900], "damaged"),
    "side by side": (lambda: b"Ship name: ASH    Ship name: ELM\nDWT: 500 t", "side by side"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_document_that_cannot_be_read_is_refused_with_the_cause(kind, in_this_process):
    make, words = REFUSED[kind]
    with pytest.raises(InputError, match=words) as refused:
        drafts(make(), "upload")
    assert [problem.file for problem in refused.value.problems] == ["upload"]


def test_a_parser_that_takes_too_long_is_stopped(monkeypatch):
    monkeypatch.setattr(separate_process, "MAX_SECONDS", 0.001)
    with pytest.raises(InputError, match="not read within"):
        drafts(xlsx(PARTICULARS))


def damaged(content, chance):
    content = bytearray(content)
    for _ in range(chance.randint(1, 4)):
        at, length = chance.randrange(len(content)), chance.choice([0, 1, 1, 2, 30])
        content[at : at + length] = chance.choice([chance.randbytes(length), b"9" * length, content[at - 9 : at], b""])
    return bytes(content)


@pytest.mark.parametrize("suffix", WRITERS)
def test_a_damaged_document_gives_an_error_or_a_usable_draft(suffix, in_this_process):
    chance, whole, outcomes = random.Random(suffix), WRITERS[suffix](PARTICULARS), set()
    for trial in range(60):
        if whole.startswith(b"PK") and trial % 3:  # Damage to the archive alone would seldom get past its checksums.
            archive = ZipFile(BytesIO(whole))
            parts = {name: archive.read(name) for name in archive.namelist()}
            name = max(parts, key=lambda name: ("sheet1" in name, len(parts[name])))
            content = zipped(parts | {name: damaged(parts[name], chance)})
        else:
            content = damaged(whole, chance)
        try:
            outcomes |= {read_vessel(draft["vessel"]).sha256 for draft in drafts(content, f"sheet.{suffix}")}
        except InputError as error:
            assert [problem.file for problem in error.problems] == [f"sheet.{suffix}"]
            outcomes.add("refused")
    assert len(outcomes) > 1


def test_a_text_that_takes_too_long_is_stopped(monkeypatch):
    monkeypatch.setattr(limits, "MAX_SECONDS", -1)
    with pytest.raises(InputError, match="not read within"):
        drafts("Ship name: ASH")
