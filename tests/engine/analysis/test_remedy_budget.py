"""The search for remedies is bounded, and says when it stopped."""

from shiprules.engine.analysis import explain, remedies, solve
from shiprules.engine.run.evaluate import Evaluation
from shiprules.output.report.html import report_html
from shiprules.output.terminal.result import result_text
from support.packs import explained_rule

RULE = """
for_each: {span: custom.spans}
require: span.height_m >= 10
levers: [{vary: span.height_m}]
"""


def low_spans(count):
    return {"custom": {"spans": [{"name": f"Span {number}", "height_m": 5} for number in range(count)]}}


def words(text):
    return " ".join(text.split())


def test_a_remedy_does_not_check_the_other_items_of_its_list(tmp_path, monkeypatch):
    sizes, result = [], Evaluation.result

    def counted(self, submission):
        found = result(self, submission)
        sizes.append(sum(each.rule == "own.rule" for each in found.findings))
        return found

    monkeypatch.setattr(Evaluation, "result", counted)
    explained = explained_rule(tmp_path, RULE, low_spans(3))
    assert [each.remedies[0].value for each in explained.explanations if each.remedies] == [10, 10, 10]
    assert sizes[0] == 3
    assert set(sizes[1:]) == {1}
    assert "stopped" not in result_text(explained)


def test_text_and_report_count_the_findings_that_got_no_search(tmp_path):
    explained = explained_rule(tmp_path, RULE, low_spans(23))
    for output in (result_text(explained), report_html(explained)):
        assert "Failed findings not searched in full: 3." in words(output)


def test_a_search_that_ran_out_does_not_claim_that_no_value_passes(tmp_path, monkeypatch):
    monkeypatch.setattr(explain, "RemedySearch", lambda *arguments: remedies.RemedySearch(*arguments, evaluations=3))
    monkeypatch.setattr(solve, "_EVALUATIONS", 3)
    explained = explained_rule(tmp_path, RULE, low_spans(2))
    text = words(result_text(explained))
    assert "stopped at its limit of evaluations" in text
    assert "not searched in full: 1." in text
    assert "no value in its range" not in text
    answer = solve.solve_for(explained.submission, explained.plan, "own.rule", "custom.spans[0].height_m", None)
    assert (answer.to_dict()["value"], answer.to_dict()["stopped"]) == (None, True)
