"""The rule book as one self-contained HTML page. The PDF is set from the same page."""

from collections.abc import Sequence
from functools import partial

from markupsafe import Markup

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.catalogue.catalogue import Catalogue
from shiprules.language.syntax.merge import Definition
from shiprules.output.report.html import style_sheet, templates
from shiprules.output.report.page_margins import margin_texts, one_line
from shiprules.output.rule_book.chapters import chapters_of
from shiprules.output.rule_book.files import GENERATOR


def rule_book_html(title: str, definitions: Sequence[Definition], catalogue: Catalogue, lang: Language) -> str:
    words, identity = partial(_words, lang), catalogue.identity()
    footing = words("footing", version=identity["version"], rules=str(identity["sha256"])[:12])
    page = templates(lang).get_template("rule_book.html")
    return page.render(
        title=title,
        generator=GENERATOR,
        words=words,
        styles=Markup("".join(map(style_sheet, ("report", "finding", "rule_book")))),
        running_texts=margin_texts(one_line(title, 80), words("kicker"), footing, lang),
        chapters=chapters_of([catalogue.rule(definition) for definition in definitions], lang),
        editions={each.id: [other.edition for other in catalogue.editions(each.id)] for each in definitions},
    )


def _words(lang: Language, key: str, **facts: object) -> str:
    return say("rule_book", key, lang, **facts)
