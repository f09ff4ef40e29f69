agrees: "{vessel}, as of {as_of}: the recomputed findings agree with the report's. Verdict: {verdict}."
differs: "{vessel}, as of {as_of}: the recomputed findings DIFFER from the report's. Verdict now: {verdict}."
outcome: "Outcome, recomputed with the attached review file: {outcome}."
difference: "{place}: reported {reported}, recomputed {recomputed}"
added: "{rule} was added after the report was made, and finds: {message}"
added_values: "{rule} has gained these values since the report was made: {names}."
rules_same: "The rule set is the same as when the report was made: {now}."
rules_changed: "The rule set has changed since the report was made: then {then}, now {now}."
scope: This checks the attached data (vessel {vessel}), not the printed pages.

# Files that cannot be verified.
no_file: the file does not exist or cannot be read
no_file.fix: check its name and permissions
not_a_pdf: it is not a PDF, or is damaged or encrypted
not_a_pdf.fix: use the original PDF that shiprules wrote
not_attached: the PDF has no attachment {name}
not_attached.fix: give a report that `shiprules check --pdf` wrote; printing or scanning drops the attachments
attached_twice: the PDF has several attachments named {name}
attached_twice.fix: give one report, not several merged
damaged: the attachment {name} is damaged
damaged.fix: ask the sender for the original PDF
needs_packs: the report was made with the rule packs {names}
needs_packs.fix: name the folder of each with `--rules DIR`
