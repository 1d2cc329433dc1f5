"""The warning on flows that do not add up."""

import pytest

from epiwaves.equations.systems import system_of

SIR = "S' = -b*S*I; I' = b*S*I - g*I; R' = g*I"
SEIRS = "S' = -b*S*I/N + R/d; E' = b*S*I/N - s*E; I' = s*E - g*I; R' = g*I - R/d"


@pytest.fixture
def warnings(entry):
    def of(equations, **keys):
        system = system_of(equations.replace(";", "\n"))
        parameters = {name: 0.9 / (i + 2) ** 0.5 for i, name in enumerate(system.parameters)}
        return entry(equations, {system.compartments[0]: 1}, 100, parameters, **keys).warnings(parameters)

    return of


@pytest.mark.parametrize(
    "equations",
    [
        "S' = -b*S*I - c*S*W; I' = b*S*I + c*S*W - g*I; W' = x*I - k*W",
        "S' = -b*S*(I + q*E); E' = b*S*(I + q*E) - s*E; I' = s*E - g*I",
        "S1' = -S1*(a*I1 + b*I2) - k*S1; S2' = k*S1 - S2*(b*I1 + c*I2); I1' = S1*(a*I1 + b*I2) - g*I1; "
        "I2' = S2*(b*I1 + c*I2) - g*I2",
        SIR,
        SEIRS,
        "S' = -b*S*I; I' = (b*S - g)*I",
        "S' = -b*S*I + e; I' = b*S*I - I",
        "I' = b*(1 - I - R)*I - g*I; R' = g*I",
        "S' = m - b*S*I - m*S; I' = b*S*I - (g + m + a)*I; R' = g*I - m*R",
        "N = S + I + R; S' = n*N - b*S*I/N - m*S; I' = b*S*I/N - (g + m)*I; R' = g*I - m*R",
        "N = S + I; S' = n*N*(1 - N/K) - b*S*I - k*N*S; I' = b*S*I - a*I - k*N*I",
        "S' = n*S - k*(S + I)*S - b*S*I; I' = b*S*I - a*I",
        "S' = m*(S + R + (1 - p)*I) - b*S*I - m*S; I' = p*m*I + b*S*I - (g + m)*I; R' = g*I - m*R",
        "S' = n*N - b*S*I/N - m*S; I' = b*S*I/N - (a + m)*I; N' = (n - m)*N - a*I",
        f"{SIR}; C' = b*S*I; D' = f*g*I; I_total' = b*S*I; W' = x*I - k*W",
        f"{SIR}; Ic' = b*S*I",
        "S' = -b*S*I; I' = b*S*I - g*I; R' = (1 - f)*g*I",
        "S' = -b*S*I; I' = b*S*I - g*I; R' = f*g*I",
        "S' = -b*S*(I + k*A); E' = -S' - s*E; I' = p*s*E - g*I; A' = (1 - p)*s*E - g*A; R' = g*(I + A)",
        "S' = -b*S*I - v*S; V' = v*S - (1 - e)*b*V*I; I' = b*I*(S + (1 - e)*V) - g*I",
        "S' = -q*c*S*I - p*(1 - q)*c*S*I; Sq' = (1 - p)*q*c*S*I; Eq' = p*q*c*S*I; I' = p*(1 - q)*c*S*I",
        "Sh' = -a*Sh*Iv; Ih' = a*Sh*Iv - g*Ih; Sv' = m - c*Sv*Ih - m*Sv; Iv' = c*Sv*Ih - m*Iv",
        "Sh' = -a*Sh*Iv; Ih' = a*Sh*Iv - g*Ih; Ev' = c*(1 - Ev - Iv)*Ih - s*Ev; Iv' = s*Ev - m*Iv",
        "S1' = -b*S1*I1 - m*S1; I1' = b*S1*I1 - g*I1; S2' = m*S1 - a*S1*I1; I2' = a*S1*I1 - g*I2",
        "q = if(t < 9, a, c); S' = -b*S*I; I' = (1 - q)*b*S*I - g*I; I_T' = q*b*S*I - g*I_T",
        "x' = a*x - b*x*y; y' = c*x*y - d*y",
        "S' = -if(t > 9, a, b)*S*I; I' = S*I*if(t > 9, a, b) - g*I",
        "new = beta*S*I/(1 + (D/c)^k); S' = -new; E' = new - m*E; I' = m*E - g*I; R' = (1 - f)*g*I; "
        "H' = f*g*I - h*H; D' = h*H; beta' = e/2*((b/(1 + (D'/d)^k) - beta)/(1 + (D/c)^k) + (b - beta))",
    ],
)
def test_no_false_alarm(warnings, equations):
    assert warnings(equations) == []


@pytest.mark.parametrize(
    ("right", "slip", "said"),
    [
        ("E' = b*S*I/N - s*E", "E' = -s*E", "`-b*S*I/N` leaves S but arrives nowhere"),
        ("E' = b*S*I/N", "E' = -b*S*I/N", "leaves S but arrives nowhere"),
        ("E' = b*S*I/N", "E' = b*S*I", "leaves S but not all of it arrives"),
        ("E' = b*S*I/N", "E' = 2*b*S*I/N", "`2*b*S*I/N` arrives in E, but more of it arrives than leaves S"),
        ("E' = b*S*I/N", "E' = b*S*E/N", "leaves S but arrives nowhere"),
        ("S' = -b", "S' = b", "arrives in E, but it does not leave S"),
        ("R' = g*I", "R' = -g*I", "leaves both I and R"),
        ("+ R/d", "- R/d", "leaves both R and S"),
        ("s*E - g*I", "s*E + g*I", "`g*I` arrives in R, but it does not leave I"),
        ("g*I - R/d", "g*I", "`R/d` arrives in S, but it does not leave R"),
        ("I' = s*E", "I' = g*E", "`g*E` arrives in I, but more of it arrives than leaves E"),
        ("I' = s*E", "I' = s*I", "`s*E` leaves E but arrives nowhere"),
    ],
)
def test_a_slip_is_named(warnings, right, slip, said):
    equations = SEIRS.replace(right, slip)
    assert said in warnings(equations)[0]
    assert warnings(equations, population=[]) == []


def test_a_stated_population_must_stay_constant(warnings):
    everyone = ["S", "I", "R"]
    births = "S' = m - b*S*I - m*S; I' = b*S*I - (g + m)*I; R' = g*I - m*R; C' = I"
    assert warnings(births, population=everyone) == []
    assert warnings(SIR.replace("R' = g", "R' = f*g"), population=everyone) == [
        "S + I + R does not stay constant: `g*I` leaves I, and not as much arrives in another."
    ]


def test_a_loss_of_susceptibles_that_lacks_its_s_and_arrives_nowhere(warnings):
    assert "`f*I` leaves S but arrives nowhere" in warnings(SIR.replace("-b*S*I", "-b*S*I - f*I"))[0]
    assert warnings("S' = m - f*m*I - b*S*I - m*S; I' = b*S*I + f*m*I - (g + m)*I; R' = g*I - m*R") == []
