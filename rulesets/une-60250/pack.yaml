format: 1
id: une-60250
title: UNE 60250
about:
  en: >-
    LPG storage in Spain under UNE 60250, with Real Decreto 919/2006 for cylinders and paperwork and UNE 60670 for pipes
    and appliances. The decree was read; the text of the two standards was not, so their limits come from other sources
    or are model-recalled. All the tanks of a file are one station, whose total volume gives the category. Principal and
    secondary anomalies belong to the receiving installation; the storage has no such scale, and takes no delivery until
    its review is favourable. Where `installed` is left out, today's requirements apply.
  es: >-
    Almacenamiento de GLP en España según UNE 60250, con el Real Decreto 919/2006 para botellas y documentación y UNE
    60670 para tuberías y aparatos. Se ha leído el decreto, pero no el texto de las dos normas: sus límites proceden de
    otras fuentes o de la memoria de un modelo. Todos los depósitos de un archivo forman una estación, cuyo volumen total
    da la categoría. Las anomalías principales y secundarias son de la instalación receptora; el almacenamiento no tiene
    esa escala, y no recibe suministro sin revisión favorable. Si se omite `installed`, rigen los requisitos actuales.
editions: [2008]

sources:
  une-60250: UNE 60250:{edition}
  une-60670: UNE 60670
  rd-919: RD 919/2006
  rebt: RD 842/2002 (REBT)
  notes: Carcedo, Cálculo de instalaciones
  calculator:
    en: a public LPG calculator that cites the 2008 edition
    es: una calculadora pública de GLP que cita la edición de 2008
  guide:
    en: a study guide for the Sedigas recertification, which follows UNE 60670:2023
    es: una guía de estudio para la recertificación de Sedigas, que sigue UNE 60670:2023
  course:
    en: an installers' course on UNE 60670-12
    es: un curso de instaladores sobre UNE 60670-12

severities:
  principal:
    title: {en: principal anomaly, es: anomalía principal}
    fix_within: 0 d         # or the gas is cut off and the part sealed: ITC-ICG 07, 4.1.1 and 4.2
  secondary:
    title: {en: secondary anomaly, es: anomalía secundaria}
    fix_within: 6 months    # from an installer's summary of UNE 60670:2014; the decree gives no period

check_first:
  - en: Whether a wall also halves the distance from the shell, Referencia 4 of a buried tank, or the A-1 and E-1 distances.
    es: Si un muro reduce también la distancia desde las paredes, la Referencia 4 de un depósito enterrado o las distancias de A-1 y E-1.
  - en: Referencias 1, 2, 3 and 5 of buried tanks, which rest on one source, and of A-1 and E-1, which borrow the next row.
    es: Las Referencias 1, 2, 3 y 5 de los depósitos enterrados, que tienen una sola fuente, y las de A-1 y E-1, tomadas de la fila siguiente.
  - en: The full lists for Referencias 4, 5 and 6. The pack counts every overhead line, whatever its voltage.
    es: Las listas completas de las Referencias 4, 5 y 6. Aquí cuenta toda línea aérea, sea cual sea su tensión.
  - en: The tightness test tables of UNE 60670-8 and the test pressures of UNE 60250, which are model-recalled.
    es: Las tablas de la prueba de estanqueidad de UNE 60670-8 y las presiones de prueba de UNE 60250, que proceden de la memoria de un modelo.
  - en: When the fence may be left out, and the conditions for patios, rooftops and remote fills.
    es: Cuándo se puede prescindir del cerramiento, y las condiciones de patios, azoteas y bocas de carga a distancia.
  - en: The mass of powder, and the volume from which a tank needs cooling water.
    es: La cantidad de polvo, y el volumen a partir del cual un depósito necesita agua de refrigeración.
  - en: The editions that ITC-ICG 11 lists today. It has changed since 2018, and there is a UNE 60670 of 2023.
    es: Las ediciones que recoge hoy la ITC-ICG 11. Ha cambiado desde 2018, y existe una UNE 60670 de 2023.
  - en: The six months allowed for a secondary anomaly, which the decree does not state.
    es: El plazo de seis meses para una anomalía secundaria, que no figura en el decreto.
