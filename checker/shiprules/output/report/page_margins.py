"""The running header and footer, written as quoted text in a style sheet because browsers ignore CSS `string()`."""

from markupsafe import Markup

from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.run.result import Result


def running_texts(result: Result, lang: Language) -> Markup:
    heading = f"{one_line(result.vessel['name'], 36)} · {say('report', 'title', lang)} · {result.as_of}"
    footing = say("report", "footing", lang, vessel=result.vessel["sha256"][:12], rules=result.ruleset["sha256"][:12])
    return margin_texts(heading, say("terms", f"verdict.{result.verdict}", lang), footing, lang)


def margin_texts(heading: str, corner: str, footing: str, lang: Language) -> Markup:
    page, of = css_string(say("report", "page", lang) + " "), css_string(f" {say('report', 'of', lang)} ")
    boxes = {
        "top-left": css_string(heading),
        "top-right": css_string(corner),
        "bottom-left": css_string(footing),
        "bottom-right": f"{page} counter(page) {of} counter(pages)",
    }
    return Markup(f"@page {{ {' '.join(f'@{box} {{ content: {text}; }}' for box, text in boxes.items())} }}")


def one_line(text: str | None, most: int) -> str:
    line = printable(" ".join((text or "").split()))
    return line if len(line) <= most else line[: most - 1] + "…"


def css_string(text: str) -> str:
    """Every ASCII sign is escaped, so that a user's text can end neither the string nor the style sheet."""
    escaped = (char if char.isalnum() or char == " " or not char.isascii() else f"\\{ord(char):x} " for char in text)
    return f'"{"".join(escaped)}"'
