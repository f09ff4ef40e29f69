"""The files that are attached to a PDF report, so that `verify` can recompute its findings."""

import json
from dataclasses import dataclass
from pathlib import PurePath

from shiprules.engine.analysis.explain import ExplainedResult
from shiprules.vessel.read.submission import Submission

OPTIONS_FILE = "options.json"
RESULT_FILE = "result.json"


@dataclass(frozen=True, slots=True)
class Attachment:
    name: str
    content: bytes
    role: str
    """`options`, `result`, `review` or `vessel`."""


def attachments_of(explained: ExplainedResult) -> list[Attachment]:
    """In the order of their names, as PDF wants them. No path of the machine goes in."""
    submission = explained.submission
    vessel = Attachment(f"vessel{_suffix(submission)}", submission.as_file(), "vessel")
    options = explained.plan.options.to_dict()
    del options["rules"]
    options |= {
        "vessel": vessel.name,
        "encoding": submission.encoding,
        "packs": explained.result.ruleset.get("packs", []),
    }
    reviews = []
    if explained.review_file:
        suffix, content = explained.review_file
        reviews.append(Attachment(f"review{suffix}", content, "review"))
        options["review"] = reviews[0].name
    return [
        Attachment(OPTIONS_FILE, json.dumps(options, indent=2).encode(), "options"),
        Attachment(RESULT_FILE, explained.result.to_json(indent=2).encode(), "result"),
        *reviews,
        vessel,
    ]


def _suffix(submission: Submission) -> str:
    """One under which the file is read again as it was read the first time."""
    if (suffix := PurePath(submission.name or "").suffix.lower()) in (".json", ".yaml", ".yml"):
        return suffix
    try:
        json.loads(submission.as_file())
    except ValueError:
        return ".txt"
    return ".json"
