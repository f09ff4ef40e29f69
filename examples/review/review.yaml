# An illustrative review file. `shiprules decide` and `shiprules comment` add to it, and keep this remark.
format: 1
document:
  number: PA-2417-03
  revision: A
  organisation: Example plan approval office
  reviewer: Plan approval surveyor
  submitter: Example design office
  examined:
    - 2417-101-001 Technical specification
    - 2417-110-004 Shell expansion
