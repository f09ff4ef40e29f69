# The American units in which the escort laws are written.
clause: conversion of units
standing: text

steps:
  long_ton:
    label: One long ton
    unit: t
    detail: true
    sheet: inline
    formula: 1.0160469088
