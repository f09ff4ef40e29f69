"""Prints one rule's formulas and messages with symbols and labels in place of the names in its files."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from markupsafe import Markup

from shiprules.common.shape import ANY, Shape
from shiprules.common.text import Language, Text
from shiprules.common.wording import phrase, say, topic, unit_name
from shiprules.language.checks.whole_rule import check_rule
from shiprules.language.runtime.rule import Rule
from shiprules.language.syntax.expressions import Expression, Place
from shiprules.language.syntax.messages import Template
from shiprules.language.trace.sheet.line import Symbols
from shiprules.language.trace.terms import Term, is_letter, negated, symbolic
from shiprules.output.formatting.formula_html import formula_html, text_html

Scope = Mapping[str, Shape]
"""The parameters and loop variables that a formula can see."""
_NOTHING = Term("name")
_TABLE = object()
"""Marks the term that names a table."""
_MAX_INSERTED_TEXTS = 200
"""Texts can insert each other many times over, so a rule's messages are written out only this far."""


@dataclass(frozen=True, slots=True)
class InputSymbol:
    symbol: Term
    label: Text
    unit: str | None


def plain_name(name: str) -> Term:
    """What stands for a name that has neither a symbol nor a label."""
    return Term("name", name) if is_letter(name) else Term("words", value=Text(name.replace("_", " ")))


def _as_lookup(term: Term) -> tuple[Term, ...]:
    """A table with the keys that it has been given so far. Nothing for any other term."""
    parts = term.parts if term.kind == "call" else (term,)
    return parts if parts[0].value is _TABLE else ()


class FormulaPrinter:
    """It records the steps, tables and input symbols that it has printed, since the book must define each of them."""

    def __init__(self, rule: Rule, lang: Language, table_numbers: dict[object, int]) -> None:
        self.rule, self.lang, self._table_numbers = rule, lang, table_numbers
        self.steps, self.tables = rule.definition.steps, rule.vocabulary.tables
        self.steps_named: dict[str, None] = {}
        self.tables_named: dict[str, None] = {}
        self.input_symbols: dict[InputSymbol, None] = {}
        self._symbols = Symbols(rule.definition)
        self._inference = check_rule(rule.vocabulary)
        self._inserted_texts = 0
        self._being_defined: Term | None = None

    def formula(self, expression: Expression, scope: Scope | None = None, *, flat: bool = False) -> Markup:
        return self.html(self._readable(symbolic(expression.tree, {}), scope or {}), flat=flat)

    def needed(self, expression: Expression, scope: Scope | None = None) -> Markup:
        if expression.source == "met":
            return text_html(say("rule_book", "compared_figures", self.lang))
        return self.formula(expression, scope, flat=True)

    def html(self, term: Term, *, flat: bool = False) -> Markup:
        return Markup('<span class="formula">{}</span>').format(formula_html(term, self.lang, flat=flat))

    def message(self, template: Template, scope: Scope | None = None) -> Markup:
        wording = template.wording(self.lang)
        inserted = [self._placeholder(each, scope or {}) for each in wording.expressions]
        pairs = zip(wording.pieces, [*inserted, Markup()], strict=True)
        return Markup().join(text_html(piece) + each for piece, each in pairs)

    def start_step(self, name: str) -> Scope:
        """Call it before printing a step's formulas. It returns the step's parameters."""
        self._being_defined = self._symbols.of_step(name)
        return self._inference.parameter_shapes(name)

    def step_heading(self, name: str) -> Term | None:
        """The left side of a step's formula. A step with neither a symbol nor parameters has none."""
        if parameters := self.steps[name].of:
            return Term("call", parts=(self._step(name), *map(self._variable, parameters)))
        return self._symbols.of_step(name)

    def table_number(self, name: str) -> int:
        """Tables are numbered through the book, and a shared table keeps its number."""
        return self._table_numbers.setdefault((name, self.tables[name].entry.place), len(self._table_numbers) + 1)

    def column(self, name: str) -> Term:
        """The symbol or heading of a table's column, or of a member of a record."""
        tables = (table.entry for table in self.tables.values() if name in table.headings)
        if len(headings := {table.headings.get(name) for table in tables}) == 1 and (heading := headings.pop()):
            return Term("words", value=heading)
        label = self.steps[name].label if name in self.steps else None
        return self._symbols.of_member(name) or (Term("words", value=label) if label else plain_name(name))

    def _placeholder(self, expression: Expression, scope: Scope) -> Markup:
        step = self.steps.get(expression.source.strip())
        texts = [case.text for case in step.branches() if case.text] if step else []
        if step and len(texts) == len(step.branches()) and self._inserted_texts < _MAX_INSERTED_TEXTS:
            self._inserted_texts += 1
            choices = [self.message(text) for text in texts]
            return Markup("⟨{}⟩").format(Markup(" | ").join(choices)) if choices[1:] else choices[0]
        return self.formula(expression, scope, flat=True)

    def _readable(self, term: Term, scope: Scope) -> Term:
        if term.kind == "name":
            return self._path(term.text, scope) if term.text else term
        if term.kind == "call":
            return self._call(term, scope)
        if term.kind == "each":
            return self._loop(term, scope)
        if (term.kind, term.text) == ("operation", "not") and term.parts[0].text in ("==", "!=", "in", "not in"):
            return self._readable(negated(term.parts[0]), scope)
        parts = tuple(self._readable(part, scope) for part in term.parts)
        if term.kind in ("member", "index") and (lookup := _as_lookup(parts[0])):
            further = [self.column(term.text)] if term.kind == "member" else parts[1:]
            return Term("call", parts=(*lookup, *further))
        if term.kind == "member":
            return Term("call", parts=(self.column(term.text), *parts))
        if term.kind == "named":
            name = self._step(term.text) if term.text in self.steps else plain_name(term.text)
            return Term("operation", "==", (name, *parts))
        return self._in_words(replace(term, parts=parts)) if term.kind == "operation" else replace(term, parts=parts)

    def _in_words(self, test: Term) -> Term:
        last = test.parts[-1]
        if test.text in ("in", "not in"):
            key = "one_of" if last.kind == "list" else "in"
        elif test.text in ("==", "!=") and last.kind == "value" and last.value is None:
            return self._says("has_no_value" if test.text == "==" else "has_a_value", test.parts[0])
        elif test.text in ("==", "!=") and isinstance(last.value, str):
            key = "is"
        elif test.text == "not" and last.kind == "operation" and last.text == self._word("given"):
            return replace(last, text=self._word("not_given"))
        else:
            return test
        return replace(test, text=self._word(f"not_{key}" if test.text in ("not in", "!=") else key))

    def _word(self, key: str) -> str:
        return say("rule_book", f"word.{key}", self.lang)

    def _says(self, key: str, subject: Term) -> Term:
        return Term("operation", self._word(key), (subject, _NOTHING))

    def _call(self, call: Term, scope: Scope) -> Term:
        head, name = call.parts[0], call.parts[0].text
        arguments = tuple(self._readable(part, scope) for part in call.parts[1:])
        if name in self.steps and self.steps[name].of:
            head = self._step(name)
        elif name in ("given", "known"):
            return self._says("given" if name == "given" else "has_a_value", arguments[0])
        elif name == "date" and isinstance(arguments[0].value, str):
            return arguments[0]
        elif f"function.{name}" in topic("rule_book"):
            head = Term("name", say("rule_book", f"function.{name}", self.lang))
        return Term("call", parts=(head, *arguments))

    def _loop(self, loop: Term, scope: Scope) -> Term:
        value, items, *conditions = loop.parts
        names = [name.strip() for name in loop.text.split(",")]
        item = self._shape(items.text, scope).item if items.kind == "name" and not names[1:] else None
        inner = {**scope, **dict.fromkeys(names, item or ANY)}
        if value.kind == "each":
            # The outer loop of a formula with two is the inner term, and its variable is seen here too.
            inner = {**dict.fromkeys((name.strip() for name in value.text.split(",")), ANY), **inner}
        parts = (self._readable(value, inner), self._readable(items, inner))
        variables = ", ".join(self._variable(name).text for name in names)
        return Term("each", variables, (*parts, *(self._readable(each, inner) for each in conditions)))

    def _variable(self, name: str) -> Term:
        return Term("name", "i" if name == "each" else name)

    def _shape(self, path: str, scope: Scope) -> Shape:
        return self._inference.of(Expression(path, Place()), scope)

    def _step(self, name: str) -> Term:
        self.steps_named[name] = None
        label = self.steps[name].label
        return self._symbols.of_step(name) or (Term("words", value=label) if label else plain_name(name))

    def _path(self, path: str, scope: Scope) -> Term:
        first, *members = path.split(".")
        if first in scope:
            holder = self._variable(first)
        elif first in self.steps:
            holder = self._step(first)
        elif first in self.tables:
            self.tables_named[first] = None
            holder = Term("name", say("rule_book", "table", self.lang, number=self.table_number(first)), value=_TABLE)
        elif f"name.{path}" in topic("rule_book"):
            return Term("words", value=topic("rule_book")[f"name.{path}"])
        else:
            return self._input(path, scope) or (Term("name", path) if members or path == "met" else plain_name(path))
        if members and (field := self._input(path, scope)):
            return Term("call", parts=(field, holder))
        for member in members:
            holder = Term("call", parts=(self.column(member), holder))
        return holder

    def _input(self, path: str, scope: Scope) -> Term | None:
        shape = self._shape(path, scope)
        if shape.label is None:
            return None
        label, parent = shape.label, path.rpartition(".")[0]
        if "." in parent and (whole := self._shape(parent, scope).label):
            label = phrase("rule_book", "part_of", whole=whole, part=label)
        symbol = self._symbols.of_path(path) if shape.kind in ("number", "integer") else None
        if symbol and symbol == self._being_defined:
            symbol = None  # Otherwise the step would seem to be defined by itself.
        if symbol:
            self.input_symbols[InputSymbol(symbol, Text(label(self.lang)), shape.unit)] = None
        elif shape.unit:
            label = phrase("rule_book", "with_unit", label=label, unit=unit_name(shape.unit, self.lang))
        return symbol or Term("words", value=label)
