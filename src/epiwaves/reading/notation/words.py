"""Names of columns, sheets and regions: their comparison, and what they say in several languages."""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

from epiwaves.support.errors import InputError, suggest

_INVISIBLE = re.compile("\x1b\\[[0-9;]*m|[\0-\x08\x0e-\x1b\x7f\u200b\u200e\u200f\ufeff]")
_JOINT = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])|(?<=[a-z]{4})(?=(?:name|code)\b)")
# In a German compound, the last part says what it is.
_HEAD = re.compile(r"(?<=[a-z]{4})(?=(?:inzidenz|anteil|quote|prae?valenz|konzentration)(?![a-z]))")
_RUN_ON = re.compile(r"(start|end|ending)date")


class Doubt(str):
    """A note on a reading that could well be another. Any stage may make one, and it becomes a warning."""


def tidy(text: str) -> str:
    """The text as it should be shown: composed, with single plain spaces and no control characters."""
    return " ".join(unicodedata.normalize("NFC", _INVISIBLE.sub("", text)).split())


def fold(text: str) -> str:
    """The text without case or accents."""
    if text.isascii():
        return text.lower()
    return "".join(c for c in unicodedata.normalize("NFKD", text.casefold()) if not unicodedata.combining(c))


def key(name: str) -> str:
    """The name without case, accents, spaces or punctuation."""
    return re.sub(r"[\W_]", "", fold(name))


@lru_cache(maxsize=4096)
def tokens(name: str) -> frozenset[str]:
    """The words of a name such as `newCasesByDate`, `Faelle_7-Tage` or `Konsultationsinzidenz`."""
    text = _RUN_ON.sub(r" \1 date", _HEAD.sub(" ", fold(_JOINT.sub(" ", name))))
    return frozenset(re.findall(r"[^\W\d_]+|\d+", text))


def vocabulary(words: str) -> frozenset[str]:
    return frozenset(fold(words).split())


def quoted_names(names: Iterable[str], most: int = 8) -> str:
    """Quoted names for a message; of a long list, the first few."""
    quoted = [quote(name) for name in names]
    return ", ".join(quoted[:most]) + (f" and {len(quoted) - most} more" if len(quoted) > most else "")


def quote(text: str) -> str:
    return repr(text if len(text) <= 60 else text[:57] + "...")


def locate(wanted: str, names: Sequence[str], what: str, option: str) -> int:
    """The position of the column or sheet that an option gives by name, or by number from 1."""
    for form in (tidy, key):
        found = [i for i, name in enumerate(names) if form(name) == form(wanted) != ""]
        if len(found) == 1:
            return found[0]
        if found:
            numbers = ", ".join(str(i + 1) for i in found[:8])
            raise InputError(f"Several {what}s are named {wanted!r}. Give {option} a number: {numbers}.")
    if re.fullmatch(r"\d{1,6}", wanted) and 1 <= int(wanted) <= len(names):
        return int(wanted) - 1
    raise InputError(f"There is no {what} {wanted!r} for {option}. {suggest(wanted, names)}")


YEAR = vocabulary("year yr jahr meldejahr année an año ano anno jaar rok год 年")
MONTH = vocabulary("month monat mois mes mese maand месяц 月")
WEEK = vocabulary(
    "week wk weeks weekofyear weekno isoweek epiweek yearweek mmwrweek woche kw kalenderwoche meldewoche "
    "semaine semana settimana неделя 週 周"
)
DAY = vocabulary("day tag jour día giorno dag день 日")
DATE = vocabulary(
    "date dates datum data fecha daterep meldedatum time timestamp datetime period ds yyyymmdd дата "
    "日期 日付 날짜 일자 公表日 statistikdatum"
)
FORTNIGHT = vocabulary("biweek biweeks fortnight fortnights bisemana doppelwoche")
SEASON = vocabulary("season saison temporada stagione seizoen säsong сезон")
TIME = DATE | DAY | WEEK | FORTNIGHT | MONTH | YEAR
START = vocabulary(
    "start starting begin beginning beginn commencing from début inicio von ini inise inicial inizio wc "
    "weekstart wochenbeginn wochenanfang начало начала"
)
END = vocabulary("end ending ended ende until fin bis fim fine weekend weekending wochenende конец")

# Finest first: where a file has several, a region's name joins them in this order.
REGION_LEVELS = (
    vocabulary("city town municipality commune gemeinde stadt ville ciudad municipio comune город"),
    vocabulary("county district admin2 landkreis kreis département dep departamento borough"),
    vocabulary(
        "state province provincia bundesland canton kanton prefecture estado oblast region regione regio "
        "reg area place location jurisdiction entity territory geography geo регион область "
        "地区 都道府県 지역"
    ),
    vocabulary("country countries nation land pays país paese страна 国家"),
)
REGION = frozenset().union(*REGION_LEVELS)
CODE = vocabulary("code codes codice codigo id uid fips iso iso2 iso3 geoid nuts zip ags")
REPLICATE = vocabulary("replicate rep replikat réplica réplicat sample probe muestra amostra échantillon")
NOT_A_COUNT = (CODE | REPLICATE | SEASON) | vocabulary(
    "lat latitude long lon lng longitude population pop bevoelkerung bevölkerung "
    "index unnamed row age weekday"
)

CASES = vocabulary(
    "cases case confirmed positive positives infections infected notifications fälle faelle fall fallzahl "
    "fallzahlen neuinfektionen infektionen cas confirmés positifs casos confirmados casi positivi gevallen "
    "newcases totalcases cumcases случаи случаев заболевших 病例 确诊 感染者数 陽性者数 확진자"
)
AMOUNT = vocabulary(
    "count counts value values n y number num incidence anzahl nombre nb antal valor valeur aantal"
)
NEW = vocabulary(
    "new daily weekly monthly incident increase newcases neu neue neuinfektionen nouveaux nuevos novos nuovi "
    "nieuwe новые новых"
)
CUMULATIVE = vocabulary(
    "cumulative cumulated accumulated cum cumul cumsum cumcases running kumulativ kumuliert kumulierte "
    "cumulé cumulés cumulatif acumulado acumulados cumulativi cumulatief acumuladas acumulativo"
)
TOTAL = vocabulary(
    "total totals totalcases sum subtotal gesamt insgesamt summe totale totali totales totalt totaal итого "
    "всего 合计 合計"
)
FILLER = vocabulary("of de der the no reported")
# What else is counted, under the word that results use for it.
UNITS = {
    "deaths": vocabulary(
        "deaths death dead died deceased fatalities todesfälle todesfaelle todesfall sterbefälle tote décès "
        "muertes fallecidos defunciones óbitos mortes deceduti decessi overleden смертей умерших 死亡"
    ),
    "admissions": vocabulary("admissions hospitalizations hospitalisations hospitalisierungen internações"),
    "recoveries": vocabulary("recovered recoveries"),
    "vaccinations": vocabulary("vaccinations vaccinated doses"),
    "tests": vocabulary("tests tested"),
}
OTHER_MEASURE = vocabulary("active hospitalized hospitalised icu ilitotal detections").union(*UNITS.values())
DERIVED = vocabulary(
    "rate per percent pct share ratio smoothed smooth avg average mean rolling ma 7 14 100k 100000 million "
    "inzidenz taux tasa"
)
AVERAGE = vocabulary(
    "smoothed smooth avg ave average mean ma mittelwert mittel durchschnitt schnitt moyenne promedio media "
    "gemiddelde среднее"
)
LEVEL = vocabulary(
    "percent percentage pct perc share proportion prop fraction ratio positivity prevalence concentration "
    "conc copies viruslast load wval wili inzidenz anteil quote taux tasa taxa tasso incidenza incidencia "
    "porcentaje 100k 100000 million capita active activos ativos actifs occupancy доля prävalenz praevalenz "
    "konzentration"
)
CONCENTRATION = vocabulary("concentration konzentration conc copies viruslast load gc")
PERCENT = vocabulary("percent percentage pct perc porcentaje prozent pourcentage wili")
SHARE = PERCENT | vocabulary("share proportion prop fraction positivity anteil доля")
# Of the day on which a number was published, in a file that keeps its revisions.
ISSUE = vocabulary(
    "issue issued version vintage asof as release released published publication snapshot datenstand"
)
REPORT = vocabulary("report reported reporting notification notified meldedatum notificación notificação")
# Columns whose cells say what the numbers are.
MEASURE = vocabulary("metric indicator variable measure unit units target signal outcome parameter statistic")
AGE = vocabulary("age ages agegroup altersgruppe alter edad idade età возраст")
# Columns whose values divide people into groups that do not overlap.
GROUPING = AGE | vocabulary("sex gender geschlecht sexe sexo sesso race ethnicity пол")
# Of a list of single cases.
IDENTIFIER = vocabulary("id uid uuid caseid patient record case caso cas fall number num no nr numero")
PERSONAL = GROUPING | vocabulary(
    "weight height ct temp temperature bmi delay duration stay generation infector"
)
ONSET = vocabulary("onset symptom symptoms erkrankungsbeginn sintomas symptômes sintomi fis")
LATER_EVENT = vocabulary(
    "birth dob born death died outcome discharge recovery recovered exposure vaccination"
)
COUNTING = CASES | AMOUNT | NEW | CUMULATIVE | TOTAL
_WHOLE = vocabulary("all both overall any alle tous todos tutti national nationwide bundesweit us")
COLUMN_WORDS = TIME | REGION | COUNTING | OTHER_MEASURE
LOGARITHM = re.compile(r"(?i:(?<![a-z])(ln|lg|log(?:arithm\w{0,2})?)[ _]?(10|2|e)?)(?![a-z\d])")
# As in `ILIconsultationrate`, but not in `governorate` or `moderate`.
_RATE = re.compile(r"(?<!governo)(?<!mode)(?<!emi)(?<!sepa)(?<!accu)rates?$")
_PER_HEAD = re.compile(
    r"%|/ ?(100|m?l\b)|(per|pro|por|pour|je)[\W_]*(100|1[\W_]?[0km]|mil|cap|hab|pop|lit|ml|hund)"
)


def is_total(cell: str) -> bool:
    """Whether a cell labels a row that sums up the others."""
    words = tokens(cell)
    return bool(words & TOTAL) and len(words) <= 3


def is_whole(cell: str) -> bool:
    """Whether a cell labels all of the groups beside it together."""
    return is_total(cell) or cell in ("00+", "0+") or bool(tokens(cell) & _WHOLE)


def names_a_level(name: str) -> bool:
    said = tokens(name)
    return bool(said & LEVEL or _PER_HEAD.search(fold(name)) or any(map(_RATE.search, said)))


def names_a_concentration(name: str) -> bool:
    return bool(tokens(name) & CONCENTRATION)
