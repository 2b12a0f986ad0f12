"""A step of working in three forms: symbols, numbers and result."""

import re
from collections.abc import Callable
from functools import lru_cache

from django.utils.html import escape
from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from calculations.checks import TERM, Step
from configurator.display.quantities import local_decimals, number, plain

WORKING_DIGITS = 4
_POWER = re.compile(r"\*\*(?:\(([^()]*)\)|(\{[^{}]+\}|[0-9.]+))")
_OPERATORS = {" * ": " × ", " - ": " − ", "sqrt": "√", "pi": "π"}


@lru_cache(maxsize=1024)
def symbol_html(symbol: str) -> SafeString:
    """All but the first letter is a subscript: C0rad."""
    subscript = f"<sub>{escape(symbol[1:])}</sub>" if symbol[1:] else ""
    return mark_safe(f"<var>{escape(symbol[0])}{subscript}</var>")


@lru_cache(maxsize=1024)
def _with_printed_operators(expression: str, language: str | None) -> str:
    text = _POWER.sub(lambda power: f"<sup>{power[1] or power[2]}</sup>", escape(expression))
    text = local_decimals(text.replace(", ", "; "))
    for operator, printed in _OPERATORS.items():
        text = text.replace(operator, printed)
    return text


def _typeset(step: Step, term: Callable[[str], str]) -> SafeString:
    text = _with_printed_operators(step.expression, get_language())
    return mark_safe(TERM.sub(lambda match: term(match[1]), text))


def symbolic_html(step: Step) -> SafeString:
    return _typeset(step, symbol_html)


def substituted_html(step: Step) -> SafeString:
    def term(symbol: str) -> str:
        text = number(step.terms[symbol], WORKING_DIGITS)
        return f"({text})" if "×" in text or text.startswith("−") else text

    return _typeset(step, term)


def plain_text(step: Step) -> str:
    """For the API, the same in every language."""
    values = {symbol: plain(float(f"{value:.6g}")) for symbol, value in step.terms.items()}
    symbolic = TERM.sub(r"\1", step.expression)
    substituted = TERM.sub(lambda match: values[match[1]], step.expression)
    text = f"{step.symbol} = {symbolic} = {substituted} = {step.result:.6g} {step.unit}"
    return text.replace("**", "^").replace("*", "×").strip()
