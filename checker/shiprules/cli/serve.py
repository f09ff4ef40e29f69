"""`shiprules serve`: starts the HTTP service and the web page."""

import os
from importlib.util import find_spec

import click

from shiprules.cli.options import rules_option
from shiprules.common.errors import InputError
from shiprules.service.refusals import worded_problem
from shiprules.service.settings import TOKEN_VARIABLE, Settings

_DEFAULT = Settings()


@click.command("serve", context_settings={"show_default": True})
@click.option("--host", default="127.0.0.1", help=f"A non-loopback address needs a token in {TOKEN_VARIABLE}.")
@click.option(
    "--port", type=click.IntRange(0, 65535), default=8000, help="The port to listen on; 0 chooses a free one."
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
    host: str,
    port: int,
    root_path: str,
    rules: tuple[str, ...],
    allow_anonymous: bool,
    workers: int,
    queue: int,
    time_limit: int,
) -> None:
    """Serve the web page and the HTTP routes."""
    if absent := [name for name in ("fastapi", "python_multipart", "uvicorn") if find_spec(name) is None]:
        raise InputError([worded_problem("extra_missing", names=" and ".join(absent))])
    from shiprules.service.app import create_app
    from shiprules.service.server import listen, serve, url_of

    token = os.environ.get(TOKEN_VARIABLE, "").strip() or None
    with listen(host, port, token, allow_anonymous=allow_anonymous) as listener:
        prefix = f"/{root_path.strip('/')}".rstrip("/")
        app = create_app(Settings(rules, token, workers, queue, time_limit, prefix))
        click.echo(f"Serving on {url_of(listener)} (Ctrl-C stops)", err=True)
        serve(app, listener)
