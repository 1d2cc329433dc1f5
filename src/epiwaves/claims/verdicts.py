"""The verdicts, and what each means."""

VERDICTS = {
    "reproduced": "within the tolerance",
    "differs": "outside the tolerance",
    "calibrated": "an input was fitted to it, so agreement proves nothing",
    "untested": "waits for data",
}
