"""The keys of a rule file, as pydantic models. The rule JSON Schema is generated from these models."""

import ast
from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, PrivateAttr, model_validator

from shiprules.common.text import Language
from shiprules.language.syntax.expressions import Expression, Place
from shiprules.language.syntax.messages import Template
from shiprules.language.syntax.scalars import (
    Authority,
    Day,
    Entry,
    Formula,
    Formulas,
    Message,
    Name,
    OptionalFormula,
    Phrase,
    Standing,
    Verdict,
    Word,
    listed,
)

RULE_FORMAT = 1
Loop = Annotated[dict[Name, Formula], Field(min_length=1, max_length=1)]


# pydantic inspects each default's factory, which for `list` and `dict` themselves slows the start of every command.
def _no_items() -> list[Any]:
    return []


def _no_members() -> dict[Any, Any]:
    return {}


class Located(Entry):
    """An entry that knows its file and line, for messages and coverage."""

    # With a `Place` as the default, pydantic would make a deep copy of it for every entry.
    _place: Place | None = PrivateAttr(default=None)

    @property
    def place(self) -> Place:
        return self._place or Place()


class Cited(Located):
    clause: Phrase | None = None
    """Where the source says it."""
    standing: Standing | None = None
    """How far it has been checked against the source."""


class Case(Cited):
    """One branch of a step. The first whose `when` holds is taken."""

    when: OptionalFormula = None
    formula: OptionalFormula = None
    text: Message | None = None
    review: Message | None = None
    """The step has no value here, and a person must decide."""
    because: Message | None = None
    """Why this case applies, in words. The calculation sheet prints it in place of `when`."""

    @model_validator(mode="after")
    def _has_one_result(self) -> Self:
        if sum(result is not None for result in (self.formula, self.text, self.review)) != 1:
            raise ValueError("a case takes one of formula, text and review")
        return self


_BLANK_CASE = Case.model_construct()


class Step(Cited):
    label: Phrase | None = None
    symbol: Word | None = None
    unit: Word | None = None
    of: list[Name] = Field(default_factory=_no_items)
    """Parameters: the step is then called like a function."""
    needs: Formulas = Field(default_factory=_no_items)
    """Inputs or steps without which this step has no value."""
    formula: OptionalFormula = None
    text: Message | None = None
    cases: list[Case] = Field(default_factory=_no_items, max_length=100)
    detail: bool = False
    """Shown in the working, but left out of `values`."""
    hidden: bool = False
    """A helper step that is left out of both `values` and the working."""
    always: bool = False
    """Listed in `values` as null if it was not evaluated."""
    because: Message | None = None
    """Words printed beside the result on the calculation sheet, unless the case taken has its own."""
    sheet: Literal["worked", "value", "inline", "omit"] | None = None
    """Overrides how the calculation sheet shows the step: worked, as a result, inside its users, or not at all."""
    shown_when: OptionalFormula = None
    """Where this does not hold the value means nothing, and reports print a dash in its place."""
    members_as: str | None = None
    """The step gives a record; its members go into `values` under this prefix."""
    replaces: bool = False
    """Takes the place of the step of this name in a file that is used."""
    extends: bool = False
    """Its cases are tried before those of the step of this name in a file that is used."""

    @model_validator(mode="after")
    def _has_one_body(self) -> Self:
        bodies = (self.formula is not None) + (self.text is not None) + bool(self.cases)
        if bodies > 1 or not (bodies or self.replaces):
            raise ValueError("a step takes one of formula, text and cases")
        if any(case.when is None for case in self.cases[:-1]):
            raise ValueError("only the last case may go without `when`")
        if self.extends and (self.replaces or not self.cases or self.cases[-1].when is None):
            raise ValueError("a step that extends another takes cases, each with `when`")
        if len(set(self.of)) != len(self.of):
            raise ValueError("two parameters have one name")
        return self

    def branches(self) -> list[Case]:
        if self.cases:
            return self.cases
        case = _BLANK_CASE.model_copy(update={"formula": self.formula, "text": self.text})
        case._place = self.place
        return [case]

    def is_shown(self) -> bool:
        """False for bookkeeping and for the words of a message, which are no part of the calculation."""
        return not (self.hidden or self.text or any(case.text for case in self.cases))

    def expressions(self) -> Iterator[Expression]:
        yield from expressions_in(*self.needs, self.formula, self.text)
        for case in self.cases:
            yield from expressions_in(case.when, case.formula, case.text, case.review)


class TableEntry(Cited):
    label: Phrase | None = None
    keys: list[Name] = Field(default_factory=_no_items)
    """The first columns, by which a row is found."""
    columns: list[Name] = Field(default_factory=_no_items)
    headings: dict[Name, Phrase] = Field(default_factory=_no_members)
    """The words that the rule book prints above keys and columns, in place of their names."""
    rows: list[Any] = Field(min_length=1, max_length=2000)
    replaces: bool = False

    @model_validator(mode="after")
    def _heads_its_own_columns(self) -> Self:
        if strays := sorted(self.headings.keys() - {*self.keys, *self.columns}):
            raise ValueError(f"`headings` names {strays[0]}, which is neither a key nor a column of this table")
        return self


class Criterion(Located):
    test: Formula
    """`actual <= limit`, with one of < <= > >=."""
    when: OptionalFormula = None
    unit: Word | None = None
    label: Phrase | None = None
    """Names the criterion on the calculation sheet. The default is the label of the actual value."""
    clause: Phrase | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_bare_test(cls, value: object) -> object:
        return {"test": value} if isinstance(value, str) else value

    @model_validator(mode="after")
    def _compares_two_sides(self) -> Self:
        tree = self.test.tree
        kinds = [type(operator) for operator in tree.ops] if isinstance(tree, ast.Compare) else []
        if kinds not in ([ast.Lt], [ast.LtE], [ast.Gt], [ast.GtE]):
            raise ValueError("expected one comparison of the actual value with its limit, such as speed <= limit")
        return self


class Row(Located):
    """A line of the verdict table."""

    when: OptionalFormula = None
    needs: Formulas = Field(default_factory=_no_items)
    """Without these the finding is incomplete."""
    show: Formulas = Field(default_factory=_no_items)
    """Evaluated for `values` if their inputs are given."""
    verdict: Verdict | None = None
    message: Message | None = None
    settled_by: Message | None = None
    """One sentence that says what would settle the finding. It follows the message."""
    missing: Formulas = Field(default_factory=_no_items)
    """The paths that an `incomplete` row names."""
    figure: OptionalFormula = None
    """Reported as `actual` where there is no comparison."""
    include: Name | None = None
    """Inserts the rows of the named list under `verdict_lists`."""

    @model_validator(mode="after")
    def _is_whole(self) -> Self:
        if self.include and len(self.model_fields_set) > 1:
            raise ValueError("`include` stands alone in its row")
        if not (self.include or self.verdict or self.needs or self.show):
            raise ValueError("a row takes verdict, needs, show or include")
        if self.verdict in ("review", "not_applicable") and not self.message:
            raise ValueError(f"a {self.verdict} row needs a message that says why")
        if (self.verdict == "incomplete") != bool(self.missing):
            raise ValueError("`missing` goes with the verdict incomplete, and that verdict needs it")
        if not self.verdict and (self.message or self.figure):
            raise ValueError("message and figure need a verdict")
        if self.settled_by and self.verdict not in ("review", "incomplete", "fail"):
            raise ValueError("`settled_by` goes with the verdicts review, incomplete and fail")
        return self

    def expressions(self) -> Iterator[Expression]:
        texts = (self.message, self.settled_by)
        return expressions_in(self.when, *self.needs, *self.show, *texts, *self.missing, self.figure)


class Note(Located):
    """A sentence added to the finding's message."""

    when: OptionalFormula = None
    text: Message
    condition: bool = False
    """A pass depends on this note. It is implied if `when` tests `verdict == "pass"`."""


class Omission(Entry):
    """Something that the rule leaves out."""

    text: Phrase
    clause: Phrase | None = None
    """Where the source deals with it."""

    @model_validator(mode="after")
    def _has_no_empty_clause(self) -> Self:
        if self.clause and not self.clause.en.strip():
            raise ValueError("the clause is empty; name it, or leave the key out")
        return self

    def __call__(self, lang: Language) -> str:
        """The text with its clause, as findings and reports print it."""
        return f"{self.text(lang)} ({self.clause(lang)})" if self.clause else self.text(lang)


class ConditionalOmission(Omission):
    """Something that the rule leaves out only for some subjects."""

    when: Formula


def _as_omission(value: object) -> object:
    """A text alone, plain or with its translation, is an omission with no clause."""
    is_entry = isinstance(value, dict) and (value.keys() & {"text", "clause"} or not value.keys() & {"en", "ru"})
    return value if is_entry else {"text": value}


OmissionOrText = Annotated[Omission, BeforeValidator(_as_omission, json_schema_input_type=Phrase | Omission)]


class Lever(Entry):
    """An input whose change may turn a failed finding into a pass, or a remedy that the rule works out itself."""

    vary: OptionalFormula = None
    advice: Message | None = None
    """A remedy in words. It is listed before those that are found by varying an input."""
    when: OptionalFormula = None
    otherwise: Phrase | None = None
    """A caution for whoever varies this input although `when` does not hold."""

    @model_validator(mode="after")
    def _varies_or_advises(self) -> Self:
        if (self.vary is None) == (self.advice is None):
            raise ValueError("a lever takes either `vary` or `advice`")
        return self


class AxisEntry(Entry):
    label: Phrase | None = None
    unit: Word | None = None
    log: bool = False
    low: OptionalFormula = None
    high: OptionalFormula = None
    factor: OptionalFormula = None
    """On `y2`: its units in one unit of `y`."""


class SeriesEntry(Entry):
    kind: Literal["line", "points", "band", "area", "bars", "hline", "vline"]
    label: Message | None = None
    for_each: Loop | None = None
    when: OptionalFormula = None
    x: OptionalFormula = None
    y: OptionalFormula = None
    low: OptionalFormula = None
    """The lower edge of a band, or of a bar that is stacked on another; `y` is its upper edge."""
    style: Literal["plain", "bold", "thin", "dashed", "dotted", "hollow", "hatched"] = "plain"
    tone: OptionalFormula = None
    """A verdict's name, "muted", or a grade from 0 (good) to 1 (bad); for points and bars also a list of these."""

    @model_validator(mode="after")
    def _has_its_data(self) -> Self:
        wanted = {"hline": {"y"}, "vline": {"x"}, "band": {"x", "y", "low"}}.get(self.kind, {"x", "y"})
        optional = {"low"} if self.kind == "bars" else set()
        if self.model_fields_set & {"x", "y", "low"} - optional != wanted:
            raise ValueError(f"a series of kind {self.kind} takes {', '.join(sorted(wanted))}")
        return self

    def expressions(self) -> Iterator[Expression]:
        """The expressions that can read the item of `for_each`."""
        return expressions_in(self.when, self.label, self.x, self.y, self.low, self.tone)


class ChartEntry(Entry):
    title: Message
    when: OptionalFormula = None
    x: AxisEntry
    y: AxisEntry
    y2: AxisEntry | None = None
    series: list[SeriesEntry] = Field(min_length=1)


class SheetEntry(Entry):
    """What the calculation sheet of a finding shows. Every key has a default, and none changes a result."""

    requirement: Message | None = None
    """The requirement in one sentence."""
    clause: Phrase | None = None
    """Where the source states the requirement."""
    applies: Message | None = None
    """Why the rule applies to this vessel or subject."""
    headline: Message | None = None
    """A few words that lead the finding, such as a rating."""
    main: Formulas = Field(default_factory=_no_items)
    """The steps whose formulas open the sheet. The default is the steps that the criteria compare."""
    terms: Formulas = Field(default_factory=_no_items)
    """The steps in the table of terms. The default is the steps that the main formulas use."""
    columns: Formulas = Field(default_factory=_no_items)
    """The steps in a table of many subjects, or of many members of a list."""
    subjects: Literal["table", "each"] = "table"
    """Whether subjects that take the same formulas share a table, or each is worked."""
    lists_inputs: bool = True
    """False suits a rule that sums up other rules, whose own sheets list the inputs."""
    symbols: dict[Word, Word] = Field(default_factory=_no_members)
    """Symbols for inputs, table columns and members of records, by the end of their paths."""

    def expressions(self) -> Iterator[Expression]:
        return expressions_in(self.requirement, self.applies, self.headline, *self.main, *self.terms, *self.columns)


Criteria = Annotated[
    list[Criterion], BeforeValidator(listed, json_schema_input_type=str | Criterion | list[str | Criterion])
]


class Expected(Entry):
    """A name that a rule using this shared file must define. A plain text is read as its meaning."""

    meaning: Word
    optional: bool = False
    """Only a rule that uses the steps which read this name has to define it."""


ExpectedName = Annotated[
    Expected,
    BeforeValidator(
        lambda value: value if isinstance(value, dict) else {"meaning": value}, json_schema_input_type=str | Expected
    ),
]


class RuleFile(Entry):
    """One edition of a rule, or a file of what several rules share."""

    format: Literal[1] = 1
    id: Word | None = None
    edition: Word | None = None
    in_force_from: Day | None = None
    """If it is left out, the edition is in force on every date."""
    governing_date: Word | None = None
    """The path of the date that picks the edition; when absent, the date of the check does."""
    authority: Authority | None = None
    source: Phrase | None = None
    title: Phrase | None = None
    clause: Phrase | None = None
    """For the steps and tables of this file that cite none."""
    standing: Standing | None = None
    """For the steps and tables of this file that state none."""
    uses: list[Word] = Field(default_factory=_no_items)
    built_in_only: bool = False
    """On a built-in shared file that restates released tables. A pack's rule leaves it out, and reads those tables."""
    expects: dict[Name, ExpectedName] = Field(default_factory=_no_members)
    """The names that this shared file reads and its user defines, each with a few words on its meaning."""
    runs_on: Word | None = None
    """The path without which the rule is not assessed."""
    shared_fields: list[Name] = Field(default_factory=_no_items)
    """Fields of `runs_on` that other rules read too. These alone do not start the rule, unless it is asked for."""
    always_runs: bool = False
    """The rule runs whatever is selected, and its findings come first."""
    for_each: Loop | None = None
    where: OptionalFormula = None
    """Only the items for which this holds get a finding. With no `for_each`, there is a finding only if it holds."""
    needs_subject: bool = False
    """If `where` leaves no item, the rule is not assessed, unless it is asked for by its id."""
    otherwise: list[Row] = Field(default_factory=_no_items)
    """Decides the one finding of a rule that was asked for by its id and has no item."""
    left_out: list[Row] = Field(default_factory=_no_items)
    """When the rule is asked for by its id, gives a finding to each item that `where` leaves out and a row fits."""
    tables: dict[Name, TableEntry] = Field(default_factory=dict)
    steps: dict[Name, Step] = Field(default_factory=dict)
    require: Criteria = Field(default_factory=_no_items)
    verdict_lists: dict[Name, list[Row]] = Field(default_factory=dict)
    verdicts: list[Row] = Field(default_factory=_no_items)
    notes: list[Note] = Field(default_factory=_no_items)
    not_checked: list[OmissionOrText] = Field(default_factory=_no_items)
    not_checked_when: list[ConditionalOmission] = Field(default_factory=_no_items)
    """Each text joins `not_checked` unless its condition is false for the subject."""
    levers: list[Lever] = Field(default_factory=_no_items)
    charts: list[ChartEntry] = Field(default_factory=_no_items)
    sheet: SheetEntry | None = None


def expressions_in(*parts: Expression | Template | None) -> Iterator[Expression]:
    for part in parts:
        if isinstance(part, Template):
            yield from part.expressions()
        elif part is not None:
            yield part
