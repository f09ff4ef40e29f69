not_installed: signing a report or checking its signature needs the library pyHanko, which is not installed
not_installed.fix: 'install shiprules with its extra `sign`: pip install ".[sign]" in the checkout'
wrong_password: the password does not open this key
wrong_password.fix: give the key's password when asked, or in SHIPRULES_KEY_PASSWORD
not_a_key: "this is not a PKCS #12 key file"
not_a_key.fix: give a .p12 or .pfx file
incomplete_key: the file does not hold both a private key and its certificate
incomplete_key.fix: export the certificate again, with its private key
expired: the key's certificate expired on {day}
expired.fix: sign with a current key
not_yet_valid: the key's certificate is not valid until {day}
not_yet_valid.fix: check this computer's clock, or sign with a current key
not_for_signing: this key cannot be used to sign documents
not_for_signing.fix: use a key whose certificate allows digital signatures
not_a_certificate: this file holds no certificate
not_a_certificate.fix: give the certificate of the signer or of its issuer, as PEM or DER
needs_pdf: only a PDF report can be signed
needs_pdf.fix: ask for the report as a PDF
ask_password: Password of {file}

unsigned: "Signature: none. The report is unsigned."
unknown_key: "Signature: intact, but by an unknown key. It claims to be {signer} (certificate SHA-256 {fingerprint})."
trusted: "Signature: intact, by a trusted key. Signed by {signer} on {day} (certificate SHA-256 {fingerprint})."
altered: "Signature: BROKEN. The file was altered after it was signed."
