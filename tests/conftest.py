import gc
import os

import pytest
from hypothesis import settings
from hypothesis.internal.conjecture import providers

# Hypothesis also draws on constants in whatever modules are loaded, which would make examples depend on test order.
providers._get_local_constants = providers.Constants
settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")

# Loaded rules are many small objects that live long, so frequent collections only scan them again.
gc.set_threshold(200_000)
# As the command does, here and in every process that a test starts.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")


def pytest_collection_finish():
    gc.collect()
    gc.freeze()


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("SHIPRULES_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped, which SHIPRULES_NO_SKIPS forbids: {report.longrepr}"
    return report
