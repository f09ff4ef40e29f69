"""Splits a multipart body into its parts, in memory: the service stores nothing."""

from collections.abc import Collection

from python_multipart import MultipartParser
from python_multipart.exceptions import FormParserError
from python_multipart.multipart import parse_options_header

from shiprules.service.refusals import RefusalError


def parts_of(body: bytes, content_type: str, names: Collection[str]) -> dict[str, bytes]:
    """Each part must have one of `names`, and no name may come twice."""
    parts: dict[str, bytes] = {}
    headers, content, ended = bytearray(), bytearray(), []

    def end_part() -> None:
        lines = (line.partition(b":") for line in bytes(headers).split(b"\n"))
        disposition = next((value for key, _, value in lines if key.lower() == b"content-disposition"), b"")
        name = parse_options_header(disposition)[1].get(b"name", b"").decode(errors="replace")
        if name not in names or name in parts:
            raise RefusalError(422, "unknown_part", {"name": repr(name[:80]), "names": ", ".join(names)})
        parts[name] = bytes(content)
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
    return parts
