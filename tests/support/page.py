"""Drives the web page in a browser."""

import json


def wait_until_idle(page):
    """`wait_for` looks again sooner than `expect` does."""
    page.locator("#progress:empty").wait_for(state="attached")


def wait_for_answer(page):
    page.locator("main .summary").first.wait_for()
    wait_until_idle(page)


def choose_file(page, content, name="vessel.yaml"):
    buffer = content if isinstance(content, bytes) else content.encode()
    page.locator("#file").set_input_files({"name": name, "mimeType": "text/plain", "buffer": buffer})
    wait_for_answer(page)


def upload(page, files):
    """Chooses files, given by name, and waits until the page has dealt with them."""
    buffers = {name: content if isinstance(content, bytes) else content.encode() for name, content in files.items()}
    page.locator("#file").set_input_files([{"name": x, "mimeType": "text/plain", "buffer": buffers[x]} for x in files])
    wait_until_idle(page)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    wait_until_idle(page)


def downloaded(page, name):
    with page.expect_download() as waiting:
        press(page, name)
    return waiting.value.path()


def saved_vessel(page):
    return json.loads(downloaded(page, "Download vessel file").read_bytes())


def field(page, path):
    """The input of a field, or of a table's cell."""
    return page.locator(f'[data-key="{path}"]')


def answer(page, rule):
    return page.locator(f'article[data-rule="{rule}"]')


def row(page, rule):
    """A finding in the table of all findings."""
    return page.locator(f'tbody[data-rule="{rule}"]')


def serious_accessibility_faults(page):
    from axe_playwright_python.sync_playwright import Axe

    violations = Axe().run(page).response["violations"]
    serious = (each for each in violations if each["impact"] in ("serious", "critical"))
    return [(each["id"], node["html"]) for each in serious for node in each["nodes"]]
