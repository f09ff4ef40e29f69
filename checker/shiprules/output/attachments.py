"""What a PDF carries, so that its findings can be worked again."""

import json
from dataclasses import dataclass

from pydantic_core import to_json

from shiprules.engine.dossier import Dossier

OPTIONS_FILE = "options.json"
RESULT_FILE = "result.json"


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    content: bytes
    role: str
    """`options`, `result` or `vessel`."""


def attachments_of(dossier: Dossier) -> list[Attachment]:
    """In the order of their names, as PDF wants them. No path of the machine goes in."""
    submission = dossier.submission
    content = to_json(submission.data) if submission.content is None else submission.content
    is_json = content.lstrip(b"\xef\xbb\xbf\xff\xfe\x00 \t\r\n").startswith(b"{")
    vessel = Attachment("vessel.json" if is_json else "vessel.yaml", content, "vessel")
    options = dossier.plan.options.to_dict()
    del options["rules"]
    options |= {
        "vessel": vessel.name,
        "encoding": submission.encoding,
        "packs": dossier.result.ruleset.get("packs", []),
    }
    return [
        Attachment(OPTIONS_FILE, json.dumps(options, indent=2).encode(), "options"),
        Attachment(RESULT_FILE, dossier.result.to_json(indent=2).encode(), "result"),
        vessel,
    ]
