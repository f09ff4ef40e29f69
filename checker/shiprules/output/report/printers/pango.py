"""Loading WeasyPrint, which needs the system's Pango."""

import ctypes.util
import platform
import re
import sys
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from io import StringIO
from threading import Lock
from typing import Any

from shiprules.common.errors import InputError, Problem
from shiprules.common.wording import phrase

_INSTALL = {
    "debian": "sudo apt-get install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0",
    "fedora": "sudo dnf install pango",
    "suse": "sudo zypper install libpango-1_0-0 libharfbuzz-subset0",
    "arch": "sudo pacman -S pango",
    "alpine": "apk add pango harfbuzz-subset",
    "darwin": 'brew install pango && export DYLD_FALLBACK_LIBRARY_PATH="$(brew --prefix)/lib"',
    "windows": "pacman -S mingw-w64-ucrt-x86_64-pango (MSYS2)",
}
_FAMILIES = {"ubuntu": "debian", "rhel": "fedora", "centos": "fedora"}
_ITS_LIBRARIES = re.compile("gobject|pango|harfbuzz|fontconfig")
_loading = Lock()


def load_weasyprint() -> Any:
    """The module, or an `InputError` that says what to install. WeasyPrint's own advice is kept off standard output."""
    try:
        with _loading, _without_library_search(), redirect_stdout(StringIO()), warnings.catch_warnings():
            warnings.simplefilter("ignore")
            import weasyprint
    except OSError as error:
        command = install_command()
        fix = phrase("report", "pango_install" if command else "pango_install_unknown", command=command)
        raise InputError([Problem("pdf", phrase("report", "pango_absent"), fix)]) from error
    return weasyprint


@contextmanager
def _without_library_search() -> Iterator[None]:
    """WeasyPrint tries each library's Windows names first, and on Linux every miss runs ldconfig, gcc and ld.

    It also tries the Linux file names, which load without a search.
    """
    search = ctypes.util.find_library
    if sys.platform == "linux":
        ctypes.util.find_library = lambda name: None if _ITS_LIBRARIES.search(name) else search(name)
    try:
        yield
    finally:
        ctypes.util.find_library = search


def install_command() -> str | None:
    names = [platform.system().lower()]
    with suppress(OSError):
        release = platform.freedesktop_os_release()
        names += [release["ID"], *release.get("ID_LIKE", "").split()]
    return next(filter(None, (_INSTALL.get(_FAMILIES.get(name, name)) for name in names)), None)
