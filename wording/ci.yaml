# The descriptions of rules in SARIF.
rule.help: "To see the inputs and each step of the calculation, run: shiprules explain FILE {rule}"
not_checked: "Not checked: {items}."
declared.help: >-
  A figure under `declared` is compared with the recomputed one. If they differ, check the figure and its inputs.

input.title: Unusable vessel file
input.description: The vessel file could not be read, so the ship was not checked.
input.help: Correct the file at the place that the message names, and run the check again.

verdict.title: Nothing was judged
verdict.description: No requirement was judged for this ship, so its verdict is incomplete.
verdict.help: "Add the sections that the rules read. To list their fields, run: shiprules init GROUP"
comment.title: Open comment
comment.description: The review file holds an open comment.
comment.help: The outcome cannot be pass until the reviewer closes the comment.
