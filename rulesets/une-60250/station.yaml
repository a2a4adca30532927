# Clause 4: the category, which every other table of the standard is entered by.
tables:
  aboveground_categories:
    title: {en: Categories of aboveground tanks, es: Categorías de depósitos de superficie}
    columns: [V, category, evidence]
    rows:
      - [V <= 1 m3,              A-1,    unconfirmed]
      - [1 m3 < V <= 5 m3,       A-5,    secondary]
      - [5 m3 < V <= 13 m3,      A-13,   secondary]
      - [13 m3 < V <= 35 m3,     A-35,   secondary]
      - [35 m3 < V <= 60 m3,     A-60,   secondary]
      - [60 m3 < V <= 120 m3,    A-120,  secondary]
      - [120 m3 < V <= 500 m3,   A-500,  secondary]
      - [500 m3 < V <= 2000 m3,  A-2000, secondary]
    labels:
      category: {en: category, es: categoría}
  buried_categories:
    title: {en: Categories of buried tanks, es: Categorías de depósitos enterrados}
    columns: [V, category, evidence]
    rows:
      - [V <= 1 m3,              E-1,    unconfirmed]
      - [1 m3 < V <= 5 m3,       E-5,    secondary]
      - [5 m3 < V <= 13 m3,      E-13,   secondary]
      - [13 m3 < V <= 60 m3,     E-60,   secondary]
      - [60 m3 < V <= 120 m3,    E-120,  secondary]
      - [120 m3 < V <= 500 m3,   E-500,  secondary]
    labels:
      category: {en: category, es: categoría}

define:
  station_volume:
    title: {en: total volume of the station, es: volumen total de la estación}
    value: sum(tank.volume for tank in tanks)
  has_tanks:
    title: {en: there are tanks, es: hay depósitos}
    value: any(true for tank in tanks)
  # No table has a row for a mounded tank, so whatever is looked up for one is undetermined.
  category:
    title: {en: category, es: categoría}
    of: {tank: tank}
    value: >-
      aboveground_categories[station_volume].category if tank.placement in ("aboveground", "rooftop")
      else buried_categories[station_volume].category if tank.placement == "underground"
      else "mounded"

computed:
  - name: category
    title: {en: category, es: categoría}
    each: {tank: tanks}
    when: tank.placement != "mounded"
    value: category(tank)

rules:
  # Says so even where there is nothing to measure to. A volume beyond the last band is caught here too.
  - id: outside-the-tables
    topic: distance
    title: {en: Distances of a tank that has no category, es: Distancias de un depósito sin categoría}
    cite: &categories {source: une-60250, clause: "4", evidence: secondary, seen_in: notes}
    each: {tank: tanks}
    when: category(tank) == "mounded"
    require: judgement()

  - id: mixed-station
    topic: distance
    title:
      en: The station's tanks are all aboveground or all buried
      es: Los depósitos de la estación son todos de superficie o todos enterrados
    cite: *categories
    when: count(tanks) > 1
    require: >-
      all(tank.placement in ("aboveground", "rooftop") for tank in tanks)
      or all(tank.placement == "underground" for tank in tanks) or judgement()

  # The decree came into force six months after its publication on 2006-09-04.
  - id: older-storage
    topic: distance
    title:
      en: Storage older than RD 919/2006 is judged by the rules of its day
      es: El almacenamiento anterior al RD 919/2006 se juzga con la reglamentación de su fecha
    cite: {source: rd-919, clause: "ITC-ICG 03, 6.2.1", evidence: primary}
    when: stated(installed) and installed < 2007-03-04 and has_tanks
    require: judgement()

not_covered:
  - what: {en: mounded tanks and mixed stations, es: depósitos en talud y estaciones mixtas}
    why:
      en: No source classifies them. In a mixed station each tank is held to its own table at the total volume, and the inspector decides.
      es: Ninguna fuente los clasifica. En una estación mixta cada depósito sigue su tabla con el volumen total, y decide el inspector.
  - what: {en: storage under earlier rules, es: almacenamientos con reglamentos anteriores}
    why:
      en: ITC-ICG 03, 6.2.1 judges it by the rules of its day. This pack holds it to the 2008 edition, and the inspector decides.
      es: La ITC-ICG 03, 6.2.1 los juzga con la reglamentación de su fecha. Aquí se les aplica la edición de 2008, y decide el inspector.
