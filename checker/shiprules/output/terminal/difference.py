"""Prints the difference between two results, with regressions first."""

from collections.abc import Iterator

from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.analysis.differences import Change, Difference, FindingChange
from shiprules.engine.run.result import Finding
from shiprules.output.formatting.formula_text import value_text
from shiprules.output.terminal.lines import badge, comparison_text, finding_name, wrapped
from shiprules.output.terminal.review import decision_list

_HEADINGS = {"worse": "regressions", "better": "improvements", "changed": "other_changes"}


def difference_text(difference: Difference, lang: Language) -> str:
    return "\n".join(_lines(difference, lang))


def _lines(difference: Difference, lang: Language) -> Iterator[str]:
    yield say("text", "overall", lang, old=badge(difference.old.verdict, lang), new=badge(difference.new.verdict, lang))
    if difference.new.review:
        old, new = (badge(each.outcome, lang) for each in (difference.old, difference.new))
        yield say("review", "outcome_change", lang, old=old, new=new)
    for direction, heading in _HEADINGS.items():
        if moves := [move for move in difference.moves if move.direction == direction]:
            yield f"\n{say('text', heading, lang)}:"
            yield from (line for move in moves for line in _move_lines(move, lang))
    if not difference.moves:
        yield say("text", "no_change", lang)
    yield from decision_list("lapsed_decisions", difference.lapsed, lang)
    for heading, changes in (("changed_inputs", difference.inputs), ("changed_options", difference.basis)):
        if changes:
            yield f"\n{say('text', heading, lang)}:"
            yield from (_change_line(change, lang) for change in changes)
    if difference.inputs is None:
        yield f"\n{say('text', 'inputs_not_known', lang)}"
    if difference.new.not_assessed:
        yield "\n" + wrapped(say("text", "not_assessed", lang, rules=", ".join(difference.new.not_assessed)))


def _move_lines(move: FindingChange, lang: Language) -> Iterator[str]:
    yield f"  {finding_name(move.finding)}"
    editions_differ = move.old and move.new and move.old.edition != move.new.edition
    for key, finding in (("was", move.old), ("is_now", move.new)):
        edition = f"  ({printable(finding.edition or '—')})" if finding and editions_differ else ""
        yield f"    {say('text', key, lang)}  {_state(finding, lang)}{edition}"


def _state(finding: Finding | None, lang: Language) -> str:
    if finding is None:
        return say("text", "no_such_finding", lang)
    detail = wrapped(", ".join(finding.missing)) if finding.missing else comparison_text(finding, lang)
    return f"{badge(finding.verdict, lang)}  {detail}".rstrip()


def _change_line(change: Change, lang: Language) -> str:
    old, new = (
        say("text", "absent", lang) if value is None else value_text(value, lang, 12)
        for value in (change.old, change.new)
    )
    return wrapped(f"{change.path}: {old} → {new}", 2, hanging=2)
