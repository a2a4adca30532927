format: 1
id: harbour
title: {en: Harbour order 7 and the Lakeside bylaw, es: Orden portuaria 7 y ordenanza de Lakeside}
extends: lakeside
sources:
  order: {en: Harbour order 7, es: Orden portuaria 7}
changes:
  - rule: road-distance
    at_least: 6 m
    cite: {source: order, clause: Art. 1, evidence: primary}
    reason: {en: Lorries use the quay roads., es: Por los muelles circulan camiones.}
  - rule: anchored
    cite: {source: bylaw, clause: Art. 4.2, evidence: primary}
    reason: {en: Checked against the printed bylaw., es: Comprobado con la ordenanza impresa.}
