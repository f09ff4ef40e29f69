"""Writes a blank fleet workbook: one sheet of column headings to fill in, and one that explains them."""

from collections.abc import Iterator
from io import BytesIO

from shiprules.common.shape import Shape
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.authoring.required_fields import FieldNeed
from shiprules.output.formatting.workbooks import Sheet, new_workbook
from shiprules.output.starter.descriptions import accepted, label, necessity

_GUIDE_WIDTHS = {"heading": 52, "meaning": 52, "accepted": 52, "necessity": 60, "help": 100}


def starter_workbook(needs: list[FieldNeed], lang: Language) -> bytes:
    columns = [column for need in needs for column in _columns(need.key, need.shape, need)]
    widths = {say("starter", f"column.{key}", lang): width for key, width in _GUIDE_WIDTHS.items()}
    content = BytesIO()
    with new_workbook(content) as book:
        Sheet(book, say("starter", "sheet.fleet", lang), {path: max(16, len(path) + 3) for path, _, _ in columns})
        guide = Sheet(book, say("starter", "sheet.guide", lang), widths)
        for path, shape, need in columns:
            help_text = need.shape.help(lang) if need.shape.help else None
            guide.append([path, label(need, lang), accepted(shape, lang), necessity(need, lang), help_text])
        guide.append([])
        guide.append([say("starter", "more_items", lang)])
    return content.getvalue()


def _columns(path: str, shape: Shape, need: FieldNeed) -> Iterator[tuple[str, Shape, FieldNeed]]:
    """A list gets as many items as it must have, and at least one."""
    if shape.kind == "object":
        for member in need.members:
            yield from _columns(f"{path}.{member.key}", member.shape, member)
    elif shape.item:
        steps = [f".{key}" for key in shape.choices] or [f"[{index}]" for index in range(int(shape.low or 1))]
        for step in steps:
            yield from _columns(path + step, shape.item, need)
    else:
        yield path, shape, need
