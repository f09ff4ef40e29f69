"""The logo on a report. It comes from an upload or from beside the review file, and from nowhere else."""

from base64 import b64encode
from dataclasses import replace
from io import BytesIO
from pathlib import Path

from shiprules.common.errors import InputError
from shiprules.common.system.files import read_at_most
from shiprules.engine.review.reading import Review, problem
from shiprules.vessel.read.limits import MB
from shiprules.vessel.read.phrases import shown

MAX_LOGO_BYTES = 2 * MB
MAX_LOGO_PIXELS = 16_000_000
_PRINTED_PIXELS = (900, 300)


def logo_address(review: Review) -> str | None:
    """The logo as a `data:` address. A review that came from no folder has a logo only if one was handed in."""
    name = review.file.document.logo
    if review.logo:
        return _as_address(review.logo, review)
    return _as_address(_beside(review.folder, name, review), review) if name and review.folder else None


def _beside(folder: Path, name: str, review: Review) -> bytes:
    try:
        path = (folder / name).resolve()
        if path.parent == folder.resolve() and path.is_file():
            return read_at_most(path, MAX_LOGO_BYTES)
    except (OSError, RuntimeError) as error:  # The second is for a link that leads to itself.
        raise _refusal(review, "logo_absent", found=shown(name)) from error
    raise _refusal(review, "logo_absent", found=shown(name))


def _as_address(content: bytes, review: Review) -> str:
    """The picture is drawn anew, so that the report carries only its pixels, and no more of them than it prints."""
    from PIL import Image, ImageOps

    limits = {"megabytes": MAX_LOGO_BYTES // MB, "megapixels": MAX_LOGO_PIXELS // 10**6}
    drawn = BytesIO()
    try:
        with Image.open(BytesIO(content), formats=["PNG", "JPEG"]) as image:
            if len(content) > MAX_LOGO_BYTES or image.width * image.height > MAX_LOGO_PIXELS:
                raise _refusal(review, "logo_unusable", **limits)
            picture = ImageOps.exif_transpose(image).convert("RGBA")
    except (OSError, SyntaxError, ValueError, Image.DecompressionBombError) as error:
        raise _refusal(review, "logo_unusable", **limits) from error
    picture.thumbnail(_PRINTED_PIXELS)
    Image.alpha_composite(Image.new("RGBA", picture.size, "white"), picture).convert("RGB").save(drawn, "PNG")
    return "data:image/png;base64," + b64encode(drawn.getvalue()).decode()


def _refusal(review: Review, key: str, **facts: object) -> InputError:
    return InputError([replace(problem("document.logo", key, **facts), file=review.name)])
