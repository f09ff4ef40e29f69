"""Taking the attachments out of a PDF report. The file may come from anyone, so all of it is checked."""

import logging
from dataclasses import dataclass
from datetime import date
from io import BytesIO
from os import PathLike
from pathlib import Path
from typing import Any, Literal, TypeVar

from pydantic import BaseModel, ConfigDict, ValidationError
from pypdf import PdfReader

from shiprules.common.errors import InputError, Problem
from shiprules.common.paths import join_path
from shiprules.common.text import Language
from shiprules.output.attachments import OPTIONS_FILE, RESULT_FILE
from shiprules.output.phrases import phrase

logging.getLogger("pypdf").addHandler(logging.NullHandler())


class _Recorded(BaseModel):
    model_config = ConfigDict(extra="allow", strict=True)


class _Pack(_Recorded):
    name: str
    sha256: str


class RecordedOptions(_Recorded):
    only: list[str]
    as_of: date
    editions: dict[str, str]
    lang: Language
    vessel: str
    encoding: str | None
    packs: list[_Pack]


class _Ruleset(_Recorded):
    version: str
    sha256: str


class _Finding(_Recorded):
    rule: str
    edition: str | None
    subject: str | None
    verdict: str


class _Result(_Recorded):
    format: Literal[1]
    vessel: dict[str, str]
    as_of: str
    ruleset: _Ruleset
    verdict: str
    not_assessed: list[str]
    findings: list[_Finding]


Model = TypeVar("Model", bound=_Recorded)


@dataclass(frozen=True, slots=True)
class RecordedReport:
    options: RecordedOptions
    result: dict[str, Any]
    vessel: bytes


def read_report(path: str | PathLike[str]) -> RecordedReport:
    attached = _attachments(path)

    def content(name: str) -> bytes:
        if len(attached.get(name, ())) != 1:
            raise refusal(path, "attached_twice" if name in attached else "not_attached", name=name[:80])
        return attached[name][0]

    def parsed(model: type[Model], name: str) -> Model:
        try:
            return model.model_validate_json(content(name))
        except ValidationError as error:
            raise refusal(path, "damaged", name=f"{name} {join_path(error.errors()[0]['loc'])}".strip()) from None

    options = parsed(RecordedOptions, OPTIONS_FILE)
    return RecordedReport(options, parsed(_Result, RESULT_FILE).model_dump(), content(options.vessel))


def _attachments(path: str | PathLike[str]) -> dict[str, list[bytes]]:
    try:
        if not Path(path).is_file():
            raise refusal(path, "no_file")
        content = Path(path).read_bytes()
    except OSError as error:
        raise refusal(path, "no_file") from error
    try:
        return {name: list(copies) for name, copies in PdfReader(BytesIO(content)).attachments.items()}
    except Exception as error:  # A damaged PDF makes pypdf raise errors of every kind.
        raise refusal(path, "not_a_pdf") from error


def refusal(path: str | PathLike[str], key: str, **facts: str) -> InputError:
    return InputError([Problem("", phrase("verify", key, **facts), phrase("verify", f"{key}.fix"), file=str(path))])
