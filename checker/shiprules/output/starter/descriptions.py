"""The notes on a field in a starter file: its label, the values that it accepts, and when it is needed."""

from shiprules.common.shape import Shape
from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.authoring.required_fields import FieldNeed
from shiprules.vessel.read.normalise.scalars import expected

_MOST_NAMED = 3


def label(need: FieldNeed, lang: Language) -> str:
    return need.shape.label(lang) if need.shape.label else need.key


def accepted(shape: Shape, lang: Language) -> str:
    """Describes the accepted values. Empty for an object or a list of objects, whose members have their own notes."""
    if shape.kind == "object" or (shape.item and shape.item.kind == "object"):
        return ""
    if shape.item:
        return say("starter", f"each.{shape.kind}", lang, item=accepted(shape.item, lang))
    return expected(shape)(lang)


def necessity(need: FieldNeed, lang: Language) -> str:
    default = need.shape.default
    if need.shape.required:
        return say("starter", "required", lang)
    if need.starts:
        return say("starter", "starts", lang, rules=_rules(need.starts, lang))
    if need.needed_by:
        return say("starter", "needed", lang, rules=_rules(need.needed_by, lang))
    if default is not None and default != []:
        return say("starter", "default", lang, value=str(default).lower() if isinstance(default, bool) else default)
    if need.read_by and default is None:
        return say("starter", "sometimes", lang, rules=_rules(need.read_by, lang))
    return say("starter", "optional", lang)


def _rules(rule_ids: list[str], lang: Language) -> str:
    if len(rule_ids) <= _MOST_NAMED:
        return ", ".join(rule_ids)
    return say("starter", "and_others", lang, rules=", ".join(rule_ids[: _MOST_NAMED - 1]))
