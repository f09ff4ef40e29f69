import json
import subprocess
import sys

import pytest
from jsonschema import Draft202012Validator

import shiprules
from shiprules.common.yaml_tree import parse_yaml
from shiprules.engine.catalogue.catalogue import built_in_tree
from support import EXAMPLES, ROOT
from support.cli import run
from support.vessels import example


def validator(name):
    schema = json.loads((ROOT / "schemas" / f"{name}.schema.json").read_text(encoding="utf-8"))
    Draft202012Validator.check_schema(schema)
    return Draft202012Validator(schema)


def tree(path):
    return parse_yaml(path.read_text(encoding="utf-8"))


def test_the_schemas_and_the_generated_pages_are_current():
    done = subprocess.run([sys.executable, ROOT / "scripts" / "generate.py", "--check"], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("name", ["vessel", "rule", "result"])
def test_the_command_prints_the_published_schema(name):
    assert json.loads(run("schema", name).stdout) == validator(name).schema


def test_the_examples_and_their_results_fit():
    vessels, results = validator("vessel"), validator("result")
    for path in EXAMPLES.glob("*.yaml"):
        vessels.validate(tree(path))
        results.validate(shiprules.check(path).to_dict())


def test_every_rule_file_fits():
    rules, built_in = validator("rule"), built_in_tree()
    for name in built_in.files:
        if name != "groups.yaml" and "/examples" not in name:
            rules.validate(tree(built_in.root / name))


@pytest.mark.parametrize(
    "change",
    [{"name": None}, {"hull.breadth_m": 126}, {"hull.beam_m": 1}, {"ship_type": "boat"}, {"hull.depth_m": True}],
)
def test_the_vessel_schema_refuses_what_the_reader_refuses(change):
    assert not validator("vessel").is_valid(example("rst27", change))
