"""One step of the Radau IIA method of order 5, which stays stable however far apart the rates are."""

import numpy as np

from epiwaves.models.written.compiled.calls import Code, evaluate, kernel

# It bounds the error of the cubic within a step. At the ends of a step the error is far smaller.
_TOLERANCE = 1e-8
_NODES = np.array([(4 - 6**0.5) / 10, (4 + 6**0.5) / 10, 1])
_POWERS = np.arange(1, 4)
# From the rises at the nodes to the cubic's coefficients, and to its slopes at the nodes.
_CUBIC = np.ascontiguousarray(np.linalg.inv(_NODES[:, None] ** _POWERS))
_SLOPES = (_POWERS * _NODES[:, None] ** (_POWERS - 1)) @ _CUBIC


def _diagonalised() -> tuple[np.ndarray, ...]:
    """Newton's system splits into one for the real eigenvalue and one for the complex pair."""
    values, vectors = np.linalg.eig(_SLOPES)
    kept = [np.argmin(np.abs(values.imag)), np.argmax(values.imag)]
    return values[kept], np.linalg.inv(vectors)[kept], np.ascontiguousarray(vectors[:, kept] * [1, 2])


_EIGENVALUES, _INTO, _BACK = _diagonalised()
_PROBE = 0.4  # between the first two nodes


@kernel
def _factorise(a: np.ndarray, pivots: np.ndarray) -> bool:
    """LU in place. False if the matrix is singular."""
    n = pivots.size
    for j in range(n):
        best, largest = j, 0.0
        for i in range(j, n):
            size = abs(a[i, j].real) + abs(a[i, j].imag)
            if size > largest:
                best, largest = i, size
        if not 0 < largest < np.inf:
            return False
        pivots[j] = best
        for column in range(j, n):
            a[j, column], a[best, column] = a[best, column], a[j, column]
        a[j, j] = 1 / a[j, j]
        for i in range(j + 1, n):
            if a[i, j] != 0:
                a[i, j] *= a[j, j]
                for column in range(j + 1, n):
                    a[i, column] -= a[i, j] * a[j, column]
    return True


@kernel
def _substitute(a: np.ndarray, pivots: np.ndarray, b: np.ndarray) -> None:
    n = b.size
    for j in range(n):
        b[j], b[pivots[j]] = b[pivots[j]], b[j]
        for i in range(j + 1, n):
            b[i] -= a[i, j] * b[j]
    for j in range(n - 1, -1, -1):
        for i in range(j + 1, n):
            b[j] -= a[j, i] * b[i]
        b[j] *= a[j, j]


@kernel
def implicit_step(
    code: Code,
    t: float,
    h: float,
    y: np.ndarray,
    modes: np.ndarray,
    slack: np.ndarray,
    k: np.ndarray,
    new: np.ndarray,
    out: np.ndarray,
    curve: np.ndarray,
    algebra: tuple[np.ndarray, np.ndarray, np.ndarray],
) -> tuple[float, int]:
    """As `explicit_step`, but it gives only the error and the variable that has it."""
    n = y.size
    matrices, sides, pivots = algebra
    rises, scale = k[1:4], k[4]
    # Each variable is in units of its own size, so that rounding in a large one cannot drown a small one.
    for i in range(n):
        new[i], scale[i] = y[i], max(abs(y[i]), 1e-3 * abs(h * k[0, i]), slack[i] / _TOLERANCE)
        rises[0, i] = rises[1, i] = rises[2, i] = 0.0
    for j in range(n):
        new[j] += 1e-7 * scale[j]
        evaluate(code, t, new, modes, out)
        new[j] = y[j]
        for i in range(n):
            for part in range(2):
                diagonal = _EIGENVALUES[part] / h if i == j else 0j
                matrices[part, i, j] = diagonal - 1e7 * (out[i] - k[0, i]) / scale[i]
    if not (_factorise(matrices[0], pivots[0]) and _factorise(matrices[1], pivots[1])):
        return np.inf, 0

    change, worst = np.inf, 0
    for _ in range(9):
        for i in range(n):
            sides[0, i] = sides[1, i] = 0
        for stage in range(3):
            for i in range(n):
                new[i] = y[i] + rises[stage, i]
            evaluate(code, t + _NODES[stage] * h, new, modes, out)
            for i in range(n):
                defect = out[i]
                for j in range(3):
                    defect -= _SLOPES[stage, j] * rises[j, i] / h
                for part in range(2):
                    sides[part, i] += _INTO[part, stage] * (defect / scale[i])
        for part in range(2):
            _substitute(matrices[part], pivots[part], sides[part])
        change = 0.0
        for i in range(n):
            for stage in range(3):
                move = scale[i] * (_BACK[stage, 0] * sides[0, i] + _BACK[stage, 1] * sides[1, i]).real
                rises[stage, i] += move
                own = abs(move) / (_TOLERANCE * max(abs(y[i]), abs(y[i] + rises[stage, i])) + slack[i])
                if not own < np.inf:
                    return np.inf, i
                if own > change:
                    change, worst = own, i
        if change < 0.01:
            break
    if change >= 0.01:
        return 20.0, worst  # which about halves the step

    # The error is read from how far the cubic misses the equations between two nodes.
    for i in range(n):
        curve[i, 0], curve[i, 4] = y[i], 0.0
        for power in range(3):
            curve[i, power + 1] = 0.0
            for j in range(3):
                curve[i, power + 1] += _CUBIC[power, j] * rises[j, i]
        new[i] = y[i] + _PROBE * (curve[i, 1] + _PROBE * (curve[i, 2] + _PROBE * curve[i, 3]))
    evaluate(code, t + _PROBE * h, new, modes, out)
    for i in range(n):
        slope = (curve[i, 1] + _PROBE * (2 * curve[i, 2] + 3 * _PROBE * curve[i, 3])) / h
        sides[0, i], new[i] = (out[i] - slope) / scale[i], y[i] + rises[2, i]
    _substitute(matrices[0], pivots[0], sides[0])
    evaluate(code, t + h, new, modes, out)
    error = 0.0
    for i in range(n):
        k[6, i] = out[i]
        own = abs(sides[0, i].real) * scale[i] / (_TOLERANCE * max(abs(y[i]), abs(new[i])) + slack[i])
        if not (own < np.inf and abs(out[i]) < np.inf):
            return np.inf, i
        if own > error:
            error, worst = own, i
    return error, worst
