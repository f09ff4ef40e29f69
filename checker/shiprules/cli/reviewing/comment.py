"""`shiprules comment`: adds, answers, closes and lists the comments in a review file."""

from pathlib import Path

import click

from shiprules.api.plans import Plan
from shiprules.api.review import operations
from shiprules.api.review.operations import Review, ReviewedVessel
from shiprules.cli.console import read_argument
from shiprules.cli.options import encoding_option, plan_options
from shiprules.common.wording import say


@click.command("comment")
@click.argument("file", required=False)
@click.argument("rule", required=False)
@click.option("--subject", metavar="NAME", help="Which finding, when the rule gives several.")
@click.option("--review", required=True, metavar="FILE", help="The review file. It is made if it does not exist.")
@click.option("--text", metavar="TEXT", help="Add this comment: on the finding of RULE, or else a general one.")
@click.option("--drafts", is_flag=True, help="Add a comment for each finding of FILE that waits for the submitter.")
@click.option("--number", type=int, metavar="N", help="Change this comment, with --reply, --status or --text.")
@click.option("--reply", metavar="TEXT", help="The submitter's answer.")
@click.option("--status", type=click.Choice(["open", "closed"]))
@encoding_option
@plan_options
def command(
    file: str | None,
    rule: str | None,
    subject: str | None,
    review: str,
    text: str | None,
    drafts: bool,
    number: int | None,
    reply: str | None,
    status: str | None,
    encoding: str | None,
    plan: Plan,
) -> None:
    """Add, answer or close a comment to the submitter, and list the comments."""
    if number is not None:
        is_usable = bool(text or reply or status) and not (drafts or rule or subject)
    elif drafts:
        is_usable = bool(file) and not (text or reply or status or rule or subject)
    else:
        is_usable = bool(text) and not (reply or status) and bool(rule or not subject)
    if not is_usable:
        raise click.UsageError(
            "Give one of: [FILE RULE] --text TEXT; FILE --drafts; --number N with --reply, --status or --text."
        )
    vessel = ReviewedVessel(read_argument(file, encoding), plan) if file else None

    def change(before: Review) -> Review:
        if number is not None:
            return operations.with_comment_changed(before, number, text=text, reply=reply, status=status)
        if vessel and drafts:
            return vessel.with_draft_comments(before)
        if vessel and rule:
            return vessel.with_comment(before, text or "", rule, subject)
        return operations.with_comment(before, text or "")

    changed = operations.change_review_file(Path(review), change)
    click.echo(operations.comments_text(changed, plan) or say("review", "no_drafts", plan.options.lang))
