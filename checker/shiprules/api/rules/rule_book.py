"""Writes the rule book of a rule, a group or a pack."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from shiprules.api.rules.browsing import select_editions
from shiprules.common.errors import InputError, Problem
from shiprules.common.system.files import check_target, write_whole
from shiprules.common.text import Language
from shiprules.common.wording import topic
from shiprules.output.report.pdf import available_printer
from shiprules.output.rule_book.document import rule_book_html
from shiprules.output.rule_book.files import BOOK_KINDS


def write_rule_book(
    name: str, edition: str | None, packs: Sequence[str], lang: Language, places: Mapping[str, str | None]
) -> None:
    """`places` gives the path for `pdf` and for `html`. Nothing is written unless both can be."""
    paths = {form: Path(place) for form, place in places.items() if place is not None}
    for form, path in paths.items():
        check_target(path, BOOK_KINDS[form])
    if len({path.resolve() for path in paths.values()}) < len(paths):
        words = topic("rule_book")
        raise InputError([Problem("", words["one_path"], words["one_path.fix"], str(paths["pdf"]))])
    title, definitions, catalogue = select_editions(name, edition, packs)
    html = rule_book_html(title(lang), definitions, catalogue, lang)
    contents = {form: available_printer()(html, None) if form == "pdf" else html.encode() for form in paths}
    for form, content in contents.items():
        write_whole(paths[form], content, BOOK_KINDS[form])
