"""Writes a remedy, the change of one input that would make a finding pass, as a sentence."""

from shiprules.common.numbers import figure, localized
from shiprules.common.text import Language
from shiprules.common.wording import say, unit_name
from shiprules.engine.analysis.remedies import Advice, Remedy

MAX_NAMED = 5


def unsearched_sentence(count: int, lang: Language) -> str:
    return say("text", "unsearched", lang, count=count)


def remedy_sentence(remedy: Advice | Remedy, lang: Language, input_name: str | None = None) -> str:
    """With `input_name`, the input goes by that name and other findings by their titles, not by paths and ids."""
    if isinstance(remedy, Advice):
        return remedy.text(lang)
    unit = f" {unit_name(remedy.unit, lang)}".rstrip()
    facts = {
        "input": input_name or (f"{remedy.label(lang)} ({remedy.path})" if remedy.label else remedy.path),
        "current": localized(figure(remedy.current, 12), lang) + unit,
    }
    if remedy.value is None:
        sentences = [say("text", "search_stopped" if remedy.stopped else "no_value_passes", lang, **facts)]
    else:
        key = (
            "passes_now"
            if remedy.value == remedy.current
            else "at_least"
            if remedy.value > remedy.current
            else "at_most"
        )
        sentences = [say("text", key, lang, value=localized(figure(remedy.value, 12), lang) + unit, **facts)]
    if remedy.worsened:
        named = [
            " ".join(filter(None, (each.title if input_name else each.rule, each.subject)))
            + f" ({say('terms', f'verdict.{each.verdict}', lang)})"
            for each in remedy.worsened[:MAX_NAMED]
        ]
        sentences.append(
            say("text", "makes_worse", lang, findings=", ".join(named + ["…"] * (remedy.worsened[MAX_NAMED:] != [])))
        )
    if remedy.caution and remedy.value != remedy.current:
        sentences.append(remedy.caution(lang))
    return " ".join(sentences)
