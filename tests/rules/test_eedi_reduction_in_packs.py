"""The built-in EEDI reads the law's table of reductions. A pack reads the released tables, which hold the same."""

import shiprules
from shiprules.engine.authoring.examples import examples_of
from shiprules.engine.catalogue.catalogue import built_in_tree
from support import AS_OF
from support.packs import finding_of, write_pack
from support.vessels import example

USES_EEDI = "uses: [energy/eedi/2022]\n"


def test_a_pack_gets_the_findings_of_the_built_in_rule(tmp_path):
    pack = write_pack(tmp_path, USES_EEDI)
    cases = [each for each in examples_of(built_in_tree(), "energy.eedi") if "reduction" in each.name]
    assert len(cases) > 70
    for case in cases:
        findings = shiprules.check(case.vessel, ["energy.eedi", "own.rule"], AS_OF, rules=[pack]).findings
        ours, theirs = (
            (each.verdict, each.limit, each.values) for each in findings if each.rule != "vessel.plausibility"
        )
        assert ours == theirs, case.name


def test_a_pack_that_replaces_the_released_table_gets_its_own_reduction(tmp_path):
    body = """
        uses: [energy/eedi/2022]
        tables:
          lines:
            replaces: true
            keys: [type]
            columns: [a, c, lower, full, x_1, x_2, added_later]
            rows: [[bulk_carrier, 961.79, 0.477, 10000, 20000, 10, 27, false]]
    """
    vessel = example("bulk_carrier", {"dates": {"contract": "2021-01-01", "delivery": "2023-06-01"}})
    assert finding_of(tmp_path, body, vessel).values["reduction_pct"] == 27
