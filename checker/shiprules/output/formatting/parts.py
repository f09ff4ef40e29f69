"""The sentence that names the weakest part of a structure."""

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.analysis.parts import Structure
from shiprules.output.formatting.figures import finding_figures


def weakest_sentence(structure: Structure, lang: Language) -> str:
    if (weakest := structure.weakest) is None:
        return say("text", "weakest_unknown", lang)
    margin = finding_figures(weakest, lang).margin
    sentence = say("text", "weakest_part", lang, part=weakest.subject, check=weakest.title, margin=margin)
    return sentence if structure.is_whole else f"{sentence} {say('text', 'weakest_in_doubt', lang)}"
