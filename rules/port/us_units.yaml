# The American units in which the escort laws are written.
clause: {en: conversion of units, ru: перевод единиц}
standing: text

steps:
  long_ton:
    label: {en: One long ton, ru: Одна длинная тонна}
    unit: t
    detail: true
    sheet: inline
    formula: 1.0160469088
