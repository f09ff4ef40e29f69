"""The product's fixed wording. The English is under wording/, one file a topic; the catalogues translate it."""

from functools import cache, partial
from typing import Any

from shiprules.common.system.resources import data_folder
from shiprules.common.text import Language, Text
from shiprules.common.translations import MessageId
from shiprules.common.yaml_tree import parse_yaml


@cache
def topic(name: str) -> dict[str, Text]:
    source = (data_folder("wording") / f"{name}.yaml").read_text(encoding="utf-8")
    return {key: built_in_text(entry, f"{name}.{key}") for key, entry in parse_yaml(source).items()}


def built_in_text(entry: str | dict[str, Any], context: str | None = None) -> Text:
    """A text of the product's own YAML files, which is looked up in the catalogues."""
    parts: dict[str, Any] = entry if isinstance(entry, dict) else {"en": entry}
    return Text(parts["en"], parts.get("ru"), MessageId(parts["en"], parts.get("context", context)))


def say(topic_name: str, key: str, lang: Language, /, **facts: object) -> str:
    return topic(topic_name)[key](lang).format_map(facts)


def phrase(topic_name: str, key: str, /, **facts: object) -> Text:
    """The wording as a `Text`. A fact that is itself a `Text` is inserted in the same language."""
    in_language = partial(_filled, topic_name, key, facts)
    return Text(in_language("en"), None, in_language)


def _filled(topic_name: str, key: str, facts: dict[str, object], lang: Language) -> str:
    words = {name: fact(lang) if isinstance(fact, Text) else fact for name, fact in facts.items()}
    return say(topic_name, key, lang, **words)


def unit_name(unit: str | None, lang: Language) -> str:
    """The unit's name in this language. A unit with no translation is returned unchanged."""
    if not unit or lang == "en":
        return unit or ""
    translated = topic("units").get(unit)
    return translated(lang) if translated else unit
