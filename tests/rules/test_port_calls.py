"""Which rule a call goes to, what a call may hold, and a port that a rule pack adds."""

import re
import subprocess
import sys

import pytest

import shiprules
from support import EXAMPLES, ROOT
from support.ports import PORTS, calling, check_ports, judged

NAMES = {
    "darwin": "Дарвин; AU DRW; PORT DARWIN",
    "dundee": "Данди; GBDUN; port of dundee",
    "gothenburg": "Göteborg; Goteborg; Goeteborg; Гётеборг; Порт Гетеборг; SE GOT",
    "hong_kong": "Hong-Kong; Гонконг; HKHKG",
    "kobe": "Kōbe; Кобе; Кобэ; JPUKB",
    "lulea": "Luleå; Luleaa; Лулео; SELLA",
    "malta": "Port of Valletta; Мальта; Валлетта; MTMLA",
    "milford_haven": "Milford Haven; Милфорд-Хейвен; Милфорд Хавен; GBMLF",
    "osaka": "Ōsaka; Осака; 大阪; JP OSA",
    "surigao": "Surigao City; Суригао; PHSUG",
}

# The guide's own example of a new port.
TENTH_PORT = re.search(r"id: port.portsea[^`]*", (ROOT / "docs" / "writing-rules.md").read_text(encoding="utf-8"))[0]


@pytest.mark.parametrize("port", PORTS)
def test_each_name_of_a_port_leads_to_its_rule_and_no_other(port):
    names = [port, *NAMES[port].split("; ")]
    result = check_ports(calling(*({"port": name} for name in names)))
    rules = [port, *(["gothenburg_escort"] if port == "gothenburg" else []), "estimate"]
    assert [finding.rule for finding in result.findings] == [f"port.{rule}" for rule in rules for _ in names]
    assert {finding.values["port_rule"] for finding in result.findings[-len(names) :]} == {f"port.{port}"}
    assert not [rule for rule in result.not_assessed if rule.startswith("port")]


@pytest.mark.parametrize("name", ["Kobe Bay", "Dar", "Port", "Port of Port Kobe", "—", "{call.name}"])
def test_a_name_that_is_not_a_ports_whole_name_needs_a_person(name):
    (finding,) = check_ports(calling({"port": name})).findings
    assert (finding.rule, finding.verdict) == ("port.estimate", "review")
    assert all(words in finding.message for words in [name, *PORTS])


def test_a_russian_message_names_the_known_ports_in_russian():
    (finding,) = check_ports(calling({"port": "Гонконк"}), lang="ru").findings
    assert finding.values["nearest_port"] == "hong_kong"
    assert "название — Гонконг" in finding.message
    assert "Милфорд-Хейвен" in finding.message
    assert not re.search("[a-z]", finding.message)


def test_a_figure_that_is_printed_in_full_has_a_decimal_comma_in_russian():
    vessel = calling({"port": "Hong Kong"}, hull={"length_oa_m": 150, "draught_m": 9})
    english, russian = (check_ports(vessel, lang=lang).findings[0].message for lang in ("en", "ru"))
    assert "1912.3 kW" in english
    assert "1912,3 кВт" in russian


def test_a_call_without_a_port_gets_a_finding_from_the_estimate_alone():
    (finding,) = check_ports(calling({"tugs": []}, hull={"length_oa_m": 150})).findings
    assert (finding.rule, finding.verdict, finding.missing) == ("port.estimate", "incomplete", ["port_calls[0].port"])


def test_a_port_asked_for_by_id_names_each_call_without_a_port():
    (finding,) = check_ports(calling({}, {"port": "Darwin"}, {}), "port.kobe").findings
    assert (finding.subject, finding.missing) == (None, ["port_calls[0].port", "port_calls[2].port"])


@pytest.mark.parametrize("port", PORTS)
def test_a_port_asked_for_by_id_drops_no_call_that_may_be_its_own(port):
    other = "Darwin" if port == "kobe" else "Kobe"
    vessel = calling({}, {"port": f"Port of {port}"}, {"port": f"{port}x"}, {"port": other}, {"port": "—"})
    no_port, own, misspelt, dash = check_ports(vessel, f"port.{port}").findings
    assert (no_port.subject, no_port.verdict, no_port.missing) == ("0", "incomplete", ["port_calls[0].port"])
    assert own.subject == "1"
    assert [(each.subject, each.verdict) for each in (misspelt, dash)] == [("2", "review"), ("4", "review")]


@pytest.mark.parametrize(("second_call", "verdict"), [({}, "incomplete"), ({"port": "Malts"}, "review")])
def test_a_passing_call_does_not_hide_one_whose_port_is_absent_or_misspelt(second_call, verdict):
    docking = {"port": "Malta", "terminal": "Palumbo", "tugs": [{}, {}]}
    vessel = calling(docking, second_call, hull={"length_oa_m": 175}, machinery={"bow_thruster_kw": 0})
    result = check_ports(vessel, "port.malta")
    assert ([each.verdict for each in result.findings], result.verdict) == (["pass", verdict], verdict)
    assert check_ports(vessel).verdict == verdict


@pytest.mark.parametrize("port", PORTS)
def test_a_ports_finding_names_its_document_and_says_what_prevails(port):
    finding = judged({"port": port})
    assert finding.edition in finding.source
    assert all(words in finding.message for words in (finding.source, "the pilot prevail"))
    assert ("as tabulated" in finding.message) == (port != "osaka")


def test_no_tugs_booked_differs_from_tugs_not_yet_known():
    ship = {"ship_type": "tanker", "hull": {"deadweight_t": 50_000}}
    none_booked, not_known = (judged({"port": "milford_haven", "tugs": tugs}, **ship) for tugs in ([], None))
    assert (none_booked.verdict, none_booked.actual, none_booked.limit) == ("fail", 0, 2)
    assert (not_known.verdict, not_known.actual, not_known.limit) == ("incomplete", None, 2)
    assert "matched_tugs" not in not_known.values


def test_a_tenth_port_is_one_file_in_a_rule_pack(tmp_path):
    file = tmp_path / "port" / "portsea" / "2026.yaml"
    file.parent.mkdir(parents=True)
    file.write_text(TENTH_PORT, encoding="utf-8")
    tug = {"bollard_pull_tf": 40}
    calls = {"port": "Port of Portsea", "tugs": [tug, tug]}, {"port": "Портси", "tugs": [tug]}, {"port": "Portsee"}
    findings = check_ports(calling(*calls, hull={"length_oa_m": 160}), rules=[tmp_path]).findings
    assert [(finding.rule, finding.verdict) for finding in findings] == [
        ("port.portsea", "pass"),
        ("port.portsea", "fail"),
        ("port.estimate", "info"),
        ("port.estimate", "info"),
        ("port.estimate", "review"),
    ]
    assert "lacks 1 tug with a bollard pull of at least 40 tf" in findings[1].message
    assert "Source: An invented table." in findings[1].message
    assert (findings[2].values["port_rule"], findings[4].values["nearest_port"]) == ("port.portsea", "portsea")
    for rule, subjects in (("port.portsea", ["0", "1", "2"]), ("port.kobe", ["2", None])):
        alone = check_ports(calling(*calls, hull={"length_oa_m": 160}), rule, rules=[tmp_path])
        assert [finding.subject for finding in alone.findings] == subjects


def test_the_example_gives_the_verdicts_that_its_comments_describe():
    findings = check_ports(EXAMPLES / "port_calls.yaml").findings
    assert {finding.rule: finding.verdict for finding in findings} == {
        "port.darwin": "fail",
        "port.dundee": "pass",
        "port.gothenburg": "pass",
        "port.gothenburg_escort": "not_applicable",
        "port.kobe": "pass",
        "port.estimate": "info",
    }


def test_calls_whose_tugs_do_not_compete_for_slots_load_no_scipy():
    ship = {"ship_type": "tanker", "hull": {"deadweight_t": 50_000}}
    vessel = calling(*({"port": "GBMLF", "tugs": tugs} for tugs in (None, [], [{}, {}])), **ship)
    code = f"import shiprules, sys; shiprules.check({vessel!r}); sys.exit('scipy' in sys.modules)"
    subprocess.run([sys.executable, "-c", code], check=True)


@pytest.mark.parametrize(
    ("path", "call"),
    [
        *((key, {key: value}) for key in ("movement", "tide", "berthing_side") for value in ("sideways", 1)),
        *(("draught_m", {"draught_m": value}) for value in (0.09, 35.1)),
        *(("wind_knots", {"wind_knots": value}) for value in (-1, 101)),
        *(("windage_area_m2", {"windage_area_m2": value}) for value in (9, 30_001)),
        *(("tugs[0].bollard_pull_tf", {"tugs": [{"bollard_pull_tf": value}]}) for value in (0.4, 201, True)),
        *(("tugs[0].power_kw", {"tugs": [{"power_kw": value}]}) for value in (19, 15_001)),
        *(("pilot_tug_count", {"pilot_tug_count": value}) for value in (-1, 1.5, 11)),
        ("tugs", {"tugs": [{}] * 11}),
    ],
)
def test_a_value_out_of_range_is_refused(path, call):
    with pytest.raises(shiprules.InputError) as refusal:
        check_ports(calling(call))
    assert [problem.path for problem in refusal.value.problems] == [f"port_calls[0].{path}"]
