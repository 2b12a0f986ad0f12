"""The headers of price lists and of lists of order codes, in English, Italian and Portuguese."""

from django.utils.translation import gettext_lazy as _

from configurator.intake.headers import Column, names

_QUANTITIES = names("quantity, qty, quantità, qtà, quantidade, qtd, qtde, quant")

CODE = Column(
    "code",
    _("Order code"),
    names(
        "order code, ordering code, product code, item code, article code, part code, part number, part no, "
        "catalogue number, catalog number, catalogue no, catalog no, "
        "codice, codice articolo, cod articolo, cod art, codice prodotto, codice ordinazione, codice d'ordine, "
        "código, código artigo, código produto, cód produto, código item, código encomenda, código pedido, cod"
    ),
    vague_headers=names(
        "part, p/n, item, item no, item number, article, article no, article number, product, model, sku, "
        "reference, ref, articolo, prodotto, modello, sigla, riferimento, artigo, produto, modelo, referência"
    ),
)
PRICE = Column(
    "price",
    _("Price"),
    names(
        "unit price, list price, net price, sales price, selling price, price each, "
        "prezzo, prezzo unitario, prezzo unit, prezzo listino, prezzo netto, prezzo vendita, "
        "preço, preço unitário, preço unit, preço tabela, preço lista, preço líquido, preço venda, valor unitário"
    ),
    is_numeric=True,
    vague_headers=names("listino, importo, valor, amount"),
    last_resorts=("pvp",),
    asides=r"(?:excl?|excluding|without|before|plus|senza|sem|s)\W+(?:vat|tax|iva)|iva\W+escl(?:usa)?"
    r"|(?:per |por )?(?:unit|unidade)|20\d\d",
)
CURRENCY = Column("currency", _("Currency"), names("curr, ccy, valuta, divisa, moeda"), required=False)
MIN_QUANTITY = Column(
    "min_quantity",
    _("From quantity"),
    names(
        "min qty, minimum quantity, minimum qty, min order qty, minimum order quantity, moq, from quantity, "
        "from qty, quantity from, qty from, quantity break, qty break, quantità minima, quantità min, qtà minima, "
        "qtà min, lotto minimo, scaglione, "
        "lote mínimo, quantidade mínima, quantidade mín, qtd mínima, qtd mín, qtde mínima, qtde mín"
    ),
    required=False,
    is_numeric=True,
    vague_headers=(*_QUANTITIES, "from", "a partire da", "a partir de"),
    last_resorts=names("pieces, pcs, pezzi, peças"),
)
LEAD_TIME = Column(
    "lead_time_days",
    _("Lead time"),
    names(
        "lead time, delivery time, delivery, tempo di consegna, tempi di consegna, giorni di consegna, consegna, "
        "prazo de entrega, prazo, entrega"
    ),
    required=False,
    is_numeric=True,
)
PER = Column(
    "per",
    _("Price per"),
    names("price per, price unit, prezzo per, unità di prezzo, preço por, unidade de preço"),
    required=False,
)
DESCRIPTION = Column("description", _("Description"), ("descrizione", "descrição"), required=False)
QUANTITY = Column(
    "quantity",
    _("Quantity"),
    (*_QUANTITIES, "sets", "pairs", "coppie", "pares"),
    required=False,
    is_numeric=True,
)

PRICE_LIST = (CODE, PRICE, CURRENCY, MIN_QUANTITY, LEAD_TIME, PER, DESCRIPTION)
CODE_LIST = (CODE, QUANTITY)
