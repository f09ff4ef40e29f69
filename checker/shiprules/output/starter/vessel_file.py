"""Writes a blank vessel file in YAML. Values are left empty, so that no rule can pass on a placeholder."""

from collections.abc import Iterator
from textwrap import wrap

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.authoring.required_fields import FieldNeed
from shiprules.output.starter.descriptions import accepted, label, necessity
from shiprules.vessel.schema.model import FORMAT

_WIDTH = 110
_INDENT = "  "


def starter_file(needs: list[FieldNeed], lang: Language) -> str:
    lines = [*_comment(say("starter", "how_to_fill", lang)), *_comment(say("starter", "editor", lang))]
    lines.append(f"format: {FORMAT}")
    for need in needs:
        lines += ["", *_field(need, lang, 1)]
    return "\n".join(lines) + "\n"


def _comment(text: str) -> list[str]:
    return [f"# {line}" for line in wrap(text, _WIDTH, break_long_words=False, break_on_hyphens=False)]


def _field(need: FieldNeed, lang: Language, item_number: int) -> Iterator[str]:
    shape = need.shape
    what = ": ".join(filter(None, (label(need, lang), accepted(shape, lang))))
    says_need = shape.kind != "object" or need.starts
    sentences = (f"{what}.", shape.help and shape.help(lang), says_need and necessity(need, lang))
    yield from _comment(" ".join(each for each in sentences if isinstance(each, str) and each))
    if shape.required and shape.kind == "text":
        yield f"{need.key}: {say('starter', 'unnamed', lang, number=item_number)}"
    elif shape.kind == "list" and need.members:
        # A blank item would count as an item, so an optional list is commented out.
        off = "# " if need.starts or not need.needed_by else ""
        yield from (off + line for line in (f"{need.key}:", *_items(need, lang)))
    else:
        yield f"{need.key}:"
        yield from (f"{_INDENT}{key}:" for key in shape.choices if shape.kind == "map")
        yield from (_INDENT + line for member in need.members for line in _field(member, lang, item_number))


def _items(need: FieldNeed, lang: Language) -> Iterator[str]:
    for number in range(1, int(need.shape.low or 1) + 1):
        lines = [line for member in need.members for line in _field(member, lang, number)]
        if number > 1:
            lines = [line for line in lines if not line.lstrip().startswith("#")]
        first_key = next(index for index, line in enumerate(lines) if not line.startswith("#"))
        yield from (_INDENT + ("- " if index == first_key else _INDENT) + line for index, line in enumerate(lines))
