"""Pydantic types for the plain values of a rule file: names, texts, dates and formulas."""

from contextlib import suppress
from datetime import date
from typing import Annotated, Any, Literal

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, WithJsonSchema

from shiprules.common.numbers import Written
from shiprules.common.text import Text
from shiprules.common.translations import MessageId
from shiprules.language.syntax.expressions import LITERALS, NAME, BuiltInPlaced, Expression, Place
from shiprules.language.syntax.messages import Template

Verdict = Literal["pass", "fail", "incomplete", "review", "info", "not_applicable"]
Standing = Literal["text", "paper", "corroborated", "unconfirmed", "project"]
Authority = Literal["statutory", "class", "standard", "port", "published_method", "submission", "organisation"]


class Entry(BaseModel):
    """A mapping in a rule file."""

    model_config = ConfigDict(extra="forbid", strict=True, defer_build=True)


def _spelling(value: object) -> str:
    """A scalar as it was written, so that clause 3.10 and edition 2022 need no quotes."""
    if isinstance(value, Written):
        return value.text
    if isinstance(value, (str, int)) and not isinstance(value, bool):
        return str(value)
    raise ValueError("expected a text")


def _place(value: object) -> Place:
    return getattr(value, "place", None) or Place()


def _expression(value: object) -> Expression:
    if isinstance(value, (list, dict)):
        raise ValueError("expected an expression; put quotes round one that starts with a bracket")
    words = [word for word, literal in LITERALS.items() if value is literal]
    return Expression(words[0] if words else _spelling(value), _place(value))


def read_text(value: object) -> Text:
    parts: dict[str, Any] = value if isinstance(value, dict) else {"en": value}
    if "en" not in parts or parts.keys() - {"en", "ru", "context"}:
        found = ", ".join(map(repr, parts))
        raise ValueError(f"found the keys {found}, expected en and ru; put quotes round a text that holds a comma")
    english = _spelling(parts["en"])
    russian, context = (_spelling(parts[key]) if key in parts else None for key in ("ru", "context"))
    return Text(english, russian, MessageId(english, context) if isinstance(parts["en"], BuiltInPlaced) else None)


def _template(value: object) -> Template:
    return Template(read_text(value), _place(value.get("en") if isinstance(value, dict) else value))


def _name(value: object) -> str:
    if not isinstance(value, str) or not NAME.fullmatch(value):
        raise ValueError("expected a name: Latin letters, digits and _, starting with a letter")
    return str(value)


def _day(value: object) -> date:
    with suppress(ValueError):
        if isinstance(value, str) and len(value) == 10:
            return date.fromisoformat(value)
    raise ValueError("expected a date such as 2022-04-01")


def listed(value: object) -> object:
    """Accept a single item as a list of one."""
    return value if isinstance(value, list) else [value]


_SCALAR = {"type": ["string", "number"]}
_PHRASE: dict[str, Any] = {
    "anyOf": [
        _SCALAR,
        {
            "type": "object",
            "properties": {"en": _SCALAR, "ru": _SCALAR, "context": _SCALAR},
            "required": ["en"],
            "additionalProperties": False,
        },
    ]
}
_FORMULA: dict[str, Any] = {"type": ["string", "number", "boolean", "null"]}

Word = Annotated[str, PlainValidator(_spelling), WithJsonSchema(_SCALAR)]
Name = Annotated[str, PlainValidator(_name), WithJsonSchema({"type": "string", "pattern": f"^{NAME.pattern}$"})]
Day = Annotated[date, PlainValidator(_day), WithJsonSchema({"type": "string", "format": "date"})]
Phrase = Annotated[Text, PlainValidator(read_text), WithJsonSchema(_PHRASE)]
Message = Annotated[Template, PlainValidator(_template), WithJsonSchema(_PHRASE)]
Formula = Annotated[Expression, PlainValidator(_expression), WithJsonSchema(_FORMULA)]
OptionalFormula = Annotated[Expression | None, PlainValidator(_expression), WithJsonSchema(_FORMULA)]
"""May be left out. Written as `null`, it is the expression null."""
Formulas = Annotated[
    list[Formula], BeforeValidator(listed), WithJsonSchema({"anyOf": [_FORMULA, {"type": "array", "items": _FORMULA}]})
]
