"""The query parameters that the routes accept."""

from pydantic import BaseModel, ConfigDict, Field

from shiprules.common.text import Language
from shiprules.common.working import WorkingForm


class LanguageQuery(BaseModel):
    model_config = ConfigDict(extra="forbid")

    lang: Language = Field("en", description="The language of messages and reports.")


class ImportQuery(LanguageQuery):
    name: str = Field("document", max_length=255, description="The file's name, if the body is the file itself.")
    encoding: str | None = Field(None, description="The encoding of a text file, instead of detecting it.")


class CheckQuery(LanguageQuery):
    only: list[str] = Field([], description="Run only these groups or rules.", examples=[["energy.eedi"]])
    as_of: str | None = Field(None, description="Use the rules in force on this date (YYYY-MM-DD). Default: today.")
    edition: list[str] = Field([], description="Pin an edition, as RULE=EDITION.", examples=[["energy.eedi=2012"]])
    encoding: str | None = Field(None, description="The file's encoding, instead of detecting it.")


class ReportQuery(CheckQuery):
    working: WorkingForm = Field("sheet", description="Calculation sheets, or every step that was evaluated.")


class SubjectQuery(CheckQuery):
    subject: str | None = None
    width: int = Field(640, ge=220, le=1200, description="The width that charts are drawn for, in pixels.")
