# The sentences that the engine itself puts into findings.
"yes": "yes"
"no": "no"
assumed: assumed
pass: The requirement is met.
fail: The requirement is not met.
info: For information; there is no requirement.
review: A person must decide.
missing: "Missing: {paths}."
missing_more: "Missing: {paths} and {more} more."
not_compared: "{label}: not compared."
no_subject: Nothing in the file falls under this rule.
not_yet_in_force: The rule was not in force on {day}; its first edition applies from {first}.

declared_title: Declared figure
declared_agrees: Declared {declared}; recomputed {recomputed}, which agrees.
declared_differs: Declared {declared}, but recomputed {recomputed}.
declared_absent: Declared {declared}, but the check gave no such value to set beside it.

# Errors inside a rule.
step_failed: "The step {step} could not be worked: {cause}."
division_by_zero: division by zero
overflow: a number is too large
outside_domain: a root, logarithm or angle of a number that has none
unusable_value: a value does not fit its formula ({detail})
not_comparable: "{left} cannot be compared with {right}"
not_a_condition: "{value} is neither true nor false"
not_a_list: a list was expected
not_a_path: a path of the input was expected
not_whole: "{value} is not a whole number"
not_a_curve: the points of a curve must be paired and rising
not_a_series: a series needs lists of numbers of one length
outside_curve: "{value} is outside the curve, which runs from {low} to {high}"
no_row: the table {table} has no row for {keys}
no_case: none of its cases applies
no_requirement: none of the rule's criteria applies
pass_unmet: a row gives a pass although the requirement is not met
not_available: "{name} has no value here"
too_large: a list or a text is too long
too_long: the calculation is too long
budget_spent: >-
  The rule packs have done all the work that one check allows, so the rest of this rule was not checked. Check it alone
  with --only, or simplify its formulas.
schema_not_a_date: "{path} is {value}, which is not a date. Write it like 2026-06-01."
schema_doubt: "{path} does not meet the schema of {pack}: {detail}."
schema_too_slow: >-
  The data under custom was not validated, because the schema of {pack} takes too long on it. Simplify the schema's
  patterns and references.
rules_in_circle: rules ask for each other's findings
