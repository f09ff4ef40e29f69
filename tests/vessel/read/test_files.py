import json
import subprocess
import sys
from types import MappingProxyType

import pytest
import yaml

from shiprules.vessel.read.reading import read_vessel
from support.readings import TANKER, problems_of

CLEAN = read_vessel(TANKER)
AS_JSON = json.dumps(TANKER, indent=2, ensure_ascii=False)
AS_YAML = yaml.safe_dump(TANKER, allow_unicode=True, sort_keys=False)


@pytest.mark.parametrize("text", [AS_JSON, AS_YAML], ids=["json", "yaml"])
@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1251"])
def test_every_encoding_and_line_end_gives_the_same_vessel(text, line_end, encoding):
    submission = read_vessel(text.replace("\n", line_end).encode(encoding))
    assert (submission.data, submission.sha256) == (CLEAN.data, CLEAN.sha256)
    assert bool(submission.notices) == (encoding == "cp1251")


@pytest.mark.parametrize(
    ("name", "code_page"),
    [("Волга-Дон 5", "Windows-1251"), ("São João", "Windows-1252"), ("Pää", "Windows-1252"), ("Café", "Windows-1252")],
)
def test_an_assumed_code_page_is_named(name, code_page):
    submission = read_vessel(f"name: {name}".encode(code_page))
    assert submission.data["name"] == name
    assert code_page in submission.notices[0].en


def test_a_named_encoding_overrides_the_guess():
    submission = read_vessel("name: Волга".encode("koi8-r"), encoding="koi8-r")
    assert (submission.data["name"], submission.notices) == ("Волга", ())


@pytest.mark.parametrize("encoding", ["klingon", "zip", "punycode", "", "a\0"])
def test_an_unknown_encoding_is_refused(encoding):
    assert problems_of(b"name: A", encoding=encoding)[0].path == "encoding"


def test_a_broken_byte_in_utf8_is_refused_at_its_line_and_not_taken_for_a_code_page():
    (problem,) = problems_of("name: Волга\nflag: ".encode() + b"\xff")
    assert (problem.line, "not valid utf-8" in problem.message) == (2, True)


def test_keys_may_differ_in_case_and_spaces_and_texts_are_trimmed():
    text = AS_JSON.replace('"hull"', '" Hull "').replace("ship_type", "Ship Type").replace("mcr_kw", "MCR_kW")
    submission = read_vessel(text.replace("Волга", " Волга ").encode())
    assert submission.sha256 == CLEAN.sha256
    assert submission.line_of("hull.deadweight_t") == 10


def test_the_schema_key_nulls_and_blank_texts_stay_out_of_the_canonical_form():
    extras = {"$schema": "vessel.schema.json", "format": 1, "flag": " ", "notes": None}
    assert read_vessel(TANKER | extras).sha256 == CLEAN.sha256
    assert read_vessel(MappingProxyType(TANKER | extras | {"ship_type": "Oil tanker"})).sha256 == CLEAN.sha256


def test_yaml_may_merge_an_anchor():
    text = b"name: A\nmachinery:\n  main_engines:\n    - &one {mcr_kw: 900, fuel: hfo}\n    - {<<: *one, mcr_kw: 700}"
    assert read_vessel(text).data["machinery"]["main_engines"][1] == {"fuel": "hfo", "mcr_kw": 700}


@pytest.mark.parametrize("text", [AS_JSON, AS_YAML], ids=["json", "yaml"])
def test_a_path_has_its_own_line_or_that_of_the_object_around_it(text):
    line_of, lines = read_vessel(text.encode()).line_of, text.splitlines()
    assert "mcr_kw" in lines[line_of("machinery.main_engines[0].mcr_kw") - 1]
    assert "hull" in lines[line_of("hull.breadth_m") - 1]


@pytest.mark.parametrize("written", ["15.30", '"15.30"', '"15,30"'])
def test_a_declared_figure_keeps_its_last_digit_also_when_saved_again(written):
    text = '{"name": "A", "declared": [{"rule": "energy.eedi", "value": "attained", "equals": ?}]}'
    submission = read_vessel(text.replace("?", written).encode())
    submission.content = None
    for each in (submission, read_vessel(submission.as_file())):
        figure = each.data["declared"][0]["equals"]
        assert (figure, figure.text) == (15.3, "15.30")


def test_a_declared_letter_stays_text():
    vessel = {"name": "A", "declared": [{"rule": "energy.cii", "value": "rating", "equals": "C"}]}
    assert read_vessel(vessel).data["declared"][0]["equals"] == "C"


def test_a_clean_file_loads_neither_the_spellings_nor_the_fleet_readers():
    script = (
        "import sys, shiprules.vessel.read.reading as r; r.read_vessel(sys.stdin.buffer.read()); print(*sys.modules)"
    )
    loaded = subprocess.run([sys.executable, "-c", script], input=AS_JSON.encode(), capture_output=True, check=True)
    assert b"shiprules.vessel.read.normalise" not in loaded.stdout
    assert b"shiprules.vessel.tables" not in loaded.stdout
