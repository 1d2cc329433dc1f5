"""Calling a model's machine code, and keeping its switches.

A *switch* is a comparison or a floor on which the rates depend. Its *mode* is the sign of the comparison's
*gap*, or the whole number. Modes are frozen during a step, which makes the rates smooth there.

For n compartments and m switches the code writes n rates, m gaps, and the m modes that those gaps want. If
asked for all, it goes on with the m slopes of the gaps, the named quantities, the signal and its slope.
After the m modes comes the number of the switch along which the run slides, or -1.
"""

from functools import cached_property
from typing import Any

import numpy as np

from epiwaves.models.core.jit import JitFunction, jit

LIVE = np.inf  # a mode that is not frozen
# Nothing here allocates, so Numba need not count references to arrays, which would take most of the time.
kernel = jit(_nrt=False, no_cfunc_wrapper=True, fastmath={"contract"})
inlined = jit(_nrt=False, no_cfunc_wrapper=True, forceinline=True)
Code = Any  # the address of the code, the parameters, and room for a second output


class _Call(JitFunction):
    """A call by address. Numba takes far longer to accept a ctypes function than to solve a few steps."""

    @cached_property
    def compiled(self) -> Any:
        from llvmlite import ir
        from numba import extending, types

        def emit(context: Any, builder: Any, signature: Any, given: Any) -> Any:
            arrays = zip(signature.args[2:6], given[2:6], strict=True)
            pointers = [context.make_array(kind)(context, builder, x).data for kind, x in arrays]
            arguments = [given[1], *pointers, given[6]]
            kind = ir.FunctionType(ir.VoidType(), [x.type for x in arguments])
            builder.call(builder.inttoptr(given[0], kind.as_pointer()), arguments)
            return context.get_dummy_value()

        def typed(_: Any, address: Any, t: Any, y: Any, p: Any, modes: Any, out: Any, whole: Any) -> Any:
            return types.void(types.int64, types.float64, y, p, modes, out, types.int64), emit

        return extending.intrinsic(typed)


_call = _Call(lambda: None, {})


@inlined
def evaluate(code: Code, t: float, y: np.ndarray, modes: np.ndarray, out: np.ndarray) -> None:
    if modes[-1] < 0:
        _call(code[0], t, y, code[1], modes, out, False)
    else:
        _slide(code, t, y, modes, out)


@kernel
def evaluate_all(code: Code, t: float, y: np.ndarray, modes: np.ndarray, out: np.ndarray) -> None:
    if modes[-1] < 0:
        _call(code[0], t, y, code[1], modes, out, True)
    else:
        _slide(code, t, y, modes, out)


@kernel
def _both_sides(code: Code, t: float, y: np.ndarray, modes: np.ndarray, out: np.ndarray, j: int) -> bool:
    """Evaluate below switch `j` into the spare output, and above it into `out`. Do both push towards it?"""
    address, parameters, spare = code
    modes[j] = -1
    _call(address, t, y, parameters, modes, spare, True)
    modes[j] = 1
    _call(address, t, y, parameters, modes, out, True)
    slope = y.size + 2 * (modes.size - 1) + j
    return spare[slope] > 0 > out[slope]


@kernel
def _slide(code: Code, t: float, y: np.ndarray, modes: np.ndarray, out: np.ndarray) -> None:
    """Filippov's solution: the mixture of the two sides that stays on the threshold."""
    n, m, j, below = y.size, modes.size - 1, int(modes[-1]), code[2]
    holds = _both_sides(code, t, y, modes, out, j)
    share = below[n + 2 * m + j] / (below[n + 2 * m + j] - out[n + 2 * m + j])
    for i in range(out.size):
        if out[i] != below[i]:
            out[i] = below[i] + share * (out[i] - below[i])
    out[n + m + j] = 1 if holds else -1


@kernel
def _differs(mode: float, wanted: float) -> bool:
    return mode != wanted and mode != LIVE and not (np.isnan(mode) and np.isnan(wanted))


@kernel
def has_switched(modes: np.ndarray, out: np.ndarray, n: int) -> bool:
    m, switched = modes.size - 1, False
    for j in range(m):
        switched |= _differs(modes[j], out[n + m + j])
    return switched


@kernel
def settle(code: Code, t: float, y: np.ndarray, modes: np.ndarray, out: np.ndarray, room: np.ndarray) -> None:
    """Set the modes for what follows `t`."""
    n, m = y.size, modes.size - 1
    evaluate(code, t, y, modes, out)
    # Only a gap that has come to 0 can slide, and not one that another switch makes jump.
    reached, live = room[0], room[1]
    for j in range(m):
        reached[j] = out[n + j] if j == modes[-1] or _differs(modes[j], out[n + m + j]) else np.nan
        live[j] = LIVE
    _call(code[0], t, y, code[1], live, out, False)
    for j in range(m):
        modes[j] = out[n + m + j]
        if out[n + j] != reached[j]:
            reached[j] = np.nan
    modes[-1] = -1
    for j in range(m):
        if not np.isnan(reached[j]) and _both_sides(code, t, y, live, out, j):
            for i in range(m):
                if out[n + i] != code[2][n + i]:
                    modes[i] = LIVE
            modes[j], modes[-1] = 1, j
            return
        live[j] = LIVE
