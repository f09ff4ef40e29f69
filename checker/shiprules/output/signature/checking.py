"""Whether a PDF is signed, by whom, and whether it is still what was signed."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import datetime
from io import BytesIO
from typing import Any, Literal

from shiprules.output.signature.common import KeySource, content_of, refusal, require_pyhanko

# Looked for in the bytes, because a later addition to a PDF can hide its signature from every PDF reader.
_SIGNATURE_MARK = re.compile(rb"/ByteRange\s{0,20}\[\s{0,20}0\s|/Contents\s{0,20}<3082[0-9A-Fa-f]{200}")


@dataclass(frozen=True, slots=True)
class Signature:
    status: Literal["unsigned", "unknown_key", "trusted", "altered"]
    signer: str | None = None
    """The name in the certificate. Anyone can put any name there, so it counts only when the key is trusted."""
    fingerprint: str | None = None
    """The SHA-256 of the certificate."""
    signed_at: datetime | None = None
    """By the signer's own clock."""


def signature_of(pdf: bytes, trust: Iterable[KeySource] = ()) -> Signature:
    """`trust` holds the certificates of signers, or of the authorities that issued theirs. No others are trusted."""
    trusted = [certificate for source in trust for certificate in _certificates(source)]
    if not _SIGNATURE_MARK.search(pdf):
        return Signature("unsigned")
    require_pyhanko()
    from pyhanko.pdf_utils.reader import PdfFileReader

    try:
        embedded = PdfFileReader(BytesIO(pdf)).embedded_signatures
        # Of two signatures, the first cannot cover the whole file.
        return _checked(embedded[0], trusted) if len(embedded) == 1 else Signature("altered")
    except (MemoryError, ImportError):
        raise
    except Exception:  # A damaged PDF or signature makes pyHanko raise errors of every kind.
        return Signature("altered")


def _checked(embedded: Any, trusted: list[Any]) -> Signature:
    from pyhanko.sign.validation import validate_pdf_signature
    from pyhanko.sign.validation.settings import KeyUsageConstraints
    from pyhanko.sign.validation.status import SignatureCoverageLevel
    from pyhanko_certvalidator import ValidationContext

    # The certificate is judged on the day of signing, so that a report stays trusted after the key has expired.
    signed_at = embedded.self_reported_timestamp
    context = ValidationContext(trust_roots=trusted, allow_fetching=False, moment=signed_at)
    any_usage = KeyUsageConstraints(key_usage=set())
    found = validate_pdf_signature(embedded, context, key_usage_settings=any_usage, skip_diff=True)
    if not (found.intact and found.valid and found.coverage == SignatureCoverageLevel.ENTIRE_FILE):
        return Signature("altered")
    certificate = found.signing_cert
    status: Literal["trusted", "unknown_key"] = "trusted" if trusted and found.trusted else "unknown_key"
    return Signature(status, certificate.subject.human_friendly, certificate.sha256.hex(), signed_at)


def _certificates(source: KeySource) -> list[Any]:
    require_pyhanko()
    from pyhanko.keys import load_certs_from_pemder_data

    content = content_of(source)
    try:
        found = [each for each in load_certs_from_pemder_data(content) if each.native]
    except (ValueError, TypeError, KeyError):
        found = []
    if not found:
        raise refusal(source, "not_a_certificate")
    return found
