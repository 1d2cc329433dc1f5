"""A model as a user writes it: SIRS, with transmission that follows the seasons."""

import numpy as np

import epiwaves


class SeasonalSirs(epiwaves.Model):
    beta: float = 0.5
    gamma: float = 0.2
    immunity_days: float = 300
    forcing: float = 0.3

    def start(self):
        return {"S": 0.999, "I": 0.001, "R": 0.0}

    @staticmethod
    def rates(t, y, p):
        S, I, R = y
        infected = p.beta * (1 + p.forcing * np.cos(2 * np.pi * t / 365)) * S * I
        waned = R / p.immunity_days
        return waned - infected, infected - p.gamma * I, p.gamma * I - waned

    @staticmethod
    def infections(t, y, p):
        S, I, _ = y
        return p.beta * (1 + p.forcing * np.cos(2 * np.pi * t / 365)) * S * I
