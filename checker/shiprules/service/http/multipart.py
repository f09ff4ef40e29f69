"""Splits a multipart body into its parts, in memory: the service stores nothing."""

from collections.abc import Callable, Collection
from typing import NamedTuple

from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

from shiprules.service.refusals import RefusalError

MAX_FILES = 20


class Part(NamedTuple):
    name: str
    file_name: str
    content: bytes


def parts_of(body: bytes, content_type: str, names: Collection[str]) -> dict[str, bytes]:
    """Each part must have one of `names`, and no name may come twice."""
    parts: dict[str, bytes] = {}

    def add(part: Part) -> None:
        if part.name not in names or part.name in parts:
            raise RefusalError(422, "unknown_part", {"name": repr(part.name[:80]), "names": ", ".join(names)})
        parts[part.name] = part.content

    _parse(body, content_type, add)
    return parts


def files_of(body: bytes, content_type: str) -> list[tuple[str, bytes]]:
    """Every part, whatever it is called, with the name of its file."""
    files: list[tuple[str, bytes]] = []

    def add(part: Part) -> None:
        if len(files) == MAX_FILES:
            raise RefusalError(422, "too_many_files", {"most": MAX_FILES})
        files.append((part.file_name or part.name, part.content))

    _parse(body, content_type, add)
    return files


def _parse(body: bytes, content_type: str, add: Callable[[Part], None]) -> None:
    headers, content, ended = bytearray(), bytearray(), []

    def end_part() -> None:
        lines = (line.partition(b":") for line in bytes(headers).split(b"\n"))
        disposition = next((value for key, _, value in lines if key.lower() == b"content-disposition"), b"")
        options = parse_options_header(disposition)[1]
        name, file_name = (options.get(key, b"").decode(errors="replace") for key in (b"name", b"filename"))
        add(Part(name, file_name, bytes(content)))
        headers.clear()
        content.clear()

    def take_field(data: bytes, start: int, end: int) -> None:
        headers.extend(data[start:end] + b":")

    try:
        parser = MultipartParser(
            parse_options_header(content_type)[1].get(b"boundary", b""),
            {
                "on_header_field": take_field,
                "on_header_value": lambda data, start, end: headers.extend(data[start:end]),
                "on_header_end": lambda: headers.extend(b"\n"),
                "on_part_data": lambda data, start, end: content.extend(data[start:end]),
                "on_part_end": end_part,
                "on_end": lambda: ended.append(True),
            },
        )
        parser.write(body)
    except (FormParserError, ValueError):
        ended.clear()
    if not ended:
        raise RefusalError(422, "broken_multipart")
