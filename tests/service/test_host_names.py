import socket
import sys

import pytest

from shiprules.service.http.access import is_allowed_host
from shiprules.service.server import listen
from support.cli import run
from support.service import running_service, wait_until


@pytest.mark.parametrize(
    "host", ["localhost", "LOCALHOST:8000", "localhost.", "127.0.0.1:80", "[::1]:8000", "a.test:1"]
)
def test_loopback_names_and_listed_names_are_allowed(host):
    assert is_allowed_host(host, ["a.test"])


@pytest.mark.parametrize(
    "host", ["", "b.test", "localhost.b.test", "127.0.0.1.b.test", "b.test@localhost", "x.a.test", "0.0.0.0", "[::]"]
)
def test_other_names_are_refused(host):
    assert not is_allowed_host(host, ["a.test"])


def test_open_starts_a_browser_on_the_page_and_answers_only_to_loopback_names(tmp_path):
    opened = tmp_path / "opened.txt"
    (browser := tmp_path / "browser.py").write_text(f"import sys; open({str(opened)!r}, 'w').write(sys.argv[1])")
    with running_service("--open", BROWSER=f"{sys.executable} {browser} %s") as service:
        wait_until(lambda: opened.exists() and opened.read_text() == service.url)
        assert service.client.get("/", headers={"host": "localhost:1"}).status_code == 200
        refused = service.client.post("/v1/check", json={"name": "A"}, headers={"host": "b.test"})
    assert refused.status_code == 400
    assert "--allowed-host" in refused.text


@pytest.mark.parametrize(("arguments", "other"), [([], 200), (["--allowed-host", "A.test"], 400)])
def test_plain_serve_answers_to_any_name_unless_names_are_listed(arguments, other):
    with running_service(*arguments) as service:
        statuses = [service.client.get("/healthz", headers={"host": name}).status_code for name in ("a.test", "b.test")]
    assert statuses == [200, other]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--open", "--host", "0.0.0.0"], "this computer only"),
        (["--open", "--allowed-host", "a.test"], "this computer only"),
        (["--allowed-host", "https://a.test/"], "not a host name"),
    ],
)
def test_unusable_options_stop_the_start(arguments, cause):
    refused = run("serve", *arguments)
    assert refused.exit_code == 2
    assert cause in refused.stderr


def test_a_taken_port_can_give_way_to_a_free_one():
    with socket.create_server(("127.0.0.1", 0)) as other:
        taken = other.getsockname()[1]
        with listen("127.0.0.1", taken, None, allow_anonymous=False, or_any_port=True) as listener:
            assert listener.getsockname()[1] not in (0, taken)
