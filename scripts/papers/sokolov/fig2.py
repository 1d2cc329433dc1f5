"""Fig. 2: infectivity and immunity against the time since infection."""

from typing import Any

from epiwaves.paper import Drawing, Job, style

NOTE: dict[str, Any] = {"ha": "right", "va": "top", "fontsize": 7.5, "color": style.BLUE}


def draw(job: Job) -> Drawing:
    table = job.table("curves")
    curves = {name: curve.set_index("day")["value"] for name, curve in table.groupby("curve")}
    fig = style.figure(2.7)
    left, right = fig.subplots(1, 2)
    left.plot(curves["b_2021"], color="#bbbbbb")
    left.plot(curves["b"], "o-", color=style.BLUE, clip_on=False)
    left.set(
        title="(a) Infectivity, reconstructed", ylabel="$b(a)$, share a day", xticks=curves["b"].index[::2]
    )
    right.plot(curves["fImm_2021"], color="#bbbbbb", label="2021 model")
    right.plot(curves["fImm"], color=style.BLUE, label="used here")
    right.set(title="(b) Immunity, reconstructed", ylabel=r"$f_\mathrm{Imm}(a)$, share still immune")
    right.legend(loc="lower left")
    for axis, days in job.values("model")["at_limit"].items():
        ax, what = (
            left if axis.startswith("generation") else right,
            "spread" if "spread" in axis else "centre",
        )
        text = f"Its {what}, {days:g} days,\nis at a limit\nof our search"
        ax.text(1, 0.97 if what == "spread" else 0.72, text, transform=ax.transAxes, **NOTE)
    for ax in (left, right):
        ax.set(xlabel="Time since infection, $a$ (days)", ylim=(0, None))
        ax.margins(x=0)
    return fig, {"curves": table}
