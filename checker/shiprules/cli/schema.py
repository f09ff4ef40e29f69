"""`shiprules schema`."""

import json

import click

from shiprules.cli.options import emit
from shiprules.engine.authoring.json_schemas import SCHEMA_NAMES, SchemaName, json_schema


@click.command("schema")
@click.argument("name", type=click.Choice(SCHEMA_NAMES))
def command(name: SchemaName) -> None:
    """Print the JSON Schema of a vessel file, a rule file or a result."""
    emit(json.dumps(json_schema(name), ensure_ascii=False, indent=2))
