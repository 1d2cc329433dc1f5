"""Fig. 2: infectivity and immunity against the time since infection."""

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    table = job.table("curves")
    curves = {name: curve.set_index("day")["value"] for name, curve in table.groupby("curve")}
    fig = style.figure(2.7)
    left, right = fig.subplots(1, 2)
    left.plot(curves["b"], color=style.BLUE, label="infectivity")
    left.set(title="(a) Infectivity", ylabel="$b(a)$, share a day", xticks=curves["b"].index[::2])
    right.plot(curves["fImm"], color=style.BLUE, label="immunity")
    right.set(title="(b) Immunity", ylabel=r"$f_\mathrm{Imm}(a)$, share still immune")
    for ax in (left, right):
        ax.set(xlabel="Time since infection, $a$ (days)", ylim=(0, None))
        ax.margins(x=0)
    # The curves of 2021 are drawn by curves_2021.py, but are released rows of this CSV.
    return fig, {"curves": table}
