"""The slips that people make in YAML, each with its remedy.

Some stop the parser, whose own words mean little to a reader. Others are valid YAML with another meaning.
"""

import re
from collections.abc import Sequence

import yaml

ODD_SPACES = "\u00a0\u2002\u2003\u2007\u2009\u200b\u202f\u3000\ufeff"
_ODD_SPACE = re.compile(rf" *(- *|[\w.]+:)?[{ODD_SPACES}]")
_ENTRY = re.compile(r" *(?:- +)*(?:([^\s:'\"\[{#][^:]*): +)?(.*)")
_EQUATION = re.compile(r"\s*[^\s=:]+\s*=[^=]")
_ESCAPE = re.compile(r"\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|([A-Za-z]+)|.)", re.DOTALL)
_TEX = re.compile(r"tau|theta|times|text\w*|tilde|to|nu|nabla|neq|rho|right\w*|rm|[^nrt]\w*")

_LONGEST_LINE = 500  # that is searched for a slip

_TAB = "It has a tab. Use spaces in its place."
_NO_BREAK = "It has a no-break or invisible space, as copied text often does. Type plain spaces in its place."
_BACKSLASH = (
    "Between double quotes, a backslash changes the letter after it. "
    "Use single quotes for a formula or a path, as in '$\\beta$'."
)
_EQUALS = (
    "Write a setting as `name: value`. For equations, put a | after the colon above them, as in "
    "`equations: |`, and indent each line by the same number of spaces."
)
_INDENT = "Its indentation does not fit the lines above. Keys that belong together start in the same column."


class SlipError(Exception):
    """Its `line` is counted from 0, as the parser does."""

    def __init__(self, line: int, remedy: str) -> None:
        super().__init__(remedy)
        self.line = line


def in_quotes(text: str) -> str:
    shown = text if len(text) <= 70 else f"{text[:60]}..."
    return "Put it in quotes: '" + shown.replace("'", "''") + "'"


def special_start(text: str) -> str:
    return f"A value that starts with {text[0]} has a special meaning in YAML. {in_quotes(text)}"


def _entry(line: str) -> tuple[str, str]:
    found = _ENTRY.match(line)
    return (found[1] or "", found[2].split(" #")[0].strip()) if found else ("", "")


def explained(error: yaml.MarkedYAMLError, lines: Sequence[str]) -> SlipError:
    """Why the parser stopped. It notices some slips only in a later line."""
    problem, context = error.problem or "", error.context or ""
    lines = [line[:_LONGEST_LINE] for line in lines]
    at = min(error.problem_mark.line if error.problem_mark else 0, len(lines) - 1)
    start = min(error.context_mark.line, at) if error.context_mark else at
    if "escape" in problem or "hexdecimal" in problem:
        return SlipError(at, _BACKSLASH)
    if "quoted scalar" in context:
        return SlipError(start, "A quote opens here and is never closed. Add the closing quote.")
    if "simple key" in context:
        at = start
    above = next((x for x in range(at - 1, -1, -1) if lines[x].strip()[:1] not in ("", "#")), at)
    for number in (at, above):
        if _ODD_SPACE.match(lines[number]):
            return SlipError(number, _NO_BREAK)
    if re.match(r"[ -]*\t", lines[at]) or ("\t" in lines[at] and "'\\t'" in problem):
        return SlipError(at, _TAB)
    if "flow" in context or re.search(r"[\[{] *[*&%@]|[\[{].*[,:] +[*&%@]", lines[at]):
        return _in_brackets(lines, start, at)
    if "mapping values" in problem and not _entry(lines[above])[0] and ": " not in _entry(lines[at])[1]:
        is_first = above > 0 and lines[above - 1].split(" #")[0].rstrip().endswith(":")
        if (is_first or above == 0) and not lines[above].split(" #")[0].rstrip().endswith(":"):
            at = above
    return SlipError(at, _remedy(lines[at], problem, lines[above]))


def _in_brackets(lines: Sequence[str], start: int, at: int) -> SlipError:
    if at > start or len(re.findall(r"[\[{]", lines[at])) > len(re.findall(r"[\]}]", lines[at])):
        return SlipError(
            start,
            f"A bracket or a brace opens here, and by line {at + 1} it is not closed, or a comma is missing.",
        )
    return SlipError(
        at,
        "Within brackets or braces, put a comma between the entries, and quotes around any text that has "
        "one of , : [ ] { } or starts with a sign such as * or %.",
    )


def _remedy(line: str, problem: str, above: str) -> str:
    key, value = _entry(line)
    if not key and _EQUATION.match(value):
        return _EQUALS
    if not key and re.match(r"[\w.]+:\S", value):
        return f"Put a space after the colon: {value.replace(':', ': ', 1)}"
    if re.fullmatch(r"'.*'.*'", value):
        return "Between single quotes, write an apostrophe twice, as in 'the model''s period'."
    if re.match(r"[*&!%@`,\]}]|[|>](?![-+]?$)|[-?]( |$)|(['\"]).*\2.|\[.*\][^\]]+$|\{.*\}[^}]+$", value):
        return special_start(value)
    if key and value[:1] not in "'\"[{" and re.search(r":( |$)", value):
        return f"A colon within a text starts a new key. {in_quotes(value)}"
    if value.count("]") + value.count("}") > value.count("[") + value.count("{"):
        return "It closes a bracket or a brace that is not open."
    if not key and "':'" in problem:
        return "It is not of the form `name: value`. If it goes on from the line above, indent it further."
    if "mapping values" in problem and _entry(above)[1]:
        return f"{_INDENT} If it goes on with the text above, put all of that text in quotes."
    return _INDENT


def check_text(event: yaml.ScalarEvent, lines: Sequence[str], is_key: bool) -> None:
    """Refuse a text that YAML reads otherwise than it was meant."""
    start, end = event.start_mark, event.end_mark
    assert start and end
    if not event.style and start.line == end.line and event.value.isascii():
        return
    if event.style == '"':
        typed = "\n".join(lines[start.line : end.line + 1])
        _check_escapes(typed[start.column : len(typed) - len(lines[end.line]) + end.column], start.line)
    elif (
        event.style in ("|", ">") and not event.value and re.match(r".\d", lines[start.line][start.column :])
    ):
        raise SlipError(start.line, special_start(lines[start.line][start.column :]))
    elif not event.style and (found := _ODD_SPACE.match(event.value)) and (is_key or found[1]):
        raise SlipError(start.line, _NO_BREAK)
    elif end.line > start.line and event.style in ("", None, ">") and _EQUATION.match(event.value):
        later = lines[start.line + 1 + bool(event.style) : end.line + (not event.style)]
        if any(map(_EQUATION.match, later)):  # YAML would join them into one line
            raise SlipError(start.line, _EQUALS)


def _check_escapes(typed: str, line: int) -> None:
    is_path = re.match(r'"[A-Za-z]:\\', typed)
    for found in _ESCAPE.finditer(typed):
        if found[1] and (is_path or _TEX.fullmatch(found[1])):
            raise SlipError(line + typed.count("\n", 0, found.start()), _BACKSLASH)
    for formula in re.finditer(r"\$[^$\s\d][^$]*\$", typed):
        if any(found[1] for found in _ESCAPE.finditer(formula[0])) and not formula[0][-2].isspace():
            raise SlipError(line + typed.count("\n", 0, formula.start()), _BACKSLASH)


def check_commas(events: Sequence[yaml.ScalarEvent]) -> None:
    """Refuse a text that YAML has split at a comma. `events` are the unquoted ones within [] or {}."""
    parts, depth = list[str](), 0
    for before, event in zip([None, *events], events, strict=False):
        start, end = event.start_mark, before.end_mark if before else None
        assert start
        depth = max(0, depth + event.value.count("(") - event.value.count(")"))
        if parts and not depth:
            whole = ", ".join(filter(None, [*parts, event.value]))
            raise SlipError(start.line, f"YAML splits {whole[:70]} at the comma. {in_quotes(whole)}")
        if depth:
            parts.append(event.value)
        if not before or not end or end.line != start.line:
            continue
        gap = start.column - end.column
        if gap == 1 and before.value[-1:].isdigit() and re.fullmatch(r"0\d\d", event.value):
            raise SlipError(
                start.line, f"YAML splits {before.value},{event.value} in two. Leave out the comma."
            )


def lone_key(key: str, before: str) -> str:
    """The remedy for a key within braces that has no colon."""
    if re.match(r"[\w.]+[:=]\S|[\w.]+ =", key):
        return f"Within braces, write {key} as `name: value`, with a space after the colon."
    if re.fullmatch(r"\d+", key) and before[-1:].isdigit():
        return f"YAML splits {before},{key} in two. Leave out the comma, or put decimals after a point."
    if before:
        return f"YAML ends a text within braces at its first comma. {in_quotes(f'{before}, {key}')}"
    return f"Within braces, {key} needs a colon and a value. A list goes in square brackets."
