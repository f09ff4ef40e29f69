"""`shiprules schema`: prints a JSON Schema."""

import json

import click

from shiprules.api.rules.schemas import SCHEMA_NAMES, find_schema
from shiprules.cli.console import print_document


@click.command("schema")
@click.argument("name", type=click.Choice(SCHEMA_NAMES))
def command(name: str) -> None:
    """Print the JSON Schema of a vessel file, a rule file or a result."""
    print_document(json.dumps(find_schema(name), ensure_ascii=False, indent=2))
