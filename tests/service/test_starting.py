import socket
import sys

import pytest
from click.testing import CliRunner

from shiprules import InputError
from shiprules.cli import main
from shiprules.service.http.access import check_protection


def refusal(*arguments):
    run = CliRunner().invoke(main, ["serve", *map(str, arguments)])
    assert (run.exit_code, run.stdout) == (2, "")
    return run.stderr


@pytest.mark.parametrize("address", ["0.0.0.0", "::", "192.0.2.7", "2001:db8::1"])
def test_an_address_beyond_loopback_needs_a_token_or_the_flag(address):
    check_protection(address, "secret", allow_anonymous=False)
    check_protection(address, None, allow_anonymous=True)
    for absent in (None, ""):
        with pytest.raises(InputError, match=r"SHIPRULES_TOKEN.*--allow-anonymous"):
            check_protection(address, absent, allow_anonymous=False)


@pytest.mark.parametrize("address", ["127.0.0.1", "127.8.0.1", "::1"])
def test_loopback_needs_no_token_but_refuses_one_that_no_header_can_carry(address):
    check_protection(address, None, allow_anonymous=False)
    with pytest.raises(InputError, match="cannot carry"):
        check_protection(address, "пароль", allow_anonymous=False)


def test_a_taken_port_is_named():
    with socket.create_server(("127.0.0.1", 0)) as other:
        port = other.getsockname()[1]
        assert f"port {port} on 127.0.0.1 is taken" in refusal("--port", port)


def test_an_empty_rules_folder_stops_the_start(tmp_path):
    assert "no rules in this folder" in refusal("--port", 0, "--rules", tmp_path)


def test_without_the_extra_the_command_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "uvicorn", None)
    assert "[serve]" in refusal("--port", 0)
