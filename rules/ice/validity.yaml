# Parameters against a method's range. Each user gives the table `validity`: parameter, label, low, high.
clause: {en: range of validity, ru: область применимости}
standing: project

steps:
  outside:
    of: [parameters]
    label: {en: Parameters outside the range of validity, ru: Параметры вне области применимости}
    formula: >
      [breach(validity[name], value) for name, value in items(parameters)
      if not validity[name].low <= value <= validity[name].high]
  breach:
    of: [limits, value]
    text:
      en: "{limits.label} = {value} (valid from {limits.low} to {limits.high})"
      ru: "{limits.label} = {value} (допустимо от {limits.low} до {limits.high})"
