"""Times the web page in Chromium: its first load, and an edit of the ice tanker until the new findings show."""

import os
import sys
from pathlib import Path
from shutil import which
from statistics import median
from time import perf_counter

from playwright.sync_api import Page, sync_playwright

from shiprules.api.page import check_for_page
from shiprules.api.plans import plan_from_arguments
from shiprules.vessel.read.reading import read_vessel
from support.measuring import compile_package, cpu_seconds
from support.serving import running_service

ICE_TANKER = Path(__file__).resolve().parents[1] / "tests" / "output" / "report" / "ice_tanker.yaml"
EDITS = 9
FIELD = '[data-key="machinery.main_engines[0].mcr_kw"]'


def seconds_for_edit(page: Page, power_kw: int) -> tuple[float, float]:
    """From the edit until the findings have changed, and the part of that spent waiting for the server."""
    before = page.locator("#findings").text_content()
    start = perf_counter()
    with page.expect_response("**/page/check*") as answer:
        page.locator(FIELD).fill(str(power_kw))
    page.wait_for_function("() => document.getElementById('stale').hidden")
    seconds = perf_counter() - start
    if not answer.value.ok or page.locator("#findings").text_content() == before:
        sys.exit("the findings did not follow the edit")
    timing = answer.value.request.timing
    return seconds, (timing["responseStart"] - timing["requestStart"]) / 1000


def measure(page: Page, port: int) -> None:
    start = perf_counter()
    page.goto(f"http://127.0.0.1:{port}/")
    page.locator("#start-heading").wait_for()
    print(f"page, first load from a service that has just started: {perf_counter() - start:.1f} s")
    page.locator("#file").set_input_files(ICE_TANKER)
    page.locator("main .summary").first.wait_for()
    whole, server = zip(*(seconds_for_edit(page, 9000 + 100 * edit) for edit in range(EDITS)), strict=True)
    print(
        f"page, an edit of the ice tanker: median {median(whole):.2f} s, longest {max(whole):.2f} s (at most 1 s); "
        f"the server's share is {median(server):.2f} s"
    )


def main() -> None:
    seconds = cpu_seconds(lambda: check_for_page(read_vessel(ICE_TANKER), plan_from_arguments()), runs=3)
    print(f"page, the server's work on the ice tanker: {seconds:.2f} s of CPU")
    chromium = next(filter(None, map(which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        print("page: not measured, because Chromium is not on PATH")
        return
    compile_package()
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium, chromium_sandbox=os.geteuid() != 0)
        page = browser.new_page(viewport={"width": 1280, "height": 800}, locale="en-GB")
        with running_service() as port:
            measure(page, port)


if __name__ == "__main__":
    main()
