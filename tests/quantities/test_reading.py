import math
import random
from datetime import date

import pytest

from compliance.language import Locale
from compliance.problems import Misread
from compliance.quantities import measures as m
from compliance.quantities.dates import add_months, read_date
from compliance.quantities.reading import read_number, read_quantity

MEASURES = [each for each in vars(m).values() if isinstance(each, m.Measure) and each is not m.DATE]


@pytest.mark.parametrize(
    ("measure", "value", "spellings"),
    [
        (m.LENGTH, 2.45, "2.45 m|2,45m|245cm|245 CM|2450 mm|2 450 mm|2\u202f450 mm|2,45 mts.|2 m 45 cm|+2.45e0 Metros"),
        (m.LENGTH, 3.2004, "10 ft 6 in|10'6\"|10'-6\"|10′ 6″|10 pies 6 plg|10’ 6”|10.5 ft|10 ft 6''"),
        (m.LENGTH, 0.01905, '3/4"|3/4 plg|¾ in|3⁄4 pulg.|,75 in|3/4\u00b4\u00b4'),
        (m.LENGTH, 0.03175, '1 1/4"|1-1/4 in|1¼”|1 ¼ in'),
        (m.VOLUME, 2.45, "2,45 m³|2.45 M3|2450 litros|2450lt|2.450,0 L|2,450.0 l|2,45 mts3|2.45 m^3"),
        (m.VOLUME, 1.892705892, "500 Gl|500 gal|500 galones|500 GLS."),
        (m.PRESSURE, 68947.57293, "10 psig|10 PSI|10 psi(g)|10 lb/plg²|160 oz/in2"),
        (m.PRESSURE, 147099.75, "1,5 kg/cm2|1.5 Kgf/cm²|15 m.c.a."),
        (m.PRESSURE, 2745.862, "280 mm c.a.|280 mmca|280 mm.c.d.a.|280 mmH₂O|28 cm c.a."),
        (m.POWER, 23260, "20000 kcal/h|20 000 Kcal/hora|23,26 KW|20 te/h"),
        (m.POWER, 293071.07, "1000000 BTU/h|1.000.000 btu/hr|1,000,000 BTUH|1000 MBH"),
        (m.DURATION, 5400, "90 min|1,5 horas|1 h 30 min|1h30min"),
        (m.TEMPERATURE, -5, "-5 °C|−5ºC|–5 C|- 5 grados|23 °F|268.15 K|-5 ℃"),
    ],
)
def test_spellings(measure, value, spellings):
    for typed in spellings.split("|"):
        assert read_quantity(typed, measure) == pytest.approx(value), typed


@pytest.mark.parametrize(
    ("measure", "says", "spellings"),
    [
        (m.VOLUME, "ambiguous", "2.450 L|2,450 L|12.000 gal"),
        (m.VOLUME, "no unit", "2450|2,45"),
        (m.VOLUME, "not a volume", "2450 kg|about 2 m3|2-3 m3|2 x 1000 L|nan L|inf L|٢ L|10 ft 6 in|2 m3 450 L"),
        (m.LENGTH, "not a", "11/2 in|1/0 in|1,2,3 m|1.2.3 m|1..5 m|2m45|6 in 10 ft|1_000 m|0x10 m|<3 m|3 m?|1 2 m"),
        (m.LENGTH, "negative", "-3 m|-10 ft 6 in"),
        (m.LENGTH, "too large", "1e99 m|1e999 m"),
        (m.PRESSURE, "absolute", "20 psia|2 bar abs"),
        (m.ABSOLUTE_PRESSURE, "gauge", "14 psig"),
        (m.PRESSURE, "not a pressure", "93 MJ/m3|10 libras"),
        (m.POWER, "not a power", "30 MBTU/h|30 kW/h|30000 BTU"),
    ],
)
def test_refusals(measure, says, spellings):
    for typed in spellings.split("|"):
        with pytest.raises(Misread, match=says):
            read_quantity(typed, measure)


def test_three_decimals_are_decimals_where_thousands_are_absurd():
    assert (
        read_quantity("2.450 m", m.LENGTH, plausible=100) == read_quantity("2,450 m", m.LENGTH, plausible=100) == 2.45
    )


def test_in_us_files_a_comma_marks_thousands():
    assert read_number("2,450", "us") == 2450
    assert read_number("2.450", "us") == 2.45
    for typed in ("2,45", "0,450", "1.000,5"):
        with pytest.raises(Misread, match="comma marks thousands"):
            read_number(typed, "us")


@pytest.mark.parametrize(
    "typed",
    [
        *("2026-03-21", "2026/3/21", "20260321", "21/03/2026", "03/21/2026", "21.3.2026", "21-MAR-2026", "2026–03–21"),
        *("21 de marzo del 2026", "Sábado, 21 de marzo de 2026", "March 21st, 2026", "Sat, 21 Mar 2026"),
        *("2026-03-21T23:30:00-05:00", "21/03/2026 9:15 p. m.", "21/03/2026, 09:15"),
    ],
)
def test_dates(typed):
    assert read_date(typed) == date(2026, 3, 21)


@pytest.mark.parametrize(
    "typed", ["21/03/26", "2026", "marzo 2026", "2026-02-30", "2026-21-03", "46102", "<2026-03-21"]
)
def test_what_is_no_date(typed):
    with pytest.raises(Misread, match="not a date"):
        read_date(typed)


def test_a_date_that_reads_both_ways_is_refused():
    assert read_date("04/04/2026") == date(2026, 4, 4)
    with pytest.raises(Misread, match="Write 2026-03-04 or 2026-04-03"):
        read_date("03/04/2026")


def test_adding_months_keeps_within_the_month():
    assert add_months(date(2023, 12, 31), 2) == date(2024, 2, 29)
    assert add_months(date(2024, 11, 30), 1) == date(2024, 12, 30)


PIECES = [
    *"0123456789" * 3,
    *".,/ -+e'\"½²٣{}\0\n",
    "000",
    "999",
    " m",
    "ft",
    " in",
    "L",
    "bar",
    "°C",
    "h",
    "min",
    "mar",
]


@pytest.mark.parametrize("seed", range(4))
def test_any_text_gives_a_finite_number_or_a_message(seed):
    chance, read = random.Random(seed), 0
    for _ in range(4000):
        typed = "".join(chance.choices(PIECES, k=chance.randint(0, 7)))
        measure, system = chance.choice(MEASURES), chance.choice(["metric", "us"])
        for reading, arguments in (
            (read_quantity, (f"{typed} {measure.json_unit}", measure, system)),
            (read_quantity, (typed, m.ELEVATION, system)),
            (read_number, (typed, system)),
            (lambda text: read_date(text).toordinal(), (typed + "2026",)),
        ):
            try:
                assert math.isfinite(reading(*arguments))
                read += 1
            except Misread as error:
                assert error.cause.say(Locale("es")) != error.cause.say(Locale("en"))
    assert read > 500


def test_a_number_written_in_any_convention_is_read_rightly_or_refused():
    chance = random.Random(7)
    for _ in range(4000):
        places = chance.randint(0, 4)
        number = round(10 ** chance.uniform(-1, 7), places)
        thousands, decimal = chance.choice([("", "."), ("", ","), (",", "."), (".", ","), (" ", ","), (" ", ".")])
        typed = f"{number:,.{places}f}".translate({ord(","): thousands, ord("."): decimal})
        try:
            assert read_quantity(f"{typed} kg", m.MASS) == number, typed
        except Misread as error:
            assert "ambiguous" in str(error), typed
