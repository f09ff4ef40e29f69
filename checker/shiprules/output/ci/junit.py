"""Writes JUnit XML: one suite per vessel and one case per finding. `incomplete` and `review` count as errors."""

from collections import Counter
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from shiprules.common.text import Language, printable
from shiprules.common.wording import say
from shiprules.engine.run.checked_file import CheckedFile
from shiprules.engine.run.plan import Plan
from shiprules.engine.run.result import Result, judging_outcomes, open_comments
from shiprules.output.formatting.review import comment_sentence, message_with_decision

_TAG_FOR_VERDICT = {"fail": "failure", "incomplete": "error", "review": "error", "not_applicable": "skipped"}
_COUNTS = {"tests": "testcase", "failures": "failure", "errors": "error", "skipped": "skipped"}


def junit_xml(outcomes: list[CheckedFile], plan: Plan, *, for_gitlab: bool = False) -> str:
    lang, root = plan.options.lang, Element("testsuites", name="shiprules")
    for outcome in outcomes:
        suite = SubElement(root, "testsuite", file=printable(outcome.file))
        suite.set("name", printable(outcome.result.vessel["name"] if outcome.result else outcome.file))
        if outcome.result:
            _add_result(suite, outcome.result, lang)
        for problem in outcome.problems:
            _add_case(suite, "input", problem.path or "input", "incomplete", problem.describe(lang))
    if for_gitlab:
        _make_names_unique_for_gitlab(root)
    for element in (root, *root):
        element.attrib |= {name: str(len(list(element.iter(tag)))) for name, tag in _COUNTS.items()}
    indent(root)
    return '<?xml version="1.0" encoding="UTF-8"?>\n' + tostring(root, encoding="unicode")


def _add_result(suite: Element, result: Result, lang: Language) -> None:
    properties = SubElement(suite, "properties")
    facts = {"verdict": result.verdict, "as_of": str(result.as_of), "not_assessed": ", ".join(result.not_assessed)}
    facts |= {"binding_verdict": result.binding_verdict} if result.binding_verdict else {}
    facts |= {"outcome": result.outcome} if result.review else {}
    for name, value in facts.items():
        SubElement(properties, "property", name=name, value=printable(value))
    for finding in result.findings:
        name = " ".join(filter(None, (finding.rule, finding.subject)))
        _add_case(suite, finding.rule, name, finding.outcome, message_with_decision(finding, lang), finding.verdict)
    for comment in open_comments(result):
        _add_case(suite, "comment", f"comment {comment['number']}", "review", comment_sentence(comment, lang))
    if not judging_outcomes(result):
        _add_case(suite, "verdict", "verdict", "incomplete", say("text", "nothing_judged", lang))


def _add_case(suite: Element, rule: str, name: str, verdict: str, message: str, computed: str = "") -> None:
    """`computed` is the finding's own verdict, where a decision may make it count as another."""
    case = SubElement(suite, "testcase", classname=printable(rule), name=printable(name), file=suite.attrib["file"])
    if mark := _TAG_FOR_VERDICT.get(verdict):
        attributes = {"message": printable(message)} | ({} if mark == "skipped" else {"type": verdict})
        SubElement(case, mark, attributes).text = printable(message)
    SubElement(case, "system-out").text = printable(f"{computed or verdict}: {message}")


def _make_names_unique_for_gitlab(root: Element) -> None:
    """GitLab shows no suite's name, and keeps only one of the cases that share a `classname` and a `name`."""
    seen: set[tuple[str, str]] = set()
    repeats: Counter[tuple[str, str]] = Counter()
    for suite in root:
        ship, file = suite.attrib["name"], suite.attrib["file"]
        classname = ship if ship == file else f"{ship} ({file})"
        for case in suite.iter("testcase"):
            name = given = case.attrib["name"]
            while (classname, name) in seen:
                repeats[classname, given] += 1
                name = f"{given} ({repeats[classname, given] + 1})"
            seen.add((classname, name))
            case.attrib |= {"classname": classname, "name": name}
