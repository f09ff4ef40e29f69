"""The report as a PDF, with its inputs and result attached."""

from collections.abc import Callable
from functools import partial

from shiprules.common.errors import InputError
from shiprules.engine.analysis.explain import ExplainedResult
from shiprules.output.report.html import report_html
from shiprules.output.report.printers import weasy_print
from shiprules.output.report.printers.pango import load_weasyprint

Printer = Callable[[str, ExplainedResult | None], bytes]
"""Takes a page, and the result whose files are attached to it. The rule book has none."""


def report_pdf(explained: ExplainedResult) -> bytes:
    return available_printer()(report_html(explained), explained)


def available_printer() -> Printer:
    """WeasyPrint, or else an installed browser. With neither, raise an `InputError` that says what to install."""
    try:
        return partial(weasy_print.print_pdf, load_weasyprint())
    except InputError:
        from shiprules.output.report.printers import browser

        if program := browser.find_browser():
            return partial(browser.print_pdf, program)
        raise
