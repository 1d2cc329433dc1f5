"""Names of months and weekdays in the languages that the reader knows."""

from epiwaves.reading.words import fold, vocabulary

_MONTHS = (
    "january february march april may june july august september october november december",
    "januar februar märz april mai juni juli august september oktober november dezember",
    "jänner feber maerz april mai juni juli august september oktober november dezember",
    "janvier février mars avril mai juin juillet août septembre octobre novembre décembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "janeiro fevereiro março abril maio junho julho agosto setembro outubro novembro dezembro",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "januari februari maart april mei juni juli augustus september oktober november december",
    "januari februari mars april maj juni juli augusti september oktober november december",
    "январь февраль март апрель май июнь июль август сентябрь октябрь ноябрь декабрь",
    "января февраля марта апреля мая июня июля августа сентября октября ноября декабря",
)
_WEEKDAYS = vocabulary(
    "monday tuesday wednesday thursday friday saturday sunday montag dienstag mittwoch donnerstag freitag "
    "samstag sonntag lundi mardi mercredi jeudi vendredi samedi dimanche lunes martes miércoles jueves "
    "viernes sábado domingo lunedì martedì mercoledì giovedì venerdì sabato domenica"
)


def _abbreviations() -> dict[str, int]:
    """Every beginning of three letters or more that can mean one month only."""
    meanings: dict[str, set[int]] = {"mrz": {3}, "mrt": {3}}
    for language in _MONTHS:
        for number, name in enumerate(fold(language).split(), 1):
            for length in range(3, len(name) + 1):
                meanings.setdefault(name[:length], set()).add(number)
    return {name: min(numbers) for name, numbers in meanings.items() if len(numbers) == 1}


MONTHS = _abbreviations()
PASSED_OVER = vocabulary("st nd rd th er o of de del г года") | {
    day[:length] for day in _WEEKDAYS for length in range(2, len(day) + 1)
}
"""Words that a date may hold besides its month."""
