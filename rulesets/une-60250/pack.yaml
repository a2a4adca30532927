format: 1
id: une-60250
title: UNE 60250
editions: [2008]
sources:
  une-60250: UNE 60250:{edition}
  notes: {en: lecture notes that reproduce its tables, es: apuntes que reproducen sus tablas}
