"""The parser's complaints, in words for someone who has never written YAML."""

import re

import yaml

from compliance.documents import limits
from compliance.language import Text
from compliance.problems import Position, Problem

SYNTAX = Text("This is not valid YAML. {fix}", "Esto no es YAML válido. {fix}")
UNPRINTABLE = Text(
    "There is a control character here. Delete it, or save the file as UTF-8 text.",
    "Aquí hay un carácter de control. Bórrelo, o guarde el archivo como texto UTF-8.",
)
TOO_DEEP = Text(
    "Values are nested more than {limit} deep. Check for unclosed brackets.",
    "Hay más de {limit} niveles de anidamiento. Busque corchetes sin cerrar.",
)
USE_SPACES = Text("Indent with spaces, not tabs.", "Use espacios para la sangría, no tabuladores.")
USE_A_HYPHEN = Text(
    "Start each item of a list with a hyphen and a space, not a long dash or a bullet.",
    "Empiece cada elemento de una lista con un guion corto y un espacio, no con una raya ni una viñeta.",
)
QUOTE_THE_COLON = Text(
    "This line has a second colon. Put in single quotes a text with a colon, and each field on a line of its own.",
    "Esta línea tiene dos puntos por segunda vez. Un texto con dos puntos va entre comillas simples, y cada campo en "
    "su línea.",
)
CHECK_LAYOUT = Text(
    "Check that this line is indented like its neighbours, and put in quotes any text that starts with a sign.",
    "Revise que la línea tenga la sangría de sus vecinas, y ponga entre comillas todo texto que empiece con un signo.",
)
# By a pattern of the parser's own words.
_FIXES = {
    "escape|hexdecimal|hexadecimal": Text(
        "Between double quotes a backslash is special. Use single quotes, or / in a path.",
        "Entre comillas dobles la barra invertida es especial. Use comillas simples, o / en una ruta.",
    ),
    "quoted scalar": Text("The quote that opens here is not closed.", "La comilla que se abre aquí no se cierra."),
    "flow": Text(
        "Close the bracket that opens here, and part its items with commas.",
        "Cierre el corchete o la llave que se abre aquí, y separe sus elementos con comas.",
    ),
    "simple key": Text(
        "Write it as `key: value`, with a space after the colon.",
        "Escríbalo como `clave: valor`, con un espacio después de los dos puntos.",
    ),
    "mapping values": Text(
        "Check this line's indentation, and the colon and space on the line above.",
        "Revise la sangría de esta línea, y los dos puntos y el espacio de la anterior.",
    ),
}


def syntax_problem(error: Exception, text: str, name: str) -> Problem:
    if not isinstance(error, yaml.MarkedYAMLError):
        stray = yaml.reader.Reader.NON_PRINTABLE.search(text)
        return Problem(UNPRINTABLE, Position(name, text.count("\n", 0, stray.start() if stray else 0) + 1))
    mark = error.problem_mark
    if error.context_mark and re.search("flow|quoted|simple key", error.context or ""):
        mark = error.context_mark  # where the unclosed thing began
    line, column = (mark.line + 1, mark.column + 1) if mark else (1, 1)
    if "nesting" in (error.problem or ""):  # libyaml looks ahead, and may reach a limit of its own first
        return Problem(TOO_DEEP(limit=limits.NESTING), Position(name, line, column))
    nearby = text.split("\n", line)[max(line - 2, 0) : line]
    if any(re.match(" *\t", row) for row in nearby):
        fix = USE_SPACES
    elif any(re.match(r" *[–—•]", row) for row in nearby):
        fix = USE_A_HYPHEN
    elif "mapping values" in (error.problem or "") and nearby and re.match(r"[ -]*\w+: .*:(\s|$)", nearby[-1]):
        fix = QUOTE_THE_COLON
    else:
        said = f"{error.context} {error.problem}"
        fix = next((fix for pattern, fix in _FIXES.items() if re.search(pattern, said)), CHECK_LAYOUT)
    return Problem(SYNTAX(fix=fix), Position(name, line, column))
