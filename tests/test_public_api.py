"""The public surface, recorded. A name or parameter may be added here; none may be changed or removed."""

import dataclasses
import inspect

import click

import shiprules
from shiprules.cli import main

RUN = "only=None as_of=None editions=None *rules=None"
FUNCTIONS = {
    "check": f"vessel {RUN} *lang='en' *encoding=None *review=None",
    "check_fleet": f"source {RUN} *lang='en' *encoding=None *executor=None *jobs=None *column_map=None",
    "decide": "vessel rule *decision *reason *by *subject=None *reference=None *review=None *only=None *as_of=None "
    "*editions=None *rules=None *encoding=None",
    "diff": f"old new {RUN} *encoding=None *review=None",
    "import_documents": "paths *lang='en' *encoding=None",
    "report": f"vessel {RUN} *lang='en' *encoding=None *format='pdf' *working='sheet' "
    "*review=None *logo=None *sign=None *password=None",
    "solve": "vessel rule vary *subject=None *as_of=None *editions=None *rules=None *encoding=None",
    "verify": "path *rules=None *trust=()",
}
CLASSES = {
    "Finding": "rule edition subject verdict actual comparison limit unit margin_pct values missing message title "
    "authority source not_checked decision outcome to_dict",
    "Result": "vessel as_of ruleset not_assessed findings verdict outcome review to_dict to_json",
    "Problem": "path file line column message to_dict",
}
PLAN = "--only --as-of --edition --rules --lang --encoding"
COMMANDS = {
    "check": f"files --format --pdf --html --review --sign {PLAN}",
    "explain": f"file rule --subject {PLAN}",
    "solve": f"file rule --vary --subject --format {PLAN}",
    "diff": f"old new --format --review {PLAN}",
    "verify": "--trust --require-trusted --rules --lang",
    "decide": f"file rule --subject --review --decision --reason --by --reference {PLAN}",
    "comment": f"file rule --subject --review --text --drafts --number --reply --status {PLAN}",
    "fleet": f"--out --jobs --pdf --map --write-map {PLAN}",
    "import": "documents --out --format --lang --encoding",
    "init": "--out --rules --lang",
    "rules list": "--format --rules --lang",
    "rules show": "rule --edition --pdf --html --rules --lang",
    "rules new": "rule --rules",
    "rules lint": "names --rules",
    "rules test": "names --strict --rules",
    "schema": "name",
    "serve": "--host --port --rules --allow-anonymous --workers --queue --time-limit",
}


def test_the_exported_names():
    assert set(shiprules.__all__) == {*FUNCTIONS, *CLASSES, "InputError", "RuleError", "__version__"}
    assert issubclass(shiprules.RuleError, shiprules.InputError)


def test_the_parameters_of_the_functions():
    def spelt(parameter):
        default = "" if parameter.default is parameter.empty else f"={parameter.default!r}"
        return "*" * (parameter.kind is parameter.KEYWORD_ONLY) + parameter.name + default

    signatures = {name: inspect.signature(getattr(shiprules, name)) for name in FUNCTIONS}
    assert {name: " ".join(map(spelt, each.parameters.values())) for name, each in signatures.items()} == FUNCTIONS


def test_the_members_of_the_classes():
    for name, members in CLASSES.items():
        kind = getattr(shiprules, name)
        assert set(members.split()) <= {*dir(kind), *(field.name for field in dataclasses.fields(kind))}


def test_the_commands_and_their_options():
    for name, parameters in COMMANDS.items():
        command = main
        for word in name.split():
            command = command.get_command(click.Context(command), word)
        assert set(parameters.split()) <= {option for each in command.params for option in each.opts}, name
