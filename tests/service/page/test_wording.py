import re

from shiprules.common.wording import topic
from support import ROOT


def test_every_phrase_that_the_page_names_exists_in_both_languages_with_the_same_blanks():
    static = ROOT / "checker/shiprules/service/page/static"
    source = "".join(path.read_text("utf-8") for path in static.rglob("*.*"))
    named = set(re.findall(r'(?:say\(|data-word=)"([\w.]+)"', source))
    assert named
    assert named <= topic("page").keys() | {f"review.{key}" for key in topic("review")}
    for key, phrase in [each for name in ("page", "service", "review") for each in topic(name).items()]:
        assert phrase.ru or phrase.translate("ru"), key
        assert set(re.findall(r"\{.*?\}", phrase.en)) == set(re.findall(r"\{.*?\}", phrase("ru"))), key
