# Parameters against a method's range. Each user gives the table `validity`: parameter, label, low, high.
expects:
  validity: the table of the method's range of validity

steps:
  outside:
    of: [parameters]
    hidden: true
    formula: >
      [breach(validity[name], value) for name, value in items(parameters)
      if not validity[name].low <= value <= validity[name].high]
  breach:
    of: [limits, value]
    text: "{limits.label} = {value} (valid from {limits.low} to {limits.high})"
