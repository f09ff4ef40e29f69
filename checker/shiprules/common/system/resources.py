"""Locates the data folders: rules, schemas, templates and examples."""

from functools import cache
from pathlib import Path


@cache
def data_folder(name: str) -> Path:
    """The folder `name`: beside the package when installed from a wheel, otherwise in the checkout."""
    package = Path(__file__).resolve().parents[2]
    bundled = package / "_data"
    return (bundled if bundled.is_dir() else package.parent.parent) / name
