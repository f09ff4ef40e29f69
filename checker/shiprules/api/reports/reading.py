"""Reads the attachments of a PDF report. The file may come from anyone, so all of it is validated."""

import json
import logging
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace
from datetime import date
from io import BytesIO
from os import PathLike
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError
from pypdf import PdfReader

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import join_path
from shiprules.common.text import Language
from shiprules.common.wording import phrase
from shiprules.engine.review.reading import Review, read_review
from shiprules.engine.run.result import Result
from shiprules.engine.run.saved_result import saved_result
from shiprules.output.report.attachments import OPTIONS_FILE, RESULT_FILE
from shiprules.vessel.read.reading import read_vessel
from shiprules.vessel.read.submission import Submission

logging.getLogger("pypdf").addHandler(logging.NullHandler())


class _Pack(BaseModel):
    name: str
    sha256: str


class RecordedOptions(BaseModel):
    only: list[str]
    as_of: date
    editions: dict[str, str]
    lang: Language
    vessel: str
    encoding: str | None
    packs: list[_Pack]
    review: str | None = None


@dataclass(frozen=True, slots=True)
class RecordedReport:
    options: RecordedOptions
    result: dict[str, Any]
    vessel: bytes
    issued: Result
    review_file: bytes | None
    name: str

    def submission(self) -> Submission:
        with self._naming(self.options.vessel):
            return read_vessel(self.vessel, encoding=self.options.encoding, name=self.options.vessel)

    def review(self) -> Review | None:
        with self._naming(self.options.review):
            return None if self.review_file is None else read_review(self.review_file, name=self.options.review)

    @contextmanager
    def _naming(self, attachment: str | None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            raise InputError(replace(each, file=f"{self.name}: {attachment}") for each in error.problems) from None


def read_report(source: str | PathLike[str] | bytes, name: str = "report.pdf") -> RecordedReport:
    """`name` labels bytes in messages."""
    path = name if isinstance(source, bytes) else str(source)
    attached = _attachments(source if isinstance(source, bytes) else report_bytes(source), path)

    def content(name: str) -> bytes:
        if len(attached.get(name, ())) != 1:
            raise refusal(path, "attached_twice" if name in attached else "not_attached", name=name[:80])
        return attached[name][0]

    try:
        options = RecordedOptions.model_validate_json(content(OPTIONS_FILE), strict=True)
    except ValidationError as error:
        raise refusal(path, "damaged", name=f"{OPTIONS_FILE} {join_path(error.errors()[0]['loc'])}".strip()) from None
    if (result := saved_result(content(RESULT_FILE), f"{path}: {RESULT_FILE}")) is None:
        raise refusal(path, "damaged", name=RESULT_FILE)
    # `Result` computes its verdicts from the findings. Use the stored ones, which may be altered or absent.
    stated, recorded = json.loads(content(RESULT_FILE)), result.to_dict()
    for key in ("verdict", "binding_verdict", "outcome"):
        if key in stated:
            recorded[key] = stated[key]
        else:
            recorded.pop(key, None)
    review = content(options.review) if options.review else None
    return RecordedReport(options, recorded, content(options.vessel), result, review, path)


def report_bytes(path: str | PathLike[str]) -> bytes:
    try:
        if not Path(path).is_file():
            raise refusal(path, "no_file")
        return Path(path).read_bytes()
    except OSError as error:
        raise refusal(path, "no_file") from error


def _attachments(content: bytes, path: str) -> dict[str, list[bytes]]:
    try:
        return {name: list(copies) for name, copies in PdfReader(BytesIO(content)).attachments.items()}
    except MemoryError:
        raise
    except Exception as error:  # A damaged PDF makes pypdf raise errors of every kind.
        raise refusal(path, "not_a_pdf") from error


def refusal(path: str | PathLike[str], key: str, **facts: str) -> InputError:
    return InputError([Problem("", phrase("verify", key, **facts), phrase("verify", f"{key}.fix"), file=str(path))])
