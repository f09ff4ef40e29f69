"""Decisions and comments in words, as every output shows them."""

from collections import Counter

from shiprules.common.text import Language
from shiprules.common.wording import say
from shiprules.engine.run.result import Finding, Result, decisions_of, open_comments
from shiprules.engine.run.reviewed import COUNTS_AS, CommentState, DecisionState, DraftComment


def entry_name(entry: DecisionState | CommentState | DraftComment) -> str:
    """The finding that an entry is about."""
    return " ".join(filter(None, (entry["rule"], entry["subject"] and f"[{entry['subject']}]")))


def decision_sentences(decision: DecisionState, lang: Language) -> list[str]:
    author = ", ".join(filter(None, (decision["by"], decision["date"])))
    lead = say(
        "review",
        "in_force" if decision["status"] == "in_force" else "not_in_force",
        lang,
        decision=say("review", f"decision.{decision['decision']}", lang),
        author=author and f" ({author})",
        status=say("review", f"status.{decision['status']}", lang),
        outcome=say("terms", f"verdict.{COUNTS_AS[decision['decision']]}", lang),
    )
    grounds = {"reason": decision["reason"], "reference": decision["reference"]}
    worded = [say("review", key, lang, text=text) for key, text in grounds.items() if text]
    return [f"{lead} {decision['message']}".rstrip(), *worded]


def message_with_decision(finding: Finding, lang: Language) -> str:
    return " ".join([finding.message, *(decision_sentences(finding.decision, lang) if finding.decision else ())])


def comment_heading(comment: CommentState, lang: Language) -> str:
    status = say("review", f"status.{comment['status']}", lang)
    heading = say("review", "comment", lang, number=comment["number"], status=status)
    return ", ".join(filter(None, (heading, entry_name(comment))))


def comment_sentence(comment: CommentState, lang: Language) -> str:
    return ": ".join(filter(None, (comment_heading(comment, lang), comment["text"])))


def review_tally(result: Result, lang: Language) -> str:
    counts = Counter(each["status"] for each in decisions_of(result))
    open_count = len(open_comments(result))
    return say("review", "tally", lang, in_force=counts["in_force"], lapsed=counts["lapsed"], open=open_count)
