"""Prints the report with an installed Edge, Chrome or Chromium. The result is an ordinary PDF, not PDF/A."""

import os
import re
import shutil
import subprocess
import sys
from base64 import b64encode
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory

from pypdf import PdfWriter
from pypdf.errors import PyPdfError

from shiprules.common.errors import InputError, Problem
from shiprules.common.system.resources import data_folder
from shiprules.common.wording import phrase
from shiprules.engine.analysis.explain import ExplainedResult
from shiprules.output.report.attachments import attachments_of

BROWSER_VARIABLE = "SHIPRULES_BROWSER"
TIME_LIMIT_S = 120

_COMMANDS = ("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "microsoft-edge")
_WINDOWS_FOLDERS = ("PROGRAMFILES(X86)", "PROGRAMFILES", "LOCALAPPDATA")
_WINDOWS_PROGRAMS = (
    "Microsoft/Edge/Application/msedge.exe",
    "Google/Chrome/Application/chrome.exe",
    "Chromium/Application/chrome.exe",
)
_MAC_APPLICATIONS = ("Microsoft Edge", "Google Chrome", "Chromium")
_FLAGS = (
    "--headless",
    "--disable-gpu",
    "--no-first-run",
    "--no-default-browser-check",
    "--disable-extensions",
    "--no-pdf-header-footer",
    "--generate-pdf-document-outline",
    # The page's own policy forbids every fetch. These flags keep the browser itself off the network too.
    "--host-resolver-rules=MAP * ~NOTFOUND",
    "--no-proxy-server",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-quic",
    "--disable-sync",
    # Preparing the pop-ups of a window that nobody sees takes a quarter of the time.
    "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup",
    # Without these, a new profile asks for the user's keyring.
    "--password-store=basic",
    "--use-mock-keychain",
)


def find_browser() -> str | None:
    if named := os.environ.get(BROWSER_VARIABLE):
        if not (program := shutil.which(named)):
            raise _refusal("browser_not_found", program=named)
        return program
    if sys.platform == "win32":
        folders = [Path(os.environ[name]) for name in _WINDOWS_FOLDERS if name in os.environ]
        places = [folder / program for program in _WINDOWS_PROGRAMS for folder in folders]
        return next((str(place) for place in places if place.is_file()), None)
    applications = [
        str(folder / f"{name}.app/Contents/MacOS/{name}")
        for name in (_MAC_APPLICATIONS if sys.platform == "darwin" else ())
        for folder in (Path("/Applications"), Path.home() / "Applications")
    ]
    return next(filter(None, map(shutil.which, (*_COMMANDS, *applications))), None)


def print_pdf(program: str, html: str, explained: ExplainedResult | None) -> bytes:
    try:
        writer = PdfWriter(clone_from=BytesIO(_printed(program, _with_fonts(html))))
    except PyPdfError as error:
        raise _refusal("browser_failed", program=program) from error
    for each in attachments_of(explained) if explained else ():
        writer.add_attachment(each.name, each.content)
    writer.write(pdf := BytesIO())
    return pdf.getvalue()


def _with_fonts(html: str) -> str:
    """Embed the fonts that WeasyPrint uses, so that both printers set the report alike."""
    styles = data_folder("reports") / "styles"

    def embedded(link: re.Match[str]) -> str:
        return f"url(data:font/ttf;base64,{b64encode((styles / link[1]).read_bytes()).decode()})"

    faces = re.sub(r'url\("([^"]+)"\)', embedded, (styles / "fonts.css").read_text(encoding="utf-8"))
    return html.replace("</head>", f"<style>{faces}</style></head>", 1)


def _printed(program: str, html: str) -> bytes:
    # On Windows the browser's helper processes can hold files of the profile for a moment after it has ended.
    with TemporaryDirectory(prefix="shiprules-", ignore_cleanup_errors=True) as name:
        folder = Path(name)
        page, pdf = folder / "report.html", folder / "report.pdf"
        page.write_text(html, encoding="utf-8")
        command = [program, *_FLAGS, f"--user-data-dir={folder / 'profile'}", f"--print-to-pdf={pdf}"]
        if hasattr(os, "geteuid") and os.geteuid() == 0:
            command.append("--no-sandbox")  # Chromium does not start as root without it.
        quiet = subprocess.DEVNULL
        try:
            subprocess.run(
                [*command, page.as_uri()], stdin=quiet, stdout=quiet, stderr=quiet, timeout=TIME_LIMIT_S, check=True
            )
            return pdf.read_bytes()
        except (OSError, subprocess.SubprocessError) as error:
            raise _refusal("browser_failed", program=program) from error


def _refusal(key: str, **facts: object) -> InputError:
    facts["variable"] = BROWSER_VARIABLE
    return InputError([Problem("pdf", phrase("report", key, **facts), phrase("report", "browser_fix", **facts))])
