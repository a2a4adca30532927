import math
import random

import pytest
from pytest import approx

from compliance.engineering.calculation import calculate
from compliance.language import Locale
from compliance.problems import InputError
from compliance.quantities.uncertain import Range, Unknown, bounds

TUBE = {"length": "10 m", "material": "copper-l", "size": "3/4 in"}
TANK = {"id": "T1", "volume": "4440 L", "surface": "16.8 m2", "placement": "aboveground"}
OVEN = {"id": "oven", "flow": "2 m3/h", "hours_per_day": 6}
HOUSE = {
    "altitude": "0 m",
    "gas": "propane",
    "regulators": [{"id": "R1", "stage": "first", "outlet": "1.5 bar"}],
    "appliances": [OVEN],
}


@pytest.fixture
def solve(installation):
    def solved(*pipes, **fields):
        pipes = [(pipe, TUBE) if isinstance(pipe, str) else (pipe[0], TUBE | pipe[1]) for pipe in pipes]
        site = installation(pipes=pipes, **HOUSE | fields)
        return calculate(site.description, site.lists)

    return solved


def asked(value):
    return [need.path for need in value.needs]


def test_a_missing_length_leaves_only_what_depends_on_it_unknown(solve):
    hob = {"id": "hob", "flow": "1 m3/h"}
    pipes = solve("R1>a", ("a>b", {"length": None}), "b>oven", "a>hob", appliances=[OVEN, hob]).pipes
    assert [name for name, pipe in pipes.items() if isinstance(pipe.end_pressure, Range)] == ["a-b", "b-oven"]
    assert asked(pipes["b-oven"].tier_drop) == ["pipes[a-b].length"]
    assert pipes["b-oven"].flow * 3600 == approx(2)


def test_a_pipe_that_cannot_carry_its_load_is_the_only_one_blamed(solve):
    found = solve(("R1>a", {"size": "1/4 in", "length": "2000 m"}), "a>oven")
    assert (found.pipes["R1-a"].carries_load, found.pipes["R1-a"].end_pressure) == (False, 0)
    assert asked(found.pipes["a-oven"].carries_load) == ["pipes[R1-a].size"]


def test_a_misspelt_name_lightens_no_pipe(solve):
    flow = solve("R1>tee", "te>oven").pipes["R1-tee"].flow
    assert (flow.low, flow.high * 3600, asked(flow)) == (0, approx(2), ["pipes[te-oven].from"])


def test_appliances_omitted_are_unknown_and_none_are_none(solve):
    assert asked(solve("R1>cap", appliances=None).pipes["R1-cap"].flow) == ["appliances"]
    assert solve("R1>cap", appliances=[]).pipes["R1-cap"].flow == 0


def test_a_common_pipe_beside_dwellings_may_feed_an_unlisted_appliance(solve):
    layout = {"id": "flat", "pipes": [{"from": "inlet", "to": "oven"}], "appliances": [OVEN]}
    building = {"appliances": None, "layouts": [layout], "dwellings": [{"id": "F1", "layout": "flat"}]}
    assert solve("R1>F1", **building).pipes["R1-F1"].flow * 3600 == approx(2)
    assert asked(solve("R1>F1", "R1>shop", **building).pipes["R1-shop"].flow) == ["appliances"]


def test_a_loop_counts_its_load_once(solve):
    pipes = solve("R1>a", "a>b", "a>c", "b>d", "c>d", "d>oven").pipes
    assert (pipes["R1-a"].flow * 3600, pipes["d-oven"].flow * 3600) == approx((2, 2))
    assert bounds(pipes["c-d"].flow) == approx((0, 2 / 3600))


def test_no_altitude_and_no_gas_are_assumed(solve):
    assert asked(solve("R1>oven", altitude=None).pipes["R1-oven"].pressure_drop) == ["altitude"]
    assert asked(solve("R1>oven", gas=None).pipes["R1-oven"].pressure_drop) == ["gas"]
    assert solve(atmospheric_pressure="1 bar", altitude="2335 m").atmosphere == approx(76220, abs=5)


def test_any_mix(solve):
    mix = solve(gas="lpg-70-30").gas
    assert (mix.relative_density, mix.liquid_density) == approx((1.667, 531), rel=1e-3)  # the thesis's table 1
    assert solve(gas="GLP 50/50").gas.relative_density == solve(gas={"propane": "50 %"}).gas.relative_density
    assert solve(gas="lpg-50-50").gas.relative_density == approx(1.764)
    with pytest.raises(InputError, match="lpg-70-40"):
        solve(gas="lpg-70-40")


def test_useful_power(solve):
    found = solve(appliances=[{"id": "oven", "useful_power": "55 kW", "efficiency": "85 %"}])
    assert found.demand.installed * found.gas.heat_per_volume == approx(64.7e3, abs=10)


def test_of_two_ratings_the_greater_is_used(solve):
    found = solve(appliances=[OVEN | {"power": "5 kW"}])
    assert (found.demand.installed * 3600, len(found.warnings)) == (approx(2), 1)


@pytest.mark.parametrize(
    ("diversity", "expected"),
    [
        ("dwellings", 8 * 49.5 * 0.30 + 27.5),  # a dwelling: (30 + 12 + 6/2) × 1.1
        ("heated-dwellings", 8 * 49.5 * 0.5625 + 27.5),
        ("two-factor", 8 * 48 * 0.8 * 0.63 + 25),
        ("premises", (8 * 48 + 25) * 1.1),
        (0.5, (8 * 48 + 25) * 0.5),
    ],
)
def test_simultaneity_over_an_estate(solve, diversity, expected):
    loads = {"boiler": 30, "hob": 12, "dryer": 6}
    layout = {
        "id": "flat",
        "pipes": [{"id": f"to-{name}", "from": "inlet", "to": name} for name in loads],
        "appliances": [{"id": name, "flow": f"{flow} m3/h"} for name, flow in loads.items()],
    }
    found = solve(
        *("R1>a", "a>b", "b>shop", *(f"{'ab'[flat % 2]}>F{flat}" for flat in range(8))),
        appliances=[{"id": "shop", "flow": "25 m3/h"}],
        layouts=[layout],
        dwellings=[{"id": f"F{flat}", "layout": "flat"} for flat in range(8)],
        design={"diversity": diversity},
    )
    assert found.pipes["R1-a"].flow * 3600 == approx(expected)
    assert found.pipes["F3.to-boiler"].flow * 3600 >= 30 - 1e-9


def test_the_method_follows_the_tier(solve):
    regulators = [*HOUSE["regulators"], {"id": "R2", "stage": "second", "outlet": "80 mbar"}]

    def methods(choice):
        pipes = solve("R1>R2", "R2>oven", regulators=regulators, design={"pipe_method": choice}).pipes
        return [pipe.method[:2] for pipe in pipes.values()]

    assert methods("mueller") == [("mueller", "medium"), ("renouard", "low")]
    assert methods("renouard-une") == [("renouard-une", "medium")] * 2
    assert methods({"medium": "fritzsche", "low": "pole"}) == [("fritzsche", "medium"), ("pole", "low")]
    with pytest.raises(InputError, match=r"pipe_method\.medium"):
        methods({"medium": "pole"})


def test_a_meter_takes_its_drop(solve):
    found = solve(
        ("main>M", {"pressure": "20 mbar", "length": "0 m"}),
        ("M>oven", {"length": "0 m"}),
        regulators=[],
        meters=[{"id": "M", "pressure_drop": "1.2 mbar"}],
    )
    assert (found.appliances["oven"].pressure, found.pipes["M-oven"].tier_drop) == approx((1880, 120))


def test_vaporization_and_its_defaults(solve):
    found = solve(tanks=[TANK], design={"min_fill": "30 %"})
    assert found.containers["T1"].vaporization.rate * 3600 == approx(12.47, abs=0.005)
    defaults = {default.path: default.value.say(Locale()) for default in found.defaults}
    assert defaults["design.boiling_temperature"] == "-18.5 °C"
    assert "design.min_fill" not in defaults
    buried = solve(tanks=[TANK | {"placement": "underground"}], design={"min_fill": "30 %"})
    assert buried.containers["T1"].vaporization.rate == approx(8.72 * 0.39 * 16.8 * 26.5 / 385e3)


def test_a_regulator_that_needs_more_pressure_gets_less_vapour(solve):
    regulator = {"id": "R1", "outlet": "1.5 bar", "min_inlet": "3.73 bar"}  # propane's pressure at 0 °C
    found = solve(tanks=[TANK], regulators=[regulator]).containers["T1"]
    assert (found.vaporization.rate, found.pressure < found.bank.required_pressure) == (0, True)


def test_tanks_share_a_load_only_on_one_line(solve):
    tanks, hob = [TANK, TANK | {"id": "T2"}], {"id": "hob", "flow": "1 m3/h"}
    together = solve("T1>R1", "T2>R1", "R1>oven", tanks=tanks).containers["T1"]
    assert together.bank.capacity == approx(2 * together.vaporization.rate)
    apart = solve("T1>R1", "R1>oven", "T2>hob", tanks=tanks, appliances=[OVEN, hob]).containers
    assert apart["T1"].bank.containers == ("T1",)
    assert apart["T1"].bank.demand == approx(2 * apart["T2"].bank.demand)


def test_a_vaporizer_and_cylinders(solve):
    site = {"features": [{"kind": "vaporizer", "capacity": "100 kg/h"}]}
    assert solve(tanks=[TANK], site=site).containers["T1"].bank.capacity * 3600 == approx(100)
    cylinders = solve(cylinders=[{"id": "C", "count": 2, "mass": "35 kg"}], design={"daily_use": "7 kg/d"})
    assert cylinders.containers["C"].bank.autonomy == approx(10 * 86400)


def test_a_vaporizer_of_unstated_capacity_leaves_the_supply_unknown(solve):
    found = solve(tanks=[TANK], site={"features": [{"kind": "vaporizer"}]})
    assert isinstance(found.containers["T1"].bank.capacity, Unknown)


def test_a_chain_of_10000_pipes(solve):
    short = {"length": "1 cm"}
    chain = [(f"n{index}>n{index + 1}", short) for index in range(10_000)]
    found = solve(("R1>n0", {"length": "0 m"}), *chain, ("n10000>oven", {"length": "0 m"}))
    loss = 48.6 * 1.522 * 120 * 2**1.82 / 19.94**4.82
    assert found.appliances["oven"].pressure / 1e5 == approx(math.sqrt(2.513**2 - loss) - 1.013)
    assert len(found.worst_path()) == 10_002


@pytest.mark.parametrize("seed", range(40))
def test_leaving_facts_out_widens_each_value_round_the_true_one(installation, seed):
    chance = random.Random(seed)
    pipes = [{"id": "P0", "from": "R1", "to": "n0", **TUBE}]
    for index in range(1, 7):
        pipes.append({"id": f"P{index}", "from": f"n{chance.randrange(index)}", "to": f"n{index}", **TUBE})
    pipes += [{"id": f"to{index}", "from": f"n{index}", "to": f"A{index}", **TUBE} for index in range(7)]
    full = HOUSE | {
        "pipes": pipes,
        "tanks": [TANK],
        "appliances": [{"id": f"A{index}", "power": "9 kW", "hours_per_day": 3} for index in range(7)],
        "design": {"diversity": chance.choice([1, 0.6, "dwellings", "two-factor"])},
    }

    def thinned(node):
        if isinstance(node, list):
            return [thinned(item) for item in node]
        if not isinstance(node, dict):
            return node
        kept = ("id", "design", "diversity", "pipes", "tanks", "regulators")
        return {key: thinned(value) for key, value in node.items() if key in kept or chance.random() > 0.06}

    def values(fields):
        site = installation(**fields)
        found = calculate(site.description, site.lists)
        bank = found.containers["T1"].bank
        each = [found.pipes[pipe["id"]] for pipe in pipes]
        return [bank.demand, bank.autonomy, *(value for pipe in each for value in (pipe.flow, *pipe[4:8]))]

    for true, found in zip(values(full), values(thinned(full)), strict=True):
        low, high = bounds(found)
        assert low * (1 - 1e-9) <= true <= high * (1 + 1e-9)


def test_a_pipes_own_pressure_does_not_hide_the_drop_before_it(installation):
    site = HOUSE | {"regulators": [{"id": "R1", "stage": "single"}]}
    made = installation(**site, pipes=[("R1>tee", TUBE), ("tee>oven", TUBE | {"pressure": "37 mbar"})])
    found = calculate(made.description, made.lists).appliances["oven"].pressure
    assert bounds(found)[0] == 0
    assert "regulators[R1].outlet" in [need.path for need in found.needs]


def test_nor_does_it_raise_that_of_a_tank_known_only_as_a_range(installation):
    site = HOUSE | {"altitude": None, "tanks": [TANK]}
    made = installation(**site, pipes=[("T1>R1", TUBE | {"pressure": "16 bar"}), ("R1>oven", TUBE)])
    found = calculate(made.description, made.lists)
    assert bounds(found.pipes["T1-R1"].start_pressure) == bounds(found.containers["T1"].pressure)


def test_nor_does_it_make_a_source_of_a_pipe_that_is_cut_off(installation):
    made = installation(**HOUSE, pipes=[("R1>tee", TUBE), TUBE | {"id": "P", "to": "oven", "pressure": "1.5 bar"}])
    found = calculate(made.description, made.lists).appliances["oven"].pressure
    assert (bounds(found)[0], "pipes[P].from" in [need.path for need in found.needs]) == (0, True)
