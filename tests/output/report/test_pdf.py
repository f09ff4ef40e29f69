import ctypes.util
import gc
import json
import os
import platform
import re
import subprocess
import sys
from io import BytesIO

import pytest
from PIL import Image
from pypdf import PdfReader

import shiprules
from shiprules.api.reports.writing import report
from shiprules.output.report import pdf as pdf_module
from shiprules.output.report.printers.pango import install_command, load_weasyprint
from support import AS_OF, EXAMPLES
from support.reports import explained_report, pages_of, walls


def attached(pdf):
    return {name: copies[0] for name, copies in PdfReader(BytesIO(pdf)).attachments.items()}


def run_python(code, *arguments, **more):
    return subprocess.run([sys.executable, "-c", code, *arguments], capture_output=True, check=False, **more)


def test_the_pdf_declares_pdf_a_3b_and_uses_only_the_packages_fonts(pdf):
    reader = PdfReader(BytesIO(pdf))
    assert (reader.xmp_metadata.pdfaid_part, reader.xmp_metadata.pdfaid_conformance) == ("3", "B")
    fonts = {font.get_object()["/BaseFont"] for page in reader.pages for font in page["/Resources"]["/Font"].values()}
    assert fonts
    assert all("+Report-" in name for name in fonts), fonts


def test_the_file_is_attached_byte_for_byte_with_the_options_and_the_result(pdf, pack, submitted):
    result = shiprules.check(submitted, ["own.rule"], AS_OF, rules=[pack], encoding="cp1251").to_dict()
    files = attached(pdf)
    assert files["vessel.txt"] == submitted
    assert json.loads(files["result.json"]) == result
    assert json.loads(files["options.json"]) == {
        "only": ["own.rule"],
        "as_of": AS_OF,
        "editions": {},
        "lang": "en",
        "vessel": "vessel.txt",
        "encoding": "cp1251",
        "packs": result["ruleset"]["packs"],
    }


def test_a_mapping_is_attached_as_json():
    assert json.loads(attached(report({"name": "Нева", "flag": None}))["vessel.json"]) == {"name": "Нева"}


def test_every_page_is_numbered_and_says_that_it_is_not_a_certificate(pdf):
    pages = pages_of(pdf)
    assert len(pages) > 1
    for number, page in enumerate(pages, 1):
        assert f"Page {number} of {len(pages)}" in page
        assert "Not a certificate" in page


def test_the_pdf_has_bookmarks_both_hashes_and_a_place_to_sign(pdf):
    def titles(outline):
        return [titles(item) if isinstance(item, list) else item.title for item in outline]

    result, text = json.loads(attached(pdf)["result.json"]), " ".join(pages_of(pdf))
    assert titles(PdfReader(BytesIO(pdf)).outline) == [
        "Summary",
        ["What it would take"],
        "1 A rule",
        ["Working for §1.1 Борт"],
        "Record and signatures",
    ]
    assert all(each in text for each in (result["vessel"]["sha256"], result["ruleset"]["sha256"], "Reviewed by"))


def test_another_process_in_another_time_zone_writes_the_same_bytes(pdf, pack, submitted):
    code = (
        "import sys; from shiprules.api.reports.writing import report; sys.stdout.buffer.write("
        "report(sys.stdin.buffer.read(), ['own.rule'], sys.argv[1], rules=[sys.argv[2]], encoding='cp1251'))"
    )
    elsewhere = os.environ | {"TZ": "Asia/Tokyo", "PYTHONHASHSEED": "7"}
    assert run_python(code, AS_OF, pack, input=submitted, env=elsewhere).stdout == pdf


def test_the_bytes_do_not_depend_on_the_clock_without_harfbuzzs_subsetter(monkeypatch):
    monkeypatch.setattr(load_weasyprint().pdf.fonts, "harfbuzz_subset", None)
    first = report({"name": "A"}, as_of=AS_OF)
    monkeypatch.setattr("time.time", lambda: 2e9)
    assert report({"name": "A"}, as_of=AS_OF) == first


def test_rendering_opens_no_file_even_if_the_page_names_one(tmp_path, monkeypatch):
    (sheet := tmp_path / "sheet.css").write_text("p::after { content: 'fetched' }")
    html = f'<link rel="stylesheet" href="{sheet.as_uri()}"><p>kept</p>'
    monkeypatch.setattr(pdf_module, "report_html", lambda explained: html)
    assert pages_of(report({"name": "A"})) == ["kept"]


def test_printing_leaves_no_temporary_file_even_if_no_garbage_is_collected(tmp_path, monkeypatch):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    gc.disable()
    try:
        assert report({"name": "A"}).startswith(b"%PDF")
        assert list(tmp_path.iterdir()) == []
    finally:
        gc.enable()


def test_loading_weasyprint_leaves_the_search_for_libraries_as_it_was():
    search = ctypes.util.find_library
    load_weasyprint()
    assert ctypes.util.find_library is search


def test_a_character_that_no_font_has_is_printed_by_its_code():
    assert "A[U+18B00]B" in pages_of(report({"name": "A\U00018b00B"}))[0]


def test_long_names_stay_within_the_page(pack):
    vessel = walls(10, None, 120, 0, name="W" * 200, flag="W" * 200, notes="W" * 500)
    for wall in vessel["custom"]["walls"]:
        wall["name"] += "W" * 150
    document = load_weasyprint().HTML(string=pdf_module.report_html(explained_report(vessel, pack))).render()
    for page in document.pages:
        lines = [box for box in page._page_box.descendants() if getattr(box, "text", None)]
        assert max(box.position_x + box.width for box in lines) < page.width - 40


def test_without_pango_or_a_browser_a_pdf_says_what_to_install_and_the_rest_works():
    code = """if True:
        import cffi, sys, shiprules
        from shiprules.api.reports.writing import report
        def absent(self, name, flags=0):
            raise OSError(f"cannot load library {name}")
        cffi.FFI.dlopen = absent
        assert b"<h1" in report({"name": "A"}, format="html")
        try:
            report({"name": "A"})
        except shiprules.InputError as error:
            sys.exit(str(error))
    """
    run = run_python(code, text=True, env=os.environ | {"PATH": "", "SHIPRULES_BROWSER": ""})
    assert run.stdout == ""
    assert run.stderr.startswith("pdf: a PDF needs the Pango library")
    assert (install_command() or "Pango package") in run.stderr


@pytest.mark.parametrize(
    ("system", "release", "expected"),
    [
        ("Linux", {"ID": "linuxmint", "ID_LIKE": "ubuntu"}, "apt-get install libpango-1.0-0 libpangoft2-1.0-0"),
        ("Linux", {"ID": "rocky", "ID_LIKE": "rhel centos fedora"}, "dnf install pango"),
        ("Darwin", {"ID": ""}, "brew install pango"),
    ],
)
def test_the_command_to_install_is_that_of_this_system(monkeypatch, system, release, expected):
    monkeypatch.setattr(platform, "system", lambda: system)
    monkeypatch.setattr(platform, "freedesktop_os_release", lambda: release)
    assert expected in install_command()


def test_importing_the_report_loads_no_heavy_library():
    code = (
        "import sys, shiprules.api.reports.writing, shiprules.api.reports.verifying, shiprules.output.report.pdf;"
        "print(*{'weasyprint', 'matplotlib', 'jinja2', 'pypdf', 'numpy'} & set(sys.modules), end='.')"
    )
    assert run_python(code, text=True).stdout == "."


def test_a_logo_is_not_interpolated_since_pdf_a_forbids_that():
    Image.new("RGB", (40, 20), "navy").save(logo := BytesIO(), "PNG")
    pdf = report(EXAMPLES / "rst27.yaml", ["energy.eedi"], AS_OF, review={}, logo=logo.getvalue())
    assert set(re.findall(rb"/Interpolate (\w+)", pdf)) == {b"false"}
