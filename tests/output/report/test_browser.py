"""Where the system has no Pango, a browser prints the report."""

import socket
import sys

import pytest

import shiprules
from shiprules.output.report import pdf as pdf_module
from shiprules.output.report.printers import browser
from support import AS_OF, EXAMPLES
from support.keys import PASSWORD, new_key
from support.reports import pages_of


@pytest.fixture(autouse=True)
def no_pango(monkeypatch, tmp_path):
    (tmp_path / "weasyprint.py").write_text("raise OSError('cannot load library')")
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.delitem(sys.modules, "weasyprint", raising=False)
    monkeypatch.delenv(browser.BROWSER_VARIABLE, raising=False)


@pytest.fixture
def installed_browser():
    if browser.find_browser() is None:
        pytest.skip("no browser is installed")


@pytest.mark.usefixtures("installed_browser")
def test_the_report_has_running_headers_can_be_signed_and_verifies(tmp_path):
    key, path = new_key(), tmp_path / "report.pdf"
    review = {"document": {"number": "PA-7"}}
    pdf = shiprules.report(EXAMPLES / "bulk_carrier.yaml", as_of=AS_OF, review=review, sign=key.p12, password=PASSWORD)
    path.write_bytes(pdf)
    verification = shiprules.verify(path, trust=key.pem)
    assert (verification.agrees, verification.signature.status) == (True, "trusted")
    pages = pages_of(pdf)
    assert "PA-7" in pages[1]
    assert f"Page 2 of {len(pages)}" in pages[1]
    assert b"pdfaid" not in pdf


@pytest.mark.usefixtures("installed_browser")
def test_the_browser_fetches_nothing_even_if_the_page_names_an_address(monkeypatch):
    with socket.create_server(("127.0.0.1", 0)) as server:
        html = f'<p>kept</p><img src="http://127.0.0.1:{server.getsockname()[1]}/a.png">'
        monkeypatch.setattr(pdf_module, "report_html", lambda explained: html)
        monkeypatch.setattr(browser, "TIME_LIMIT_S", 60)
        assert pages_of(shiprules.report({"name": "A"})) == ["kept"]
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.parametrize("ending", ["sys.exit(1)", "pass", "open(options['--print-to-pdf'], 'w').write('no PDF')"])
def test_a_browser_that_fails_is_named_and_was_given_a_profile_of_its_own(monkeypatch, tmp_path, ending):
    program, seen = tmp_path / "browser", tmp_path / "profile.txt"
    program.write_text(
        f"#!{sys.executable}\nimport sys\noptions = dict(each.partition('=')[::2] for each in sys.argv)\n"
        f"open({str(seen)!r}, 'w').write(options['--user-data-dir'])\n{ending}\n"
    )
    program.chmod(0o755)
    monkeypatch.setenv(browser.BROWSER_VARIABLE, str(program))
    with pytest.raises(shiprules.InputError, match=r"could not print the PDF.*SHIPRULES_BROWSER"):
        shiprules.report({"name": "A"})
    assert "shiprules-" in seen.read_text()


def test_a_named_browser_that_does_not_exist_is_refused(monkeypatch):
    monkeypatch.setenv(browser.BROWSER_VARIABLE, "no-such-browser")
    with pytest.raises(shiprules.InputError, match="names no-such-browser"):
        shiprules.report({"name": "A"})


def test_on_windows_edge_is_found_among_the_program_files(monkeypatch, tmp_path):
    monkeypatch.setenv("PROGRAMFILES(X86)", str(tmp_path))
    monkeypatch.setattr(sys, "platform", "win32")
    assert browser.find_browser() is None
    (edge := tmp_path / "Microsoft/Edge/Application/msedge.exe").parent.mkdir(parents=True)
    edge.touch()
    assert browser.find_browser() == str(edge)
