"""The available rules, both built-in and from packs. Each rule is loaded only when it is needed."""

from collections.abc import Iterable, Sequence
from datetime import date
from functools import cache
from hashlib import sha256
from itertools import pairwise
from os import PathLike
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from shiprules.common.errors import Problem, RuleError
from shiprules.common.system.resources import data_folder
from shiprules.common.text import Text
from shiprules.common.version import __version__
from shiprules.common.wording import built_in_text
from shiprules.common.yaml_tree import parse_yaml
from shiprules.engine.catalogue.custom_schema import CustomSchemas
from shiprules.engine.catalogue.folders import RuleTree
from shiprules.engine.catalogue.packs import open_packs, refuse_misplaced_rules
from shiprules.engine.catalogue.released import released
from shiprules.engine.catalogue.used_files import UsedFiles
from shiprules.language.checks.names import Host, NumberReader
from shiprules.language.checks.whole_rule import check_rule
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Place
from shiprules.language.syntax.merge import Definition, define
from shiprules.methods import find_method
from shiprules.methods.costs import cost_of

RuleFolders = Sequence[str | PathLike[str]]
CHECKED_HASH = Path(__file__).with_name("checked.sha256")
"""The hash of the built-in rules when they last passed the load-time checks. `make generate` writes it."""


class Group(NamedTuple):
    name: str
    title: Text
    section: str | None
    """The section of the vessel file that its built-in rules run on."""
    rule_ids: tuple[str, ...]
    strength_rules: tuple[str, ...] = ()
    """Where the subjects are the parts of one structure, the rules whose margins say which part is the weakest."""


class Catalogue:
    """If `reached` is given, the rules record in it the branches that they take. For `read_number`, see `Host`."""

    def __init__(
        self, packs: Sequence[RuleTree] = (), reached: set[int] | None = None, read_number: NumberReader | None = None
    ) -> None:
        self._read_number = read_number
        self.built_in, self.packs, self.reached = built_in_tree(), tuple(packs), reached
        self.tree_of = {rule_id: tree for tree in (self.built_in, *packs) for rule_id in tree.editions}
        self.stand_ins = [rule_id for pack in packs for rule_id in pack.editions if rule_id in self.built_in.editions]
        """The packs' rules whose ids became built-in later. They run in place of the built-in rules."""
        self.custom = CustomSchemas(packs)
        self.shape = self.custom.shape
        self.groups = _groups(list(self.tree_of))
        self.rule_ids = [rule_id for group in self.groups.values() for rule_id in group.rule_ids]
        self._definitions: dict[str, tuple[Definition, ...]] = {}
        self._rules: dict[Definition, Rule] = {}

    def identity(self) -> dict[str, object]:
        """The version and hash of these rules, as a result's `ruleset` holds them."""
        if not self.packs:
            return {"version": __version__, "sha256": self.built_in.sha256}
        joined = "".join(tree.sha256 for tree in (self.built_in, *self.packs))
        packs = [{"name": pack.name, "sha256": pack.sha256} for pack in self.packs]
        identity = {"version": __version__, "sha256": sha256(joined.encode()).hexdigest(), "packs": packs}
        return {**identity, "stand_ins": self.stand_ins} if self.stand_ins else {**identity}

    def editions(self, rule_id: str) -> tuple[Definition, ...]:
        """The rule's editions, oldest first."""
        if rule_id not in self._definitions:
            tree = self.tree_of[rule_id]
            found = [self.definition(rule_id, file) for file in tree.editions[rule_id]]
            found.sort(key=lambda definition: definition.in_force_from or date.min)
            for earlier, later in pairwise(found):
                if earlier.in_force_from == later.in_force_from or earlier.edition == later.edition:
                    cause = f"it comes into force on the same day as {earlier.file}, or has the same edition"
                    raise RuleError([Place(later.file, 1).problem(cause, "give each edition its own in_force_from")])
            self._definitions[rule_id] = tuple(found)
        return self._definitions[rule_id]

    def definition(self, rule_id: str, file: str) -> Definition:
        tree = self.tree_of[rule_id]
        definition = define(UsedFiles(tree, self.built_in).of(file))
        if (definition.id, definition.edition) != (rule_id, edition := PurePosixPath(file).stem):
            cause = f"the file says {definition.id}, edition {definition.edition}; its path says {rule_id}, {edition}"
            raise RuleError([Place(definition.file, 1).problem(cause, "keep it as <group>/<rule>/<edition>.yaml")])
        return definition

    def rule(self, definition: Definition) -> Rule:
        if definition not in self._rules:
            is_built_in = self.tree_of[definition.id] is self.built_in
            later_inputs = () if is_built_in else self.shape.members.keys() - released().inputs
            host = Host(self.shape, find_method, cost_of, self.rule_ids, later_inputs, self._read_number, is_built_in)
            self._rules[definition] = Rule(definition, host, self.reached, is_checked=self._is_checked(definition))
        return self._rules[definition]

    def _is_checked(self, definition: Definition) -> bool:
        """Unchanged built-in rules need not be checked again each time that a command starts."""
        return self.tree_of[definition.id] is self.built_in and self.built_in.sha256 == _checked_hash()

    def load_all(self, rule_ids: Iterable[str]) -> None:
        """Load and check every edition of these rules, and raise one RuleError that lists all their problems."""
        problems: list[Problem] = []
        for rule_id in rule_ids:
            try:
                definitions = self.editions(rule_id)
            except RuleError as error:
                problems += error.problems
                continue
            for definition in definitions:
                try:
                    rule = self.rule(definition)
                    if self._is_checked(definition):
                        check_rule(rule.vocabulary)
                except RuleError as error:
                    problems += error.problems
        if problems:
            raise RuleError(dict.fromkeys(problems))


@cache
def _checked_hash() -> str:
    return CHECKED_HASH.read_text(encoding="ascii").strip() if CHECKED_HASH.is_file() else ""


@cache
def built_in_tree() -> RuleTree:
    return RuleTree(data_folder("rules"), "rules", is_built_in=True)


def open_catalogue(folders: RuleFolders = ()) -> Catalogue:
    """The built-in rules plus these packs. Packs are hashed on every call, so an edited pack is loaded again."""
    if not folders:
        return _built_in_catalogue()
    packs = open_packs(folders)
    key = tuple((pack.shown_as, pack.name, pack.sha256, *pack.files, *pack.other_files) for pack in packs)
    if (catalogue := _with_packs.get(key)) is None:
        catalogue = Catalogue(packs)
        refuse_misplaced_rules(packs)
        catalogue.load_all(rule_id for pack in packs for rule_id in pack.editions)
        _with_packs.clear()
        _with_packs[key] = catalogue
    return catalogue


_with_packs: dict[object, Catalogue] = {}


@cache
def _built_in_catalogue() -> Catalogue:
    return Catalogue()


def _groups(rule_ids: list[str]) -> dict[str, Group]:
    """Groups and rules come in the order of groups.yaml; those that it does not name follow by name."""
    listed = parse_yaml((data_folder("rules") / "groups.yaml").read_text(encoding="utf-8"))
    groups = {}
    for name in dict.fromkeys([*listed, *sorted(rule_id.partition(".")[0] for rule_id in rule_ids)]):
        entry = listed.get(name, {})
        first, last, strength = (
            [f"{name}.{rule}" for rule in entry.get(key, ())] for key in ("first", "last", "strength")
        )
        members = sorted(rule_id for rule_id in rule_ids if rule_id.partition(".")[0] == name)
        order = [*first, *(rule_id for rule_id in members if rule_id not in first + last), *last]
        if members:
            title = built_in_text(entry["title"]) if entry else Text(name)
            in_order = tuple(each for each in order if each in members)
            groups[name] = Group(name, title, entry.get("section"), in_order, tuple(strength))
    return groups
