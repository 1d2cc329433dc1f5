"""Fig. 3: the Erlang kernel, Eq. (4), for several alpha and xi."""

from itertools import cycle

from epiwaves.paper import Drawing, Job, style


def draw(job: Job) -> Drawing:
    table = job.table("kernels")
    fig = style.figure(3.2)
    ax = fig.add_subplot(
        xlabel=r"Duration of immunity, $\tau$ (recovery times)",
        ylabel=r"$K_{\alpha,\xi}(\tau)$, per recovery time",
    )
    kernels = table.groupby(["alpha", "xi", "tau0"], sort=False)
    for ((alpha, xi, tau0), kernel), line in zip(kernels, cycle(["-", "--", "-.", ":"]), strict=False):
        label = rf"$\alpha$ = {alpha:g}, $\xi$ = {xi:g}: $\tau_0$ = {tau0:g}"
        ax.plot(kernel["time"], kernel["K"], line, label=label, linewidth=1.5)
    ax.set(xlim=(0, table["time"].max()), ylim=(0, None))
    ax.legend(loc="upper right", handlelength=3)
    return fig, {"kernels": table}
