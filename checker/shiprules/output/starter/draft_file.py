"""Writes a draft as a YAML vessel file: the vessel, its doubts as comments, and its sources."""

from typing import Any

import yaml

from shiprules.common.numbers import is_number
from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.vessel.schema.model import SOURCES_KEY


def draft_yaml(draft: dict[str, Any], lang: Language = "en") -> str:
    """`draft` is what `import --format json` prints for one ship."""
    parts = [_comment(say("documents", "draft.heading", lang)) + _dump(draft["vessel"])]
    if draft["doubts"]:
        lines = [line for doubt in draft["doubts"] for line in _doubt_lines(doubt)]
        parts.append("".join(map(_comment, [say("documents", "draft.doubts", lang), *lines])))
    if draft["sources"]:
        parts.append(_comment(say("documents", "draft.sources", lang)) + _dump({SOURCES_KEY: draft["sources"]}))
    return "\n".join(parts)


def _doubt_lines(doubt: dict[str, Any]) -> list[str]:
    lines = [f"  {doubt['path']}: {doubt['reason']}" if doubt["path"] else f"  {doubt['reason']}"]
    for each in doubt["candidates"]:
        value = "?" if each["value"] is None else each["value"]
        printed = ": ".join(filter(None, (each["label"], each["text"])))
        lines.append(f"    {value}  ({', '.join(filter(None, (each['file'], each['place'], printed)))})")
    return lines


def _comment(text: str) -> str:
    return f"# {printable(text)}\n"


class _Dumper(yaml.SafeDumper):
    def represent_text(self, text: str) -> yaml.ScalarNode:
        """Quote any text that starts like a number, so that no YAML version reads `010869` or `1e3` as one."""
        return self.represent_scalar("tag:yaml.org,2002:str", text, style=None if text[:1].isalpha() else '"')

    def represent_items(self, items: list[Any]) -> yaml.SequenceNode:
        """The numbers of a curve stand on one line."""
        return self.represent_sequence("tag:yaml.org,2002:seq", items, flow_style=all(map(is_number, items)))

    def ignore_aliases(self, data: Any) -> bool:
        return True


_Dumper.add_representer(str, _Dumper.represent_text)
_Dumper.add_representer(list, _Dumper.represent_items)


def _dump(data: dict[str, Any]) -> str:
    return yaml.dump(data, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=120)
