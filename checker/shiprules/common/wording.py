"""Fixed wording in each language, kept under wording/, one file a topic."""

from functools import cache

from shiprules.common.resources import data_folder
from shiprules.common.text import LANGUAGES, Language, Text
from shiprules.common.yaml_tree import parse_yaml


@cache
def topic(name: str) -> dict[str, Text]:
    source = (data_folder("wording") / f"{name}.yaml").read_text(encoding="utf-8")
    return {key: Text(**entry) for key, entry in parse_yaml(source).items()}


def say(topic_name: str, key: str, lang: Language, /, **facts: object) -> str:
    return topic(topic_name)[key](lang).format_map(facts)


def phrase(topic_name: str, key: str, /, **facts: object) -> Text:
    """The wording in both languages. A fact that is a `Text` goes in in the phrase's own language."""
    en, ru = (
        say(
            topic_name,
            key,
            lang,
            **{name: fact(lang) if isinstance(fact, Text) else fact for name, fact in facts.items()},
        )
        for lang in LANGUAGES
    )
    return Text(en, ru)


def unit_name(unit: str | None, lang: Language) -> str:
    """A unit as its reader writes it. One with no translation, as a user's rule may have, stays as it is."""
    if not unit or lang == "en":
        return unit or ""
    translated = topic("units").get(unit)
    return translated(lang) if translated else unit
