"""A decision lapses when what the reviewer saw has changed, and survives everything else."""

import pytest

import shiprules
from support import EXAMPLES
from support.packs import write_pack
from support.reviews import decided, decision_on, tanker

SECTIONS, CONDITIONS = tanker()["ice"]["bow_sections"], tanker()["ice"]["conditions"]
ENGINE = tanker()["machinery"]["main_engines"][0]


@pytest.fixture(scope="module")
def review():
    return decided(tanker(), "ice.permissible_speed", "accepted", subject="Level ice 0.6 m")


@pytest.mark.parametrize(
    "changes",
    [
        {},
        {"notes": "Revision C", "energy.reference_speed_knots": 15, "hull.depth_m": 17.5},
        {"ice_class": "1A", "hull.displacement_t": "46400,0", "name": tanker()["name"].upper()},
        {"ice.bow_sections": SECTIONS[::-1], "ice.conditions": CONDITIONS[::-1]},
        {"ice.conditions[1].speed_knots": 4},
        {"ice.conditions": [{"name": "Thin ice", "kind": "level", "thickness_m": 0.1}, *CONDITIONS]},
        {"ice.conditions[2].astern": False, "machinery.main_engines[0].count": 1},
    ],
    ids=["nothing", "other sections", "respelt", "reordered", "another subject", "subject added", "defaults written"],
)
def test_a_decision_survives(review, changes):
    assert decision_on(tanker(changes), review)["status"] == "in_force"


def test_a_decision_survives_another_language_date_and_selection(review):
    assert decision_on(tanker(), review, lang="ru", as_of="2029-01-01", only=["ice"])["status"] == "in_force"


@pytest.mark.parametrize(
    ("changes", "said"),
    [
        ({"name": "Sister ship"}, "the ship's name was"),
        ({"hull_number": "2418"}, "hull_number was 2417 and is 2418"),
        ({"imo_number": "9074729"}, "imo_number was absent"),
        ({"ice.bow_sections[0].plate_net_thickness_mm": 23}, "[0].plate_net_thickness_mm was 22 and is 23"),
        ({"ice.conditions[2].speed_knots": 5.001}, "speed_knots was 5 and is 5.001"),
        ({"ice.conditions[2].escorted": True}, "ice.conditions[2].escorted was"),
        ({"ice.properties": None}, "crushing_pressure_mpa was 1.5"),
        ({"ice.bow_sections": SECTIONS[:2]}, "item Fr 178 was removed from ice.bow_sections"),
        ({"ice.bow_sections": [*SECTIONS, SECTIONS[0] | {"name": "Fr 211"}]}, "item Fr 211 was added"),
    ],
)
def test_a_decision_lapses_and_says_what_changed(review, changes, said):
    decision = decision_on(tanker(changes), review)
    assert decision["status"] == "lapsed"
    assert said in decision["message"]


def test_items_without_names_are_matched_by_what_they_hold():
    engines = [ENGINE | {"mcr_kw": 5000}, ENGINE | {"mcr_kw": 3900}]
    review = decided(tanker({"machinery.main_engines": engines}), "ice.min_power")
    assert decision_on(tanker({"machinery.main_engines": engines[::-1]}), review)["status"] == "in_force"
    same_total = [ENGINE | {"mcr_kw": 4900}, ENGINE | {"mcr_kw": 4000}]
    changes = decision_on(tanker({"machinery.main_engines": same_total}), review)["changes"]
    assert [(each["old"], each["new"]) for each in changes] == [(5000, 4900), (3900, 4000)]


def test_a_decision_lapses_with_another_edition():
    review = decided(EXAMPLES / "rst27.yaml", "energy.eedi", "rejected", editions={"energy.eedi": "2012"})
    changes = decision_on(EXAMPLES / "rst27.yaml", review)["changes"]
    assert {"what": "edition", "path": "edition", "old": "2012", "new": "2022"} in changes


def test_an_exemption_lapses_when_one_of_the_missing_inputs_is_supplied():
    lacking = {"machinery.propellers.diameter_m": None, "ice.hull_form.bow_area_m2": None}
    review = decided(tanker(lacking), "ice.min_power")
    assert decision_on(tanker(lacking), review)["status"] == "in_force"
    decision = decision_on(tanker({"ice.hull_form.bow_area_m2": None}), review)
    assert "diameter_m was absent and is 6" in decision["message"]


def test_a_decision_on_a_declared_figure_lapses_with_either_figure():
    slip = {"declared[0].equals": 4.2}
    review = decided(tanker(slip), "declared", "accepted", subject="energy.eedi attained", only=["energy.eedi"])
    statuses = [
        decision_on(tanker(slip | changes), review, only=["energy.eedi"])["status"]
        for changes in ({"declared[1].equals": 5}, {"declared[0].equals": 4.1}, {"energy.reference_speed_knots": 14})
    ]
    assert statuses == ["in_force", "lapsed", "lapsed"]


def test_a_decision_on_figures_in_doubt_rests_on_the_figures_alone():
    slip = {"hull.gross_tonnage": 2350}
    review = decided(tanker(slip), "vessel.plausibility", "accepted")
    others = ({"notes": "C", "ice.bow_sections": SECTIONS[::-1]}, {"hull.gross_tonnage": 2351})
    assert [decision_on(tanker(slip | each), review)["status"] for each in others] == ["in_force", "lapsed"]


BOAT = {"name": "Boat", "hull": {"breadth_m": 10, "draught_m": 2, "depth_m": 4}}
AREA = "steps: {area: {label: Area, formula: 'hull.breadth_m * hull.draught_m'}}\nrequire: area <= 15"


@pytest.mark.parametrize(
    ("later", "status"),
    [
        (AREA.replace("area", "section"), "in_force"),
        (AREA.replace("hull.breadth_m", "b").replace("{area", "{b: {formula: hull.breadth_m}, area"), "in_force"),
        (AREA.replace("hull.draught_m", "min(hull.draught_m, hull.depth_m)"), "in_force"),
        (AREA.replace("hull.draught_m", "hull.draught_m * assume(hull.block_coefficient, 1)"), "in_force"),
        (AREA.replace("15", "16"), "lapsed"),
        (AREA.replace("hull.draught_m", "hull.draught_m * 1.001"), "lapsed"),
    ],
    ids=["step renamed", "step added", "reads more", "assumes more", "other limit", "other figure"],
)  # fmt: skip
def test_a_later_release_keeps_a_decision_only_if_it_computes_the_same(tmp_path, later, status):
    review = decided(BOAT, "own.rule", rules=[write_pack(tmp_path / "first", AREA)])
    assert decision_on(BOAT, review, rules=[write_pack(tmp_path / "later", later)])["status"] == status


def test_an_input_that_was_only_looked_for_counts_as_read(tmp_path):
    rule = AREA + "\nnotes: [{when: given(hull.length_bp_m), text: The length is known.}]"
    rules = [write_pack(tmp_path, rule)]
    review = decided(BOAT, "own.rule", rules=rules)
    longer = BOAT | {"hull": BOAT["hull"] | {"length_bp_m": 60}}
    assert "hull.length_bp_m was absent" in decision_on(longer, review, rules=rules)["message"]


def test_an_input_read_through_another_rule_counts_for_every_subject(tmp_path):
    other = "id: own.other\nedition: 1\ntitle: T\nsource: S\nauthority: organisation\nrequire: hull.depth_m <= 9\n"
    rule = 'for_each: {side: \'["port", "starboard"]\'}\nrequire: len(findings("own.other")) <= 0'
    rules = [write_pack(tmp_path, rule, own__other__1=other)]
    review = decided(BOAT, "own.rule", subject="starboard", rules=rules)
    deeper = BOAT | {"hull": BOAT["hull"] | {"depth_m": 5}}
    assert "hull.depth_m was 4" in decision_on(deeper, review, rules=rules)["message"]


@pytest.mark.parametrize("spoil", [lambda text: None, lambda text: 0, lambda text: text[:-9], lambda text: "v1.я"])
def test_an_entry_without_a_sound_basis_settles_nothing(review, spoil):
    entry = review["decisions"][0]
    assert decision_on(tanker(), {"decisions": [entry | {"basis": spoil(entry["basis"])}]})["status"] == "lapsed"


def test_a_basis_copied_to_an_identical_finding_settles_nothing():
    twins = tanker({"ice.conditions[1]": CONDITIONS[2] | {"name": "Twin"}})
    (entry,) = decided(twins, "ice.permissible_speed", subject="Twin")["decisions"]
    copied = {"decisions": [entry | {"subject": "Level ice 0.6 m"}]}
    assert shiprules.check(twins, only=["ice.permissible_speed"], review=copied).findings[-1].outcome == "review"
