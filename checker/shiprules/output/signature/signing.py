"""Signing a report with the key in a PKCS #12 file."""

from datetime import UTC, datetime
from io import BytesIO
from typing import Any

from shiprules.output.signature.common import KeySource, content_of, refusal, require_pyhanko


class SigningKey:
    """A key that is known to be usable today, so that a bad one is refused before any work is done."""

    def __init__(self, source: KeySource, password: str | None = None) -> None:
        require_pyhanko()
        from cryptography.exceptions import UnsupportedAlgorithm
        from cryptography.hazmat.primitives.serialization.pkcs12 import load_key_and_certificates
        from pyhanko.sign.signers import SimpleSigner

        content, secret = content_of(source), password.encode(errors="surrogateescape") if password else None
        try:
            key, certificate, _ = load_key_and_certificates(content, secret)
        except (ValueError, UnsupportedAlgorithm):
            raise refusal(source, "wrong_password" if _is_pkcs12(content) else "not_a_key") from None
        if key is None or certificate is None:
            raise refusal(source, "incomplete_key")
        now = datetime.now(UTC)
        if now > certificate.not_valid_after_utc:
            raise refusal(source, "expired", day=certificate.not_valid_after_utc.date())
        if now < certificate.not_valid_before_utc:
            raise refusal(source, "not_yet_valid", day=certificate.not_valid_before_utc.date())
        self._source = source
        self._signer: Any = SimpleSigner.load_pkcs12_data(content, other_certs=[], passphrase=secret)
        usage = self._signer.signing_cert.key_usage_value
        if usage is not None and usage.native.isdisjoint({"digital_signature", "non_repudiation"}):
            raise refusal(source, "not_for_signing")

    def signed(self, pdf: bytes) -> bytes:
        """The PDF with a PAdES signature that covers every byte of it."""
        from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
        from pyhanko.sign.fields import SigSeedSubFilter
        from pyhanko.sign.general import SigningError
        from pyhanko.sign.signers import PdfSignatureMetadata, sign_pdf

        details = PdfSignatureMetadata(field_name="Reviewer", subfilter=SigSeedSubFilter.PADES)
        output = BytesIO()
        try:
            sign_pdf(IncrementalPdfFileWriter(BytesIO(pdf)), details, self._signer, output=output)
        except SigningError as error:
            raise refusal(self._source, "not_for_signing") from error
        return output.getvalue()


def _is_pkcs12(content: bytes) -> bool:
    from asn1crypto.pkcs12 import Pfx

    try:
        return bool(Pfx.load(content, strict=True)["version"].native == "v3")
    except (ValueError, TypeError):
        return False
