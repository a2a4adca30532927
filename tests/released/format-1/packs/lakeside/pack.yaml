format: 1
id: lakeside
title: {en: Lakeside bylaw, es: Ordenanza de Lakeside}
editions: [2024]
sources:
  bylaw: {en: "Lakeside bylaw {edition}", es: "Ordenanza de Lakeside {edition}"}
severities:
  minor: {title: {en: minor, es: leve}, fix_within: 6 months}
not_covered:
  - what: {en: odorization, es: odorización}
    why: {en: The supplier certifies it., es: La certifica el suministrador.}
