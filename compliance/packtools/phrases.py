"""The words for each form of the rule language."""

import ast

from compliance.language import Text

IS, IS_NEITHER = Text("is", "es"), Text("is neither", "no es ni")
COMPARISONS = {
    ast.Eq: IS,
    ast.NotEq: Text("is not", "no es"),
    ast.In: Text("is among", "figura en"),
    ast.NotIn: Text("is not among", "no figura en"),
    ast.GtE: Text("≥", "≥"),
    ast.LtE: Text("≤", "≤"),
    ast.Gt: Text(">", ">"),
    ast.Lt: Text("<", "<"),
}
NOR = Text(" nor ", " ni ")
ARITHMETIC = {ast.Add: ("+", 1), ast.Sub: ("−", 1), ast.Mult: ("×", 2), ast.Div: ("/", 2), ast.Pow: ("^", 3)}

BUILTINS = {
    "count": Text("number of {0}", "número de {0}"),
    "sum": Text("sum of {0}", "suma de {0}"),
    "any": Text("one at least of {0}", "al menos uno de {0}"),
    "all": Text("all of {0}", "todos los de {0}"),
    "min": Text("the least of {0}", "el menor de {0}"),
    "max": Text("the greatest of {0}", "el mayor de {0}"),
    "round_up": Text("{0}, rounded up", "{0}, redondeado al alza"),
    "percent": Text("{0}, as a percentage", "{0}, en porcentaje"),
    "between": Text("from {0} to {1}, as sources differ", "de {0} a {1}, pues las fuentes difieren"),
    "judgement": Text("the inspector so judges", "el inspector así lo juzga"),
    "stated": Text("the file states {0}", "el archivo indica {0}"),
    "unconfirmed": Text("{0} [unconfirmed]", "{0} [sin confirmar]"),
}
NOT_STATED = Text("the file does not state {0}", "el archivo no indica {0}")
WHETHER = Text("whether {0}", "si {0}")
CLAIMED = Text("it is stated that {0}", "consta que {0}")
QUANTIFIERS = {
    "any": Text("for some {each}", "existe {each} tal que"),
    "all": Text("for every {each}", "para cada {each}"),
}
EXISTS = Text("there is some {each}", "existe {each}")
OVER = Text("{item} over each {each}", "{item} de cada {each}")
EACH = Text("{name} among {items}", "{name} entre {items}")
SUCH_THAT = Text("{each} where {test}", "{each} con {test}")
NOT = Text("not {0}", "no se da {0}")
IF = Text("if {test}", "si {test}")
OTHERWISE = Text("otherwise", "en otro caso")
ALL_OF = Text("all of these", "todo lo siguiente")
ANY_OF = Text("any of these", "algo de lo siguiente")
QUOTED = Text("“{word}”", "«{word}»")
CELL = Text("“{column}” for {key} in “{table}”", "«{column}» para {key} en «{table}»")
NAMES = {"true": Text("yes", "sí"), "false": Text("no", "no"), "edition": Text("the edition", "la edición")}

# A pack names its variables in one language. Spanish falls back on what kind of thing each one is.
SPANISH_THINGS = {
    "appliance": "aparato",
    "clearance": "separación",
    "cylinders": "grupo de botellas",
    "dwelling": "vivienda",
    "extinguisher": "extintor",
    "feature": "elemento",
    "liquid_line": "línea de líquido",
    "meter": "contador",
    "opening": "abertura",
    "orifice": "orificio",
    "pipe": "tramo",
    "place": "lugar",
    "pressure_test": "prueba",
    "regulator": "regulador",
    "remote_fill": "boca de carga",
    "room": "local",
    "tank": "depósito",
    "truth": "condición",
    "word": "clase",
}
