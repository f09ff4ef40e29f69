"""Shortening texts that are too long to typeset.

It works on the finished page, so that it covers every field and every place where a text is printed.
"""

import re
from html import unescape

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.output.formatting.formula_html import text_html

LONGEST_WORD = 100
"""Breaking a word across lines takes time by the square of its length."""
LONGEST_TEXTS = (3000, 1000, 400)
"""A report takes the first of these limits with which its long texts stay within `MAX_LONG_CHARACTERS`."""
MAX_LONG_CHARACTERS = 100_000
MAX_PARAGRAPHS = 200
"""Of the notes, and of the list of spellings."""

# The two tags that `text_html` writes count as part of a text.
_TAG_OR_TEXT = re.compile(
    r'((?:[^<]++|<wbr><span class="long">[^<]*+</span>)++)|<style>.*?</style>|<title>.*?</title>|<svg.*?</svg>|<[^>]*>',
    re.DOTALL,
)
_TAG = re.compile(r"<[^>]*>")
# Chinese, Japanese and Korean need no space to break a line.
_LONG_WORD = re.compile(rf"[^ \n\u2e80-\ud7ff]{{{LONGEST_WORD + 20},}}")
_NOTICE_PLACE = "<!-- shortened -->"


def shortened(page: str, lang: Language) -> str:
    """The page with each long text cut and marked, and with a notice that says where the whole texts are."""
    texts = [match[1] for match in _TAG_OR_TEXT.finditer(page) if match[1] and len(match[1]) > LONGEST_TEXTS[-1]]
    longest = _limit_for([len(_plain(text)) for text in texts])

    def cut(match: re.Match[str]) -> str:
        if not match[1] or len(match[1]) < LONGEST_WORD:
            return match[0]
        text = _plain(match[1])
        short = _cut(text, longest, lang)
        return match[0] if short == text else " ".join(map(text_html, short.split("\n")))

    short_page = _TAG_OR_TEXT.sub(cut, page)
    notice = "" if short_page == page else f'<p class="key">{say("report", "shortened_notice", lang)}</p>'
    return short_page.replace(_NOTICE_PLACE, notice)


def _plain(html: str) -> str:
    return unescape(_TAG.sub("", html))


def _limit_for(lengths: list[int]) -> int:
    least = LONGEST_TEXTS[-1]
    fitting = (
        limit
        for limit in LONGEST_TEXTS
        if sum(max(0, min(length, limit) - least) for length in lengths) <= MAX_LONG_CHARACTERS
    )
    return next(fitting)


def _cut(text: str, longest: int, lang: Language) -> str:
    def marked(whole: str, kept: int) -> str:
        return whole[:kept] + say("report", "shortened", lang, count=len(whole) - kept)

    text = _LONG_WORD.sub(lambda word: marked(word[0], LONGEST_WORD), text)
    return marked(text, longest) if len(text) > longest + 50 else text
