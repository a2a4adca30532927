"""Dates. As a quantity, a date is its ordinal day."""

import re
from datetime import date, timedelta

from compliance.language import Text, fold
from compliance.problems import Misread, excerpt

NOT_A_DATE = Text(
    "“{typed}” is not a date. Write year-month-day, such as 2026-03-21.",
    "«{typed}» no es una fecha. Escriba año-mes-día, como 2026-03-21.",
)
AMBIGUOUS = Text(
    "“{typed}” is ambiguous: day and month could be either way round. Write {earlier} or {later}.",
    "«{typed}» es ambigua: el día y el mes podrían ir en cualquier orden. Escriba {earlier} o {later}.",
)

_MONTH_NAMES = (
    *("january enero", "february febrero", "march marzo", "april abril", "may mayo", "june junio", "july julio"),
    *("august agosto", "september septiembre setiembre", "october octubre", "november noviembre", "december diciembre"),
)
_FILLERS = {
    *("de", "del", "of", "st", "nd", "rd", "th", "o", "ro", "ero"),
    *("monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"),
    *("mon", "tue", "wed", "thu", "fri", "sat", "sun"),
    *("lunes", "martes", "miercoles", "jueves", "viernes", "sabado", "domingo"),
}
_TIME_OF_DAY = r"(?i)[T ,]+\d{1,2}:\d{2}(:\d{2}(\.\d+)?)? ?(Z|UTC|[+-]\d{2}(:?\d{2})?|[ap]\.? ?m\.?)?$"
_YEARS = range(1900, 2200)


def read_date(typed: str) -> date:
    if (iso := re.fullmatch("([0-9]{4})-([0-9]{2})-([0-9]{2})", typed)) and (day := _valid(*map(int, iso.groups()))):
        return day
    text = fold(re.sub(_TIME_OF_DAY, "", " ".join(typed.split()))) if len(typed) <= 80 else ""
    # Any other sign stays as a word, so that `<2020-01-01` or `2020-01-01?` is no date.
    words = [word for word in re.findall(r"[0-9]+|[a-z]+|[^-–/.,°]", text) if word not in _FILLERS]
    readings = sorted({day for order in _orders(words) if (day := _valid(*order))})
    if not readings:
        raise Misread(NOT_A_DATE(typed=excerpt(typed)))
    if len(readings) > 1:
        raise Misread(AMBIGUOUS(typed=excerpt(typed), earlier=readings[0], later=readings[1]))
    return readings[0]


def _orders(words: list[str]) -> list[tuple[int, int, int]]:
    """Each (year, month, day) that the words could mean. A two-digit year means none."""
    if len(words) == 1 and re.fullmatch("[0-9]{8}", words[0]):
        words = [words[0][:4], words[0][4:6], words[0][6:]]
    numbers = [int(word) for word in words if re.fullmatch("[0-9]+", word)]
    months = [
        number
        for word in words
        for number, names in enumerate(_MONTH_NAMES, 1)
        if len(word) >= 3 and any(name.startswith(word) for name in names.split())
    ]
    match numbers, months, len(words):
        case [first, second], [month], 3:
            return [(max(first, second), month, min(first, second))]
        case [first, second, third], [], 3:
            return [(first, second, third), (third, second, first), (third, first, second)]
    return []


def _valid(year: int, month: int, day: int) -> date | None:
    try:
        return date(year, month, day) if year in _YEARS else None
    except (ValueError, OverflowError):
        return None


def add_months(day: date, months: int) -> date:
    """The same day of a later month, or that month's last day."""
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    last = date(year + (month + 1) // 12, (month + 1) % 12 + 1, 1) - timedelta(days=1)
    return last.replace(day=min(day.day, last.day))
