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

define:
  station_volume:
    title: {en: total volume of the station, es: volumen total de la estación}
    value: sum(tank.volume for tank in tanks)
  has_tanks: any(true for tank in tanks)
  in_the_open:
    of: {tank: tank}
    value: tank.placement in ("aboveground", "rooftop")
  buried:
    of: {tank: tank}
    value: tank.placement == "underground"
  # No table has a row for a mounded tank, so whatever is looked up for one is undetermined.
  category:
    of: {tank: tank}
    value: >-
      aboveground_categories[station_volume].category if in_the_open(tank)
      else buried_categories[station_volume].category if buried(tank)
      else "mounded"

computed:
  - name: category
    title: {en: category, es: categoría}
    each: {tank: tanks}
    when: tank.placement != "mounded"
    value: category(tank)

rules:
  - id: station-category
    topic: siting
    title:
      en: The station falls in one category, its tanks all aboveground or all buried
      es: La estación tiene una categoría, con todos sus depósitos de superficie o todos enterrados
    cite: {source: une-60250, clause: "4", evidence: secondary, seen_in: notes}
    each: {tank: tanks}
    require: >-
      distances[category(tank)].ref4_orifices > 0 m
      and (all(in_the_open(other) for other in tanks) or all(buried(other) for other in tanks) or judgement())

not_covered:
  - what: {en: mounded tanks and mixed stations, es: depósitos en talud y estaciones mixtas}
    why:
      en: No source classifies them. In a mixed station each tank is held to its own table at the total volume, and the inspector decides.
      es: Ninguna fuente los clasifica. En una estación mixta cada depósito sigue su tabla con el volumen total, y decide el inspector.
  - what: {en: storage under earlier rules, es: almacenamientos con reglamentos anteriores}
    why:
      en: ITC-ICG 03, 6.2.1 judges it by the rules of its day. This pack holds only the 2008 edition.
      es: La ITC-ICG 03, 6.2.1 los juzga con las reglas de su fecha. Aquí solo está la edición de 2008.
