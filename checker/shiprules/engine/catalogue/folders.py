"""Lists and loads the files in a folder of rules: `<group>/<rule>/<edition>.yaml` and their shared files."""

import os
from functools import cached_property
from hashlib import sha256
from pathlib import Path

from shiprules.common.text import printable
from shiprules.common.translations import catalogue_files
from shiprules.language.syntax.load import load_rule_file
from shiprules.language.syntax.rule_file import RuleFile

EXAMPLES_PREFIX = "examples"
"""Files with this prefix hold a rule's examples. They cannot change a result, so they are not hashed."""
QUESTIONS_FILE = "questions.yaml"
"""In a built-in group's folder, it holds the web page's questions. It is no rule file, and is not hashed."""


class RuleTree:
    def __init__(self, root: Path, shown_as: str, *, is_built_in: bool = False) -> None:
        self.root, self.shown_as, self.is_built_in = root, shown_as, is_built_in
        self.files: list[str] = []
        """Paths from the root, written with `/`."""
        self.other_files: list[str] = []
        for folder, folders, names in os.walk(root, followlinks=True):
            prefix = Path(folder).relative_to(root).parts
            folders[:] = [name for name in folders if not name.startswith(".") and len(prefix) < 3]
            for name in (name for name in names if not name.startswith(".")):
                is_read = name.endswith((".yaml", ".yml", ".json"))
                (self.files if is_read else self.other_files).append("/".join((*prefix, name)))
        self.question_files = sorted(file for file in self.files if is_built_in and file.endswith(f"/{QUESTIONS_FILE}"))
        self.files = sorted(set(self.files).difference(self.question_files))
        self.editions: dict[str, list[str]] = {}
        """The files of each rule, by its id."""
        self.examples: dict[str, list[str]] = {}
        for file in self.files:
            parts = file.split("/")
            if len(parts) == 3 and not file.endswith(".json"):
                files = self.examples if parts[2].startswith(EXAMPLES_PREFIX) else self.editions
                files.setdefault(f"{parts[0]}.{parts[1]}", []).append(file)
        self._loaded: dict[str, RuleFile] = {}

    @property
    def name(self) -> str:
        return printable(self.root.resolve().name)

    @cached_property
    def sha256(self) -> str:
        """Covers all that can change a finding. For the built-in rules, that includes their translations."""
        digest = sha256()
        hashed = (file for file in self.files if not file.rpartition("/")[2].startswith(EXAMPLES_PREFIX))
        paths = {file: self.root / file for file in hashed}
        if self.is_built_in:
            paths |= {f"translations/{path.name}": path for path in catalogue_files().values()}
        for file, path in paths.items():
            if path.is_file():
                # A checkout with Windows line ends holds the same rules.
                content = path.read_bytes().replace(b"\r\n", b"\n")
                digest.update(f"{file}\0{len(content)}\0".encode(errors="replace") + content)
        return digest.hexdigest()

    def shown(self, file: str) -> str:
        return f"{self.shown_as}/{file}"

    def load(self, file: str) -> RuleFile:
        if file not in self._loaded:
            self._loaded[file] = load_rule_file(self.root / file, self.shown(file), is_built_in=self.is_built_in)
        return self._loaded[file]
