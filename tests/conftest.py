import os

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, database=None, deadline=None, max_examples=60)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("SHIPRULES_NO_SKIPS"):
        report.outcome, report.longrepr = "failed", f"skipped, which SHIPRULES_NO_SKIPS forbids: {report.longrepr}"
    return report
