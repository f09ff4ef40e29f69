"""Prints the report as PDF/A-3b with WeasyPrint. The same result gives the same bytes."""

import gc
import os
import re
from base64 import b64encode
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, time
from io import BytesIO
from threading import Lock
from typing import Any

from shiprules.common.system.resources import data_folder
from shiprules.common.wording import say
from shiprules.engine.analysis.explain import ExplainedResult
from shiprules.output.report.attachments import attachments_of

_RELATIONSHIPS = {"vessel": "Source", "review": "Source", "options": "Supplement", "result": "Data"}
_CHART = re.compile("<svg .*?</svg>", re.DOTALL)
_rendering = Lock()
"""Pango's font maps are not safe to share between threads."""


def print_pdf(weasyprint: Any, html: str, explained: ExplainedResult | None) -> bytes:
    with _rendering, _seldom_collecting():
        pdf, lacking = _render(weasyprint, html, explained)
        if lacking:
            # An empty box would hide what was written, and PDF/A forbids it.
            pdf, _ = _render(weasyprint, html.translate({code: f"[U+{code:04X}]" for code in lacking}), explained)
        return pdf


def _render(weasyprint: Any, html: str, explained: ExplainedResult | None) -> tuple[bytes, set[int]]:
    """The PDF, and the characters for which no font on this machine has a glyph."""
    attachments = _attachments(weasyprint, explained) if explained else []
    options = {"pdf_variant": "pdf/a-3b", "attachments": attachments}
    with _font_configuration(weasyprint) as fonts:
        # Our own sheet of fonts may open files. The document, which holds users' text, may open nothing.
        faces = weasyprint.CSS(
            filename=data_folder("reports") / "styles" / "fonts.css",
            font_config=fonts,
            url_fetcher=weasyprint.URLFetcher(allowed_protocols=["file"]),
        )
        page = _CHART.sub(_as_image, html)
        source = weasyprint.HTML(string=page, url_fetcher=weasyprint.URLFetcher(allowed_protocols=["data"]))
        document = source.render(font_config=fonts, stylesheets=[faces], **options)
        with _fixed_font_dates():
            pdf: bytes = document.write_pdf(**options)
    return pdf, {code for font in document.fonts.values() for code in font.missing}


def _as_image(chart: re.Match[str]) -> str:
    """A chart prints faster as an image, since WeasyPrint need not parse it as HTML or apply the page's styles."""
    return f'<img class="chart" src="data:image/svg+xml;base64,{b64encode(chart[0].encode()).decode()}">'


@contextmanager
def _font_configuration(weasyprint: Any) -> Iterator[Any]:
    """WeasyPrint copies the fonts to a temporary folder, which only its finalizer removes. That may never be run."""
    fonts = weasyprint.text.fonts.FontConfiguration()
    try:
        yield fonts
    finally:
        fonts.__del__()


def _attachments(weasyprint: Any, explained: ExplainedResult) -> list[Any]:
    day, lang = datetime.combine(explained.result.as_of, time()), explained.plan.options.lang
    return [
        weasyprint.Attachment(
            file_obj=BytesIO(each.content),
            name=each.name,
            description=say("report", f"attachment.{each.role}", lang),
            created=day,
            modified=day,
            relationship=_RELATIONSHIPS[each.role],
        )
        for each in attachments_of(explained)
    ]


@contextmanager
def _seldom_collecting() -> Iterator[None]:
    """Layout makes many objects that all stay alive, and searching them for garbage takes a fifth of the time."""
    thresholds = gc.get_threshold()
    gc.set_threshold(max(thresholds[0], 200_000))
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@contextmanager
def _fixed_font_dates() -> Iterator[None]:
    """Without HarfBuzz's subsetter fontTools cuts the fonts, and it stamps them with this time or else the clock's."""
    name = "SOURCE_DATE_EPOCH"
    was_set = name in os.environ
    os.environ.setdefault(name, "0")
    try:
        yield
    finally:
        if not was_set:
            del os.environ[name]
