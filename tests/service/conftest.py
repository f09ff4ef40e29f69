import os
from shutil import which

import pytest
from playwright.sync_api import expect, sync_playwright

from support.packs import write_pack
from support.service import PATIENCE_S, running_service

# For each new window Chromium prepares its own pop-ups and a spare process, which take longer than our page.
UNUSED = "SpareRendererForSitePerProcess,WebUIOmniboxPopup,WebUIOmniboxAimPopup,InitialWebUI,PreloadTopChromeWebUI"
LEAN = ["--disable-gpu", "--disable-software-rasterizer", f"--disable-features={UNUSED}"]
OWN_RULE = """
runs_on: custom.bridges
for_each: {bridge: custom.bridges}
steps:
  air_draught: {label: Air draught, unit: m, formula: custom.air_draught_m}
  clearance: {label: Clearance, unit: m, formula: bridge.span_m}
require: air_draught <= clearance
"""


@pytest.fixture(scope="session")
def service_folder(tmp_path_factory):
    return tmp_path_factory.mktemp("service")


@pytest.fixture(scope="session")
def service(service_folder):
    with running_service(folder=service_folder) as running:
        yield running


@pytest.fixture(scope="session")
def token():
    return "correct-horse"


@pytest.fixture(scope="session")
def private_service(tmp_path_factory, token):
    """With a token, and with the rule own.rule."""
    with running_service("--rules", write_pack(tmp_path_factory.mktemp("pack"), OWN_RULE), token=token) as running:
        yield running


@pytest.fixture(scope="module")
def browser():
    chromium = next(filter(None, map(which, ("chromium", "chromium-browser", "google-chrome"))), None)
    if chromium is None:
        pytest.skip("Chromium is not on PATH")
    expect.set_options(timeout=PATIENCE_S * 1000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=chromium, chromium_sandbox=os.geteuid() != 0, args=LEAN)


@pytest.fixture
def tab(browser):
    """Fails the test on a script error, a breach of the content policy, or a request beyond the service."""
    faults = []
    with browser.new_context(viewport={"width": 1280, "height": 800}, locale="en-GB") as context:
        tab = context.new_page()
        tab.set_default_timeout(PATIENCE_S * 1000)
        tab.on("pageerror", faults.append)
        tab.on("console", lambda said: "Failed to load resource" in said.text or faults.append(said.text))
        tab.on("request", lambda sent: "http://127.0.0.1:" in sent.url or faults.append(sent.url))
        yield tab
    assert not faults


@pytest.fixture
def page(tab, service):
    tab.goto(service.url)
    tab.locator("#start-heading").wait_for()
    return tab
