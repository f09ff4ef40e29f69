"""`shiprules serve`: starts the HTTP service and the web page."""

import os
import webbrowser
from importlib.util import find_spec
from threading import Thread

import click
from click.core import ParameterSource

from shiprules.cli.options import rules_option
from shiprules.common.errors import InputError
from shiprules.service.http.access import host_name, is_loopback
from shiprules.service.refusals import worded_problem
from shiprules.service.settings import TOKEN_VARIABLE, Settings

_DEFAULT = Settings()


@click.command("serve", context_settings={"show_default": True})
@click.option("--open", "opens", is_flag=True, help="Open the page in a browser, and answer only to loopback names.")
@click.option("--host", default="127.0.0.1", help=f"A non-loopback address needs a token in {TOKEN_VARIABLE}.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, help="The port to listen on; 0 chooses a free one."
)
@click.option(
    "--allowed-host",
    "allowed_hosts",
    multiple=True,
    metavar="NAME",
    help="Answer only to this host name and to loopback names. May be repeated.",
)
@click.option("--root-path", default="", metavar="PREFIX", help="The URL prefix used by a reverse proxy.")
@rules_option
@click.option("--allow-anonymous", is_flag=True, help="Allow other machines to connect without a token.")
@click.option(
    "--workers",
    type=click.IntRange(1, 64),
    default=_DEFAULT.workers,
    help="Processes in each of the three pools: quick checks, long checks and reports.",
)
@click.option(
    "--queue",
    type=click.IntRange(0),
    default=_DEFAULT.queue,
    help="How many long checks may wait, and how many reports.",
)
@click.option(
    "--time-limit",
    type=click.IntRange(1, 86_400),
    default=_DEFAULT.time_limit_s,
    metavar="SECONDS",
    help="The longest that one check or report may take.",
)
def command(
    opens: bool,
    host: str,
    port: int,
    allowed_hosts: tuple[str, ...],
    root_path: str,
    rules: tuple[str, ...],
    allow_anonymous: bool,
    workers: int,
    queue: int,
    time_limit: int,
) -> None:
    """Serve the web page and the HTTP routes."""
    if opens and (allowed_hosts or not is_loopback(host)):
        raise click.UsageError("--open serves this computer only. Leave it out to use --host or --allowed-host.")
    names = tuple(map(_allowed_name, allowed_hosts)) if opens or allowed_hosts else None
    if absent := [each for each in ("fastapi", "python_multipart", "uvicorn") if find_spec(each) is None]:
        raise InputError([worded_problem("extra_missing", names=" and ".join(absent))])
    from shiprules.service.app import create_app
    from shiprules.service.server import listen, serve, url_of

    token = os.environ.get(TOKEN_VARIABLE, "").strip() or None
    or_any_port = opens and click.get_current_context().get_parameter_source("port") is ParameterSource.DEFAULT
    with listen(host, port, token, allow_anonymous=allow_anonymous, or_any_port=or_any_port) as listener:
        prefix = f"/{root_path.strip('/')}".rstrip("/")
        app = create_app(Settings(rules, token, workers, queue, time_limit, prefix, names))
        click.echo(f"Serving on {url_of(listener)} (Ctrl-C stops)", err=True)
        if opens:
            # The socket already listens, so an early request waits. Some browsers return only when they are closed.
            Thread(target=webbrowser.open, args=[url_of(listener)], daemon=True).start()
        serve(app, listener)


def _allowed_name(given: str) -> str:
    if (name := host_name(given) or host_name(f"[{given}]")) is None:
        example = "Give one name with no scheme or path, such as ships.example.org."
        raise click.BadParameter(f"{given!r} is not a host name. {example}", param_hint="--allowed-host")
    return name
