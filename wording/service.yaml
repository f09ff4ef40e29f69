# Why the service did not start.
extra_missing: >-
  the service needs {names}; install shiprules with its extra `serve`: pip install ".[serve]" in the checkout
unknown_host: "{host!r} is not an address or a known name; give one of this machine's, such as 127.0.0.1"
unprotected: "{address} can be reached from other machines; set a token in {variable}, or pass --allow-anonymous"
unusable_token: an HTTP header cannot carry this token; use Latin letters, digits and punctuation
other_host: the service does not answer to this host name; open it as localhost, or start it with --allowed-host NAME
port_taken: port {port} on {host} is taken by another program; stop it, or choose another port with --port
cannot_listen: "cannot listen on {host}, port {port}: {cause}; choose another --host or --port"

# Why a request got no result.
unauthorised: "the token is absent or wrong; send the header `Authorization: Bearer TOKEN`"
no_route: there is no such route, or it takes another method; see /openapi.json
no_schema: there is no such schema; choose from {names}
no_finding: this finding is not in the current result; run the check again
not_editable: the form cannot open this file without losing data; check it with `shiprules check`
unknown_parameter: there is no such query parameter; see /openapi.json
unknown_language: unknown language; choose from en, ru
no_rules_in_request: a request cannot add rules; start the service with --rules DIR
multipart: found a multipart form; send the vessel file itself as the body, as `curl --data-binary @FILE` does
too_large: the file is over the limit of {limit} bytes; check that it is a vessel file
unfinished: the upload was interrupted or took too long; send it again
busy: the service is busy and its queue is full; try again in a few seconds
too_slow: the work was stopped after {seconds:g} s; check fewer rules at once, or raise the service's --time-limit
worker_died: the process that had this request ended unexpectedly; try again
rules_changed: the rule files have changed since the service started; restart it
no_pdfs: "this service cannot write PDFs: {cause}"
fault: a fault in shiprules, not in your file; the service's log has the details
unknown_part: >-
  the part {name} is unknown or is sent twice; send each of these at most once: {names}; or send the vessel file itself
  as the body, as `curl --data-binary @FILE` does
too_many_files: send at most {most} files at once
no_review_attached: this report was issued without a review file
unknown_change: the change to the review cannot be read
part_missing: the multipart body has no part named {name}
broken_multipart: the body is not a complete multipart/form-data body with the boundary that Content-Type names
not_form_entries: these values cannot be read; paste fewer rows at a time, or reload the page
