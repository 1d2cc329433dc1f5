"""The world test's result in words, which follow from its numbers."""

import pandas as pd

from epiwaves.paper import Check, number as n


def remark(summary: pd.DataFrame, settings: pd.DataFrame) -> str:
    groups, ours = summary.set_index("group"), settings.iloc[0]
    observed, memory, cluster = (groups.loc[name] for name in ("observed", "memory", "cluster"))
    trend = "shrank" if ours["median"] > ours["no_change"] else "grew"
    sentences = [
        f"In {ours['included']} countries the interval {trend} more than chance explains."
        if ours["detected"]
        else f"With our main settings, no shrinkage of the interval can be detected in {ours['included']} "
        "countries.",
        f"The earlier intervals were {ours['median']:.2f} times the later ones in the median country, and "
        f"{ours['no_change']:.2f} times in simulations with no change.",
    ]
    others = settings.iloc[1:].dropna(subset="median")
    for other in others[others["detected"]].to_dict("records"):
        if other["setting"].startswith("stages divided") and not ours["detected"]:
            sentences.append(
                "But with the stages divided at Delta, as in the paper's Sec. V, the change is beyond "
                f"chance: {other['median']:.2f} against {other['no_change']:.2f}, in {other['included']} "
                "countries."
            )
    if len(others):
        beyond = others.loc[others["detected"], "setting"]
        sentences.append(
            f"We tried {len(others)} other settings. The ratio ranged from {others['median'].min():.2f} to "
            f"{others['median'].max():.2f}, and was beyond chance in {len(beyond) or 'none'} of them"
            + (f" ({'; '.join(beyond)})." if len(beyond) else ".")
        )
    if observed["high"] < memory["low"]:
        against = f"The data speak against the memory model, whose simulated ratio is {n(memory['median'])}"
        but = f", but do not single out the cluster model, whose simulated ratio is {n(cluster['median'])}"
        sentences.append(f"{against}{'' if ours['detected'] else but}.")
    return " ".join(sentences)


def checks(summary: pd.DataFrame, settings: pd.DataFrame) -> list[Check]:
    """The two halves of the conclusion: that the memory model fails, and that the cluster model succeeds."""
    groups, ours = summary.set_index("group"), settings.iloc[0]

    def distinct(one: str, other: str) -> bool:
        """A model of which no simulated country qualifies has no interval, and is clear of nothing."""
        low, high = groups["low"], groups["high"]
        return bool(high[one] < low[other] or low[one] > high[other])

    memory, cluster = distinct("observed", "memory"), distinct("observed", "cluster")
    seen = (
        f"in {ours['included']} countries the median ratio of early to late intervals is {ours['median']:.2f}"
    )
    theirs = {name: f"{x:.2f}" if pd.notna(x) else "not measurable" for name, x in groups["median"].items()}
    uncounted = distinct("no change", "memory")
    control = (
        f"Simulated waves whose interval never changes give {theirs['no change']}, and so would speak "
        "against the memory model too."
    )
    verb = "speaks" if memory else "does not speak"
    first_half = f"{seen}, which {verb} against the memory model ({theirs['memory']} in simulated reports)"
    against_memory = Check(
        True if memory else False if cluster else None,
        first_half,
        why_not=control if uncounted else "",
    )
    model = f"the cluster model ({theirs['cluster']} in simulated reports)"
    if cluster:
        return [against_memory, Check(False, f"{seen}, which rules out {model}")]
    detected = ours["detected"] and pd.notna(groups.at["cluster", "median"])
    tells = f"{'tells' if detected else 'cannot tell'} {model} from no change ({theirs['no change']})"
    if memory and uncounted and not detected:
        # This check alone gives the answer, so it carries the half that favours the paper too.
        both = f"{first_half}, but {tells}. The first half does not count, because unchanging waves "
        return [against_memory, Check(None, f"{both}would speak against the memory model too")]
    return [against_memory, Check(True if detected else None, f"{seen}, which {tells}")]
