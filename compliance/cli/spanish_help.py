"""What `--help --lang es` prints. The English is beside each command, where click reads it."""

import re
from collections.abc import Sequence

import click

COMMANDS = {
    "": "Audita instalaciones de GLP según NTE INEN 2260, NFPA 58 y UNE 60250.\n\n"
    "Códigos de salida: 0 cumple, 1 no cumple, 2 error en los datos o en la orden, 3 incompleta.",
    "audit": "Audita una instalación según sus normas.\n\n"
    "Un archivo da un informe. Varios, o una carpeta, dan un resumen con una fila por archivo y norma.",
    "checklist": "Lista lo que falta medir o preguntar.\n\n"
    "Cada pregunta figura una vez, con su límite y el YAML que hay que completar. Para imprimir: -o lista.html.",
    "compare": "Dimensiona una red de varias maneras y las compara.\n\n"
    "Prueba, de uno en uno, cada método, presión de primera etapa, altitud y lugar del segundo regulador.",
    "diff": "Compara dos inspecciones: lo corregido, lo nuevo y lo pendiente.\n\n"
    "ANTES y DESPUÉS son archivos de instalación o resultados en JSON.",
    "import": "Empieza un archivo a partir de un plano DXF, GeoJSON, KML o KMZ.",
    "init": "Crea un archivo de instalación para completar.",
    "materials": "Lista los materiales, con su coste y mano de obra.\n\n"
    "Para empezar una lista de precios, use -o precios.csv y complete las columnas de precio y horas.",
    "rules": "Muestra las reglas de una norma, o las prueba.",
    "rules list": "Lista las reglas, con la fuente de cada límite.",
    "rules show": "Explica una regla, con sus tablas, su cita y su fuente.\n\n"
    "Si no se indica la norma, se muestra la de cada una que la tenga.",
    "rules test": "Revisa un paquete de reglas y ejecuta sus ejemplos.\n\n"
    "Sin argumento, todos. Códigos de salida: 0 todo bien, 1 falla algo, 2 no se puede cargar.",
    "schema": "Da un JSON Schema, para que un editor revise los archivos.",
    "serve": "Abre un archivo en el navegador, para editarlo y auditarlo.\n\n"
    "La página muestra el plano, las preguntas y el resultado, y solo funciona en este equipo. Si el ARCHIVO no "
    "existe, se crea al guardar.",
    "size": "Escribe una copia con las menores tuberías y depósitos que sirven.\n\n"
    "Los límites son los de design-practice. La copia conserva los comentarios y el orden del archivo.",
}
# With a command's name where the option means something else there.
OPTIONS = {
    "--catalogue": "Elige depósitos de este archivo, o de carcedo, millenium o panama. Repetible.",
    "--altitude": 'Una altitud que probar, como "2335 m". Repetible.',
    "--crs": "El sistema de coordenadas del plano, como EPSG:32717.",
    "--force": "Sustituye el archivo de salida si ya existe.",
    "--format": "Si se omite, decide la extensión del archivo de salida.",
    "--kind": "aéreo (por defecto), enterrado, azotea o botellas.",
    "--lang": "Inglés o español.",
    "--layer": "Qué contiene una capa, como MUROS=edificio o COTAS*=omitir. Repetible.",
    "--mutate": "Cambia además cada número, y lista los que ningún ejemplo protege.",
    "--no-browser": "Solo muestra la dirección.",
    "--norm": "Audita según esta norma, no la del archivo. Repetible.",
    "init --norm": "La norma según la que se auditará.",
    "--only": "Audita solo este tema. Repetible.",
    "--output": "Escribe en este archivo, no en la terminal.",
    "size --output": "Dónde se escribe la copia.",
    "--port": "Si se omite, cualquier puerto libre.",
    "--pressure": 'Una presión de primera etapa que probar, como "1 bar". Repetible.',
    "--prices": "Su lista de precios.",
    "--rank": "Toma los mejores depósitos por superficie, autonomía o coste, aunque basten los del archivo.",
    "--report-format": "El de esos informes. Por defecto, html.",
    "--reports": "Además del resumen, escribe aquí un informe por archivo.",
    "--rulesets": "Una carpeta con paquetes de reglas propios.",
    "--skip": "Omite este tema. Repetible.",
    "import --units": "Cuánto mide una unidad del plano: m, cm, mm, ft o in.",
    "init --units": "metric (por defecto) o us.",
    "audit --verbose": "Lista también lo que cumple y los valores calculados.",
    "diff --verbose": "Lista también todo lo que está sin determinar.",
    "size --verbose": "Lista todas las opciones de depósito.",
    "--version": "Muestra la versión.",
    "--workers": "Procesos para muchos archivos. Por defecto, uno por núcleo.",
}
_PLACEHOLDERS = {
    "FILE": "ARCHIVO",
    "FOLDER": "CARPETA",
    "DIR": "CARPETA",
    "PATH": "ARCHIVO",
    "PLAN": "PLANO",
    "OR": "O",
    "PACK": "NORMA",
    "EDITION": "EDICIÓN",
    "TOPIC": "TEMA",
    "OLD": "ANTES",
    "NEW": "DESPUÉS",
    "TEXT": "VALOR",
    "KIND": "CLASE",
    "NAME": "NOMBRE",
    "UNIT": "UNIDAD",
    "CODE": "CÓDIGO",
    "OPTIONS": "OPCIONES",
    "COMMAND": "ORDEN",
    "ARGS": "ARGUMENTOS",
}


def spanish_help(command: click.Command, names: Sequence[str], page: click.HelpFormatter) -> str:
    name, ctx = " ".join(names), click.Context(command)
    page.write_usage(f"compliance {name}".strip(), in_spanish(" ".join(command.collect_usage_pieces(ctx))), "Uso: ")
    page.write_paragraph()
    with page.indentation():
        page.write_text(COMMANDS[name])
    options = []
    for parameter in command.params:
        if isinstance(parameter, click.Option) and (english := parameter.get_help_record(ctx)):
            flag = max(parameter.opts, key=len)
            options.append((in_spanish(english[0]), OPTIONS.get(f"{name} {flag}") or OPTIONS[flag]))
    below = sorted(command.commands) if isinstance(command, click.Group) else []
    commands = [(each, COMMANDS[f"{name} {each}".strip()].partition("\n")[0]) for each in below]
    for heading, rows in (("Opciones", options), ("Órdenes", commands)):
        if rows:
            with page.section(heading):
                page.write_dl(rows)
    return page.getvalue()


def in_spanish(usage: str) -> str:
    """`FILE_OR_FOLDER` is `ARCHIVO_O_CARPETA`."""
    return re.sub("[A-Z]+", lambda word: _PLACEHOLDERS.get(word[0], word[0]), usage)
