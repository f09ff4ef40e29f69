"""Resolves a rule's `uses:` list, and keeps new names in built-in files from clashing with a pack's names."""

from collections.abc import Iterable

from shiprules.common.errors import RuleError, suggestion
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.catalogue.released import ReleasedFile, released
from shiprules.language.checks.names_used import is_function, local_names, names_read, solved_names
from shiprules.language.checks.renaming import renamed
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.merge import used_files
from shiprules.language.syntax.rule_file import RuleFile, Step, TableEntry


class UsedFiles:
    """Resolves the files for one edition of a rule. `home` is the folder of rules that holds the edition."""

    def __init__(self, home: RuleTree, built_in: RuleTree) -> None:
        self.home, self.built_in = home, built_in
        self._built_in_names: dict[str, str] = {}
        """Maps a built-in file's name in messages to its name under `uses`."""
        self._promised: dict[str, ReleasedFile] = {}

    def of(self, file: str) -> dict[str, RuleFile]:
        files = used_files(self.home.shown(file), self.home.load(file), self.open)
        files = {
            shown: each for shown, each in files.items() if not (each.built_in_only and shown in self._built_in_names)
        }
        if not self._built_in_names:
            return files
        files = self._with_steps_named_like_functions_renamed(files)
        return self._with_private_names_renamed(files)

    def open(self, name: str, user: str) -> tuple[str, RuleFile]:
        file, built_in_user = f"{name}.yaml", self._built_in_names.get(user)
        if self.home is self.built_in:
            if file not in self.home.files:
                raise self._no_such_file(name, user, ())
            return self.home.shown(file), self.home.load(file)
        # A pack's own file takes the place of a built-in one, but only where a released file already used that name.
        may_be_own = built_in_user is None or name in released().files.get(built_in_user, ReleasedFile()).uses
        if may_be_own and file in self.home.files:
            return self.home.shown(file), self.home.load(file)
        if built_in_user is None:
            if name not in released().files:
                raise self._no_such_file(name, user, released().files)
            self._promised |= released().reached_from(name)
        # A pack's folder may be called `rules` too, and hold a file of the same name.
        shown = self.built_in.shown(file)
        shown += " (built-in)" if file in self.home.files and shown == self.home.shown(file) else ""
        self._built_in_names[shown] = name
        return shown, self.built_in.load(file)

    def _no_such_file(self, name: str, user: str, offered: Iterable[str]) -> RuleError:
        if f"{name}.yaml" in self.built_in.files:
            cause, fix = f"the built-in file {name}.yaml is private and may change", "copy what you need into your pack"
            return RuleError([Place(user, 1).problem(cause, fix, "uses")])
        known = [*(file.removesuffix(".yaml") for file in self.home.files), *offered]
        cause = f"there is no file {name}.yaml to use"
        return RuleError([Place(user, 1).problem(cause, suggestion(name, known), "uses")])

    def _with_steps_named_like_functions_renamed(self, files: dict[str, RuleFile]) -> dict[str, RuleFile]:
        """Rename a pack's step that would take the place of a function that a built-in file calls."""
        own = {shown: file for shown, file in files.items() if shown not in self._built_in_names}
        hiding = {name for file in own.values() for name, step in file.steps.items() if step.of and is_function(name)}
        if hiding:
            built_in = [file for shown, file in files.items() if shown not in own]
            hiding &= names_read(built_in) - {name for file in self._promised.values() for name in file.names()}
        if not hiding:
            return files
        taken = _introduced(files.values()) | names_read(files)
        names = {name: _free_name(name, taken, "own") for name in hiding}
        return files | {shown: renamed(file, names, {}, hide_functions=True) for shown, file in own.items()}

    def _with_private_names_renamed(self, files: dict[str, RuleFile]) -> dict[str, RuleFile]:
        """If the pack and a built-in file both define a name that was never released, rename the built-in one."""
        own = [file for shown, file in files.items() if shown not in self._built_in_names]
        built_in = [file for shown, file in files.items() if shown in self._built_in_names]
        own_names, built_in_names = _introduced(own), _introduced(built_in)
        own_variables = local_names(own) | solved_names(own)
        built_in_variables = local_names(built_in) | solved_names(built_in)
        promised = {name for file in self._promised.values() for name in file.names()}
        clashes = (built_in_names & (own_names | own_variables) | built_in_variables & own_names) - promised

        promised_lists = {name for file in self._promised.values() for name in file.verdict_lists}
        list_clashes = _verdict_lists(own) & _verdict_lists(built_in) - promised_lists
        if not clashes and not list_clashes:
            return files
        taken = own_names | built_in_names | names_read(files) | _verdict_lists(files.values())
        names, lists = ({name: _free_name(name, taken) for name in each} for each in (clashes, list_clashes))
        return {
            shown: renamed(file, names, lists) if shown in self._built_in_names else file
            for shown, file in files.items()
        }


def _introduced(files: Iterable[RuleFile]) -> set[str]:
    """The subjects, steps and tables that these files define, except those that replace or extend another."""
    names: set[str] = set()
    for file in files:
        entries: dict[str, Step | TableEntry] = {**file.steps, **file.tables}
        names.update(file.for_each or ())
        names.update(name for name, each in entries.items() if not (each.replaces or getattr(each, "extends", False)))
    return names


def _verdict_lists(files: Iterable[RuleFile]) -> set[str]:
    return {name for file in files for name in file.verdict_lists}


def _free_name(name: str, taken: set[str], prefix: str = "built_in") -> str:
    name = f"{prefix}_{name}"
    return _free_name(name, taken, prefix) if name in taken else name
