"""An operation's formula with its numbers put in, and what noise and waiting cost it."""

from oneshot_core.explain.steps import Facts, RegionPoint
from oneshot_core.model import wording
from oneshot_core.model.operations import Distillation, PerfectDistillation, PerfectSwap, Swap
from oneshot_core.model.schedule import Pair, helps, own_success, states_at_start, swap_nodes
from oneshot_core.model.timing import operation_time
from oneshot_core.model.werner import TIE, werner_parameter


def region_point(f1: float, f2: float, rule: Distillation) -> RegionPoint:
    """What distilling two Werner pairs would give, and whether that beats both."""
    return {
        "f1": f1,
        "f2": f2,
        "fidelity": rule.fidelity(f1, f2),
        "success_probability": rule.success(f1, f2),
        "inside": rule.helps(f1, f2),
    }


def distillation_facts(pair: Pair) -> Facts:
    """The dot and the formula of a step that does or considers a distillation."""
    (first, second), success = pair.inputs, own_success(pair)
    point: RegionPoint = {
        "f1": first.fidelity,
        "f2": second.fidelity,
        "fidelity": pair.fidelity,
        "success_probability": success,
        "inside": helps(pair),
    }
    rule, chance = pair.physics.distill_between(pair.ends), wording.decimal(success)
    a, b, out = wording.decimals(first.fidelity, second.fidelity, pair.fidelity)
    noise = f"G = (1−g)(1−g′) = {rule.clean:.4f}, d = r + r′ − 2rr′ = {rule.misread:.4f}"
    if pair.physics.is_perfect:
        lines = [
            f"F = [f₁f₂ + (1−f₁)(1−f₂)/9] / P = [{a}·{b} + (1−{a})(1−{b})/9] / {chance} = {out}",
            f"P = f₁f₂ + (f₁ + f₂ − 2f₁f₂)/3 + 5(1−f₁)(1−f₂)/9 = {chance}, the chance of success",
        ]
    elif pair.physics.twirls:
        p1, p2 = sorted(_parameters_at_start(pair), reverse=True)
        p = werner_parameter(pair.fidelity) / rule.kept if rule.kept else 0.0
        lines = [
            f"p₁ = {p1:.4f} is kept and p₂ = {p2:.4f} measured, where p = (4F − 1)/3",
            f"{noise}, m = 1 − 2d",
            f"P = (1 + G·m·p₁p₂)/2 = {chance}, the chance of success",
            f"p = G·(p₁ + m·p₂ + 2(1 + m)·p₁p₂)/(6P) = {p:.4f}",
            *_ending(pair),
        ]
    else:
        lines = [
            noise,
            "I = [G·((1−d)(I₁I₂ + Y₁Y₂) + d·(I₁X₂ + Y₁Z₂)) + (1−G)/8] / P, with pair 1 the better",
            f"P = {chance}, the chance of success, is what makes the four weights add up to 1",
            *_ending(pair),
        ]
    return {"point": point, "formula": "\n".join(lines)}


def swap_formula(pair: Pair) -> str:
    """The formula of a step that swaps."""
    (first, second), rule = pair.inputs, _swap_rule(pair)
    if pair.physics.is_perfect:
        f1, f2, out = wording.decimals(first.fidelity, second.fidelity, pair.fidelity)
        return f"F = f₁f₂ + (1−f₁)(1−f₂)/3 = {f1}·{f2} + (1−{f1})(1−{f2})/3 = {out}"
    if pair.physics.twirls:
        p1, p2 = _parameters_at_start(pair)
        line = (
            f"p = p₁p₂·(1 − g)(4(1 − r)² − 1)/3 = {p1:.4f}·{p2:.4f}·{rule.factor:.4f} = "
            f"{p1 * p2 * rule.factor:.4f}, where p = (4F − 1)/3"
        )
    else:
        line = (
            f"I = I₁I₂ + X₁X₂ + Z₁Z₂ + Y₁Y₂, then mixed with chance g = {rule.gate_error:g}, "
            f"and X and Z each with chance r = {rule.readout_error:g}"
        )
    return "\n".join([line, *_ending(pair)])


def cost_of_noise(pair: Pair) -> str:
    """A sentence on what the same inputs would have given on perfect hardware, if anything more."""
    if pair.physics.is_perfect:
        return ""
    states = [each.state for each in pair.inputs]
    if pair.op == "swap":
        perfect, at_once = (r.bell(*states).fidelity for r in (PerfectSwap(), _swap_rule(pair)))
    else:
        rules = PerfectDistillation(), pair.physics.distill_between(pair.ends)
        perfect, at_once = (rule.bell(*states)[0].fidelity for rule in rules)
    costs = []
    if perfect - at_once > TIE:
        costs.append(f"gate and readout errors cost {wording.small(perfect - at_once)}")
    if pair.physics.decays and at_once - pair.fidelity > TIE:
        waited = wording.seconds(pair.state.ready - min(state.ready for state in states))
        costs.append(f"{waited} in memory costs {wording.small(at_once - pair.fidelity)}")
    if not costs:
        return ""
    ideal = wording.decimals(perfect, pair.fidelity)[0]
    return f"Ideal hardware would give {ideal}: {', and '.join(costs)}."


def _swap_rule(pair: Pair) -> Swap:
    return pair.physics.swap_at(swap_nodes(pair.inputs[0].ends, pair.inputs[1].ends)[1])


def _parameters_at_start(pair: Pair) -> list[float]:
    return [werner_parameter(state.fidelity) for state in states_at_start(pair)]


def _ending(pair: Pair) -> list[str]:
    result = f"F = {wording.decimal(pair.fidelity)}"
    if not pair.physics.decays or not (lasts := operation_time(pair)):
        return [result]
    kept = pair.physics.survival(pair.ends, lasts)
    return [
        f"It survives t = {wording.seconds(lasts)} with chance exp(−t/T − t/T′) = {kept:.4f}",
        result,
    ]
