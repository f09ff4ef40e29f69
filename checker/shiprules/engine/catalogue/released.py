"""The built-in files and names that packs may rely on, as listed in released.yaml."""

from functools import cache
from pathlib import Path

from pydantic import BaseModel, ConfigDict

from shiprules.common.yaml_tree import parse_yaml


class ReleasedFile(BaseModel):
    model_config = ConfigDict(defer_build=True)

    uses: list[str] = []
    expects: list[str] = []
    """The names that the file reads and that a rule which uses it must define."""
    subject: str | None = None
    steps: list[str] = []
    """A step with parameters is written as `name(a, b)`."""
    tables: list[str] = []
    """Each table is written as `name(keys; columns)`."""
    verdict_lists: list[str] = []

    def names(self) -> set[str]:
        entries = (entry.partition("(")[0] for entry in (*self.steps, *self.tables))
        return {*entries, *self.expects, *filter(None, [self.subject])}


class Released(BaseModel):
    model_config = ConfigDict(defer_build=True)

    inputs: set[str]
    rule_ids: list[str]
    files: dict[str, ReleasedFile]

    def reached_from(self, name: str) -> dict[str, ReleasedFile]:
        """The file and those that it used when it was released."""
        reached = {name: self.files[name]}
        for used in self.files[name].uses:
            reached |= self.reached_from(used)
        return reached


@cache
def released() -> Released:
    return Released.model_validate(parse_yaml(Path(__file__).with_suffix(".yaml").read_text(encoding="utf-8")))
