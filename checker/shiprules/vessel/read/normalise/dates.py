"""Parses dates written as text, and rejects ambiguous ones."""

import re
from datetime import date
from functools import lru_cache

from shiprules.vessel.read.phrases import InvalidValueError, phrase, shown, unexpected

_MONTHS = (
    "january январь января", "february февраль февраля", "march март марта", "april апрель апреля", "may май мая",
    "june июнь июня", "july июль июля", "august август августа", "september сентябрь сентября",
    "october октябрь октября", "november ноябрь ноября", "december декабрь декабря",
)  # fmt: skip
_MONTH_OF = {
    name[:length]: month for month, names in enumerate(_MONTHS, 1) for name in names.split() for length in (3, 4, None)
}

# A time with a zone may fall on another day where the ship was built, so only midnight may have a zone.
_TAIL = (
    r"(?: ?(?:г\.?|года))?"
    r"(?:[t ]00:00(?::00(?:\.0+)?)? ?(?:z|[-+]\d\d:?\d\d)|(?:t|,? )\d\d?:\d\d(?::\d\d(?:\.\d+)?)?(?: ?[ap]m)?)?"
)
_DAY, _NAME, _YEAR = r"(?P<day>\d\d?)(?:st|nd|rd|th)?", r"(?P<name>[a-zа-я]+)\.?", r"(?P<year>\d{4})"
_FORMS = [
    re.compile(form + _TAIL, re.ASCII)
    for form in (
        rf"{_YEAR}(?P<gap>[-./])(?P<month>\d\d?)(?P=gap){_DAY}",
        rf"{_DAY}\. ?(?P<month>\d\d?)\. ?{_YEAR}",
        rf"(?P<one>\d\d?)(?P<gap>[-/])(?P<other>\d\d?)(?P=gap){_YEAR}",
        rf"{_DAY}[-./ ]{{0,2}}{_NAME}[-,/ ]{{0,2}}{_YEAR}",
        rf"{_NAME}[-/ ]?{_DAY}[-,/ ]{{1,2}}{_YEAR}",
    )
]


@lru_cache(maxsize=4096)
def read_date(text: str) -> date:
    tidy = " ".join(text.casefold().split())
    parts = next((match.groupdict() for form in _FORMS if (match := form.fullmatch(tidy))), None)
    if parts is None or ("name" in parts and parts["name"] not in _MONTH_OF):
        raise unexpected(text, phrase("expected.date"))
    year = int(parts["year"])
    if "one" in parts:
        month, day = sorted((int(parts["one"]), int(parts["other"])))
        if 0 < month < day <= 12:
            first, second = f"{year}-{month:02}-{day:02}", f"{year}-{day:02}-{month:02}"
            raise InvalidValueError(phrase("date.ambiguous", found=shown(text), first=first, second=second))
    else:
        month, day = _MONTH_OF[parts["name"]] if "name" in parts else int(parts["month"]), int(parts["day"])
    try:
        return date(year, month, day)
    except ValueError:
        raise InvalidValueError(phrase("date.impossible", found=shown(text))) from None
