"""`shiprules import`: drafts a vessel file from documents."""

import sys
from pathlib import Path

import click

from shiprules.api.documents.importing import MAX_DOCUMENT_BYTES, import_uploads, read_documents
from shiprules.api.documents.writing import DraftFormat, drafts_text, write_drafts
from shiprules.cli.console import print_document
from shiprules.cli.options import encoding_option, lang_option
from shiprules.common.text import Language, printable


@click.command("import")
@click.argument("documents", nargs=-1, required=True, metavar="DOCUMENT...")
@click.option(
    "--out",
    type=click.Path(path_type=Path),
    help="Write a new file instead of printing. For several ships, name a folder.",
)
@click.option(
    "--format",
    "form",
    type=click.Choice(["yaml", "json"]),
    help="yaml (the default) is a vessel file; json lists the vessel, its sources and its doubts.",
)
@lang_option
@encoding_option
def command(
    documents: tuple[str, ...], out: Path | None, form: DraftFormat | None, lang: Language, encoding: str | None
) -> None:
    """Draft a vessel file from PDF, Word, Excel, CSV or text documents. A figure in doubt is left out and listed."""
    click.get_current_context().meta["lang"] = lang
    uploads = read_documents(name for name in documents if name != "-")
    if "-" in documents:
        uploads.append(("standard input", sys.stdin.buffer.read(MAX_DOCUMENT_BYTES + 1)))
    drafts = import_uploads(uploads, lang=lang, encoding=encoding)
    if out is None:
        print_document(drafts_text(drafts, form, lang).removesuffix("\n"))
    else:
        click.echo(printable(write_drafts(drafts, out, form, lang)), err=True)
