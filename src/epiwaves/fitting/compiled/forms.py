"""The equations that are fitted, each advanced by one step of the data. Time is in generations.

The detected share is unknown, so only ratios can be fitted, and I is in a unit of the model's own.

    pool   dI = (k R - 1) I + m        dR = supply - c k R I
    blob   dI = (k beta b - 1) I + m   dB = -k beta b I + K S i - b    dG = I + K (1 - S) i - g
           dS = u (b - K S i) + chi (1 - S)
    rival  d ln I = w + season + v     dv = -omega^2 ln I - damping v

`pool` is Peyrard's Eq. (6) if the supply is constant, and Eq. (3) if it is those whose immunity ends; R is
rho S. `blob` is Eq. (12) of Gostiaux and others, with B, I and G in units of zeta/gamma = u, K = kappa/zeta,
b, i and g their shares of the blob, and a blob that is small beside the population. k = exp(w + season)
scales transmission, and m is imported cases. With omega = 0 the rival is a damped trend.

A state is (ln I, w, and up to three more). Each form returns the next one, and the mean incidence between.
"""

import math

from epiwaves.models.core.jit import jit

RIVAL, POOL, BLOB = range(3)
State = tuple[float, float, float, float, float]
Moved = tuple[float, float, float, float, float, float]
Rates = tuple[float, float, float, float, float]
# Bounds on a logarithm, far beyond any epidemic, which keep a wild trial of parameters finite.
_LOW, _HIGH = -40.0, 25.0


@jit()
def _growth(z: float) -> float:
    """exp(z) to third order, and positive for any z. It is several times faster."""
    a = min(abs(z), 20.0)
    factor = 1 + a * (1 + a * (0.5 + a / 6))
    return factor if z > 0 else 1 / factor


@jit()
def _relaxed(y: float, gain: float, loss: float) -> float:
    """A step of dy = gain - loss y to second order. It stays right if the loss is far faster than a step."""
    return (y + gain * (1 + loss / 2)) / (1 + loss * (1 + loss / 2))


@jit()
def _exp(log: float) -> float:
    return math.exp(min(max(log, _LOW), _HIGH))


@jit()
def _log(value: float) -> float:
    return min(max(math.log(value + 1e-300), _LOW), _HIGH)


@jit()
def _pool(z: State, p: Rates, k: float, supply: float, h: float, count: int) -> Moved:
    m, c = p[0], p[1]
    I, R, total = _exp(z[0]), _exp(z[2]), 0.0
    for _ in range(count):
        middle = (I + m * h / 2) * _growth((k * R - 1) * h / 2)
        loss = c * k * middle * h
        before, R = R, _relaxed(R, supply * h, loss)
        # The mean R over the step, written so that those infected are exactly those who left it.
        mean = (before * (1 + loss / 2) + supply * h * (1 + loss) / 2) / (1 + loss * (1 + loss / 2))
        total += k * mean * middle + m
        I = (I + m * h / 2) * _growth((k * mean - 1) * h) + m * h / 2
    return _log(I), z[1], _log(R), 0.0, 0.0, _log(total / count)


@jit()
def _blob(z: State, p: Rates, k: float, h: float, count: int) -> Moved:
    m, beta, K, u, chi = p[0], k * p[1], p[2], p[3], p[4]
    I, S, total = _exp(z[0]), 1 / (1 + _exp(-z[4])), 0.0
    B, G = I * _exp(z[2]), I * _exp(z[3])
    for _ in range(count):
        turn = h / 2 / (B + I + G)
        i = (I + m * h / 2) * _growth(beta * B * turn - h / 2)
        b = _relaxed(B, K * S * i * turn, (beta * I + 1) * turn)
        g = _relaxed(G, I * h / 2 + K * (1 - S) * i * turn, turn)
        turn = h / (b + i + g)
        B = _relaxed(B, K * S * i * turn, (beta * i + 1) * turn)
        G = _relaxed(G, i * h + K * (1 - S) * i * turn, turn)
        S = min(_relaxed(S, u * b * turn + chi * h, u * K * i * turn + chi * h), 1.0)
        total += beta * b * i * turn / h + m
        I = (I + m * h / 2) * _growth(beta * b * turn - h) + m * h / 2
    S = min(max(S, 1e-6), 1 - 1e-6)
    return _log(I), z[1], _log(B / I), _log(G / I), math.log(S / (1 - S)), _log(total / count)


@jit()
def _rival(z: State, p: Rates, push: float, h: float, count: int) -> Moved:
    x, v, total = z[0], z[2], 0.0
    for _ in range(count):
        x += (push + v) * h / 2
        v = (v * (1 - p[1] * h / 2) - p[0] * x * h) / (1 + p[1] * h / 2)
        total += x
        x += (push + v) * h / 2
    return x, z[1], v, 0.0, 0.0, total / count


@jit()
def advance(form: int, z: State, p: Rates, season: float, supply: float, h: float, count: int) -> Moved:
    """`count` substeps of length `h`. The last value is the logarithm of the mean incidence."""
    if form == RIVAL:
        return _rival(z, p, z[1] + season, h, count)
    k = math.exp(min(z[1] + season, 5.0))
    return _pool(z, p, k, supply, h, count) if form == POOL else _blob(z, p, k, h, count)
