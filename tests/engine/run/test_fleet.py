import json
from concurrent.futures import ProcessPoolExecutor, ThreadPoolExecutor
from functools import partial
from itertools import count, islice
from multiprocessing import get_context

import pytest
from distributed import Client

import shiprules
from shiprules.api.checks.fleet import check_fleet
from support import AS_OF
from support.readings import TANKER

OPTIONS = {"only": ["energy.eedi"], "as_of": AS_OF}


def ships():
    return (TANKER | {"name": f"Ship {n}", "hull": {"deadweight_t": 5000 + n if n % 97 else -1}} for n in count(1))


def test_processes_threads_and_one_job_all_give_what_check_gives_in_order():
    fleet = list(islice(ships(), 450))
    alone = list(check_fleet(fleet, **OPTIONS, jobs=1))
    assert [row.row for row in alone if row.verdict == "unusable"] == [97, 194, 291, 388]
    assert alone[-1].to_json() == shiprules.check(fleet[-1], **OPTIONS).to_json()
    assert list(check_fleet(fleet, **OPTIONS, jobs=2)) == alone
    with ThreadPoolExecutor(2) as threads:
        assert list(check_fleet(fleet, **OPTIONS, executor=threads)) == alone
        assert threads.submit(len, "open").result() == 4


def test_an_endless_source_is_read_only_a_little_ahead():
    source = ships()
    with ThreadPoolExecutor(1) as threads:
        rows = check_fleet(source, **OPTIONS, executor=threads, jobs=1)
        assert next(rows).row == 1
        rows.close()
    assert int(next(source)["name"].split()[1]) < 1000


def test_a_misspelt_declared_rule_costs_only_its_row():
    misspelt = TANKER | {"declared": [{"rule": "energy.edi", "value": "attained", "equals": 15}]}
    rows = check_fleet([misspelt, TANKER], **OPTIONS)
    assert [[problem.path for problem in row.problems] for row in rows] == [["declared[0].rule"], []]


def test_rows_that_are_checked_together_give_what_each_gives_alone(tmp_path):
    fleet = list(islice(ships(), 100))
    fleet[3] |= {"declared": [{"rule": "energy.edi", "value": "attained", "equals": 15}]}
    path = tmp_path / "fleet.jsonl"
    path.write_text("".join(f"{json.dumps(ship, default=str)}\n" for ship in fleet))
    options = {"only": ["energy.eedi", "energy.eexi"], "as_of": AS_OF}
    rows = list(check_fleet(path, **options, jobs=1))
    assert [row.row for row in rows] == list(range(1, 101))
    assert [row.row for row in rows if row.verdict == "unusable"] == [4, 97]
    for row, ship in zip(rows, fleet, strict=True):
        assert row.result is None or row.to_json() == shiprules.check(ship, **options).to_json()


@pytest.mark.parametrize("options", [{"jobs": 0}, {"only": ["enrgy"]}])
def test_unusable_options_are_refused_before_any_row_is_asked_for(options):
    with pytest.raises(shiprules.InputError):
        check_fleet([TANKER], **options)


@pytest.mark.parametrize("source", [TANKER, b"name\nA", None, "no/such.csv", "a\0b"], ids=lambda x: repr(x)[:12])
def test_what_is_not_a_fleet_is_refused(source):
    with pytest.raises(shiprules.InputError):
        next(check_fleet(source))


def test_spawned_processes_give_the_same_rows_as_on_windows_and_macos(monkeypatch):
    spawning = partial(ProcessPoolExecutor, mp_context=get_context("spawn"))
    monkeypatch.setattr("shiprules.engine.run.fleet_pool.ProcessPoolExecutor", spawning)
    fleet = list(islice(ships(), 450))
    assert list(check_fleet(iter(fleet), **OPTIONS, jobs=2)) == list(check_fleet(fleet, **OPTIONS, jobs=1))


def test_a_dask_executor_gives_the_same_rows():
    fleet = list(islice(ships(), 450))
    with Client(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address=None) as client:
        rows = list(check_fleet(fleet, **OPTIONS, executor=client.get_executor(pure=False), jobs=2))
    assert rows == list(check_fleet(fleet, **OPTIONS, jobs=1))
