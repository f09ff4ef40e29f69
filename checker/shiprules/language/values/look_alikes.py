"""Letters of other alphabets that look like Latin ones, and are easily typed in their place."""

import unicodedata

# A Cyrillic letter counts in both cases if either looks Latin, so that the case of a name never matters.
_CYRILLIC, _LATIN_FOR_CYRILLIC = "АВЕКМНОРСТУХІЈЅ", "ABEKMHOPCTYXIJS"
_GREEK, _LATIN_FOR_GREEK = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧαικνορυχ", "ABEZHIKMNOPTYXaikvopux"
_AS_LATIN = str.maketrans(
    _CYRILLIC + _CYRILLIC.lower() + _GREEK, _LATIN_FOR_CYRILLIC + _LATIN_FOR_CYRILLIC.lower() + _LATIN_FOR_GREEK
)


def latin_look(text: str) -> str:
    """The text with Latin letters for their look-alikes, without invisible characters, and with single spaces."""
    visible = "".join(char for char in unicodedata.normalize("NFKD", text) if unicodedata.category(char) != "Cf")
    return " ".join(visible.translate(_AS_LATIN).split())
