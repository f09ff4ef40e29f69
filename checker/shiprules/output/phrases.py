"""Fixed wording in both languages at once, for errors whose language is chosen later."""

from shiprules.common.text import Text
from shiprules.common.wording import say


def phrase(topic: str, key: str, /, **facts: object) -> Text:
    return Text(say(topic, key, "en", **facts), say(topic, key, "ru", **facts))
