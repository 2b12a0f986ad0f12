"""Currencies as people write them."""

import unicodedata

_DOLLARS = ("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "ARS", "CLP", "COP", "TWD")
_OTHERS = ("EUR", "GBP", "CHF", "BRL", "JPY", "CNY", "INR", "PLN", "CZK", "HUF", "RON", "SEK", "NOK", "DKK")
# ¤ is what the euro sign of ISO 8859-15 becomes in Windows-1252.
CURRENCIES_BY_SIGN: dict[str, tuple[str, ...]] = {
    **{code: (code,) for code in (*_DOLLARS, *_OTHERS, "TRY", "KRW", "ZAR", "AOA", "MZN")},
    **dict.fromkeys(("€", "¤", "EURO", "EUROS"), ("EUR",)),
    **dict.fromkeys(("R$", "REAL", "REAIS"), ("BRL",)),
    **dict.fromkeys(("FR", "SFR"), ("CHF",)),
    **{"$": _DOLLARS, "US$": ("USD",), "£": ("GBP",), "¥": ("JPY", "CNY"), "₹": ("INR",), "ZŁ": ("PLN",)},
    **dict.fromkeys(("DOLLAR", "DOLLARS", "DOLLARI", "DÓLARES", "DOLARES"), _DOLLARS),
    **dict.fromkeys(("STERLING", "STERLINE", "ESTERLINAS"), ("GBP",)),
    **dict.fromkeys(("FRANCS", "FRANCHI", "FRANCOS"), ("CHF",)),
    **{"YEN": ("JPY",), "YUAN": ("CNY",), "RMB": ("CNY",)},
    "KR": ("SEK", "NOK", "DKK"),
}


def currencies_named(text: str) -> tuple[str, ...]:
    """The ISO codes that a sign, code or name can stand for.

    >>> currencies_named("Euro"), currencies_named("¥"), currencies_named("each")
    (('EUR',), ('JPY', 'CNY'), ())
    """
    return CURRENCIES_BY_SIGN.get(unicodedata.normalize("NFKC", text).upper().rstrip("."), ())


def is_sign_of(currency: str, sign: str) -> bool:
    return sign.upper() == currency or currency in currencies_named(sign)
