"""The world test's result in words, which follow from its numbers."""

import pandas as pd

from epiwaves.review.tolerances import number as n


def remark(summary: pd.DataFrame, settings: pd.DataFrame) -> str:
    groups, ours = summary.set_index("group"), settings.iloc[0]
    observed, memory, cluster = (groups.loc[name] for name in ("observed", "memory", "cluster"))
    ratios = (
        f"the median ratio is {ours['median']:.2f}, and {ours['no_change']:.2f} in simulations with no change"
    )
    if ours["detected"]:
        trend = "shrank" if ours["median"] > ours["no_change"] else "grew"
        sentences = [
            f"In {ours['included']} countries the interval {trend} more than chance explains: {ratios}."
        ]
    else:
        sentences = [
            f"In {ours['included']} countries no shrinkage of the interval can be detected: {ratios}."
        ]
    others = settings.iloc[1:].dropna(subset="median")
    if len(others):
        span = f"{others['median'].min():.2f} to {others['median'].max():.2f}"
        differing = others["detected"].sum() or "none"
        sentences.append(
            f"Other settings give {span}, with {differing} of {len(others)} clear of its control."
        )
    if observed["high"] < memory["low"]:
        against = f"The data speak against the memory model ({n(memory['median'])})"
        but = f", but do not single out the cluster model ({n(cluster['median'])})"
        sentences.append(f"{against}{'' if ours['detected'] else but}.")
    return " ".join(sentences)
