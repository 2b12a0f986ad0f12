"""The headers of price lists, in English, Italian and Portuguese."""

from django.utils.translation import gettext_lazy as _

from configurator.intake.headers import Column, names

_QUANTITIES = names("quantity, qty, quantità, qtà, quantidade, qtd, qtde, quant")

CODE = Column(
    "code",
    _("Order code"),
    names(
        "order code, ordering code, product code, item code, article code, part code, part number, part no, "
        "catalogue number, catalog number, catalogue no, catalog no, cat no, "
        "codice, codice articolo, cod articolo, cod art, codice prodotto, codice ordinazione, codice d'ordine, "
        "código, código artigo, código produto, cód produto, código item, código encomenda, código pedido, cod"
    ),
    vague_headers=names(
        "part, p/n, item, item no, item number, article, article no, article number, art, art no, product, model, "
        "sku, reference, ref, articolo, prodotto, modello, sigla, riferimento, artigo, produto, modelo, referência"
    ),
    last_resorts=names(
        "manufacturer part number, manufacturer part no, manufacturer code, manufacturer's code, maker's code, "
        "maker code, mfr part no, mfr part number, mpn, supplier code, supplier part number, vendor item no, "
        "vendor product code, material, type, designation, no, variant sku, codice produttore, codice costruttore, "
        "codice fornitore, cod fornitore, cod produttore, tipo, código fabricante, referência fabricante, "
        "ref fabricante, código fornecedor, referência fornecedor, designação"
    ),
)
ARTICLE = Column(
    "article",
    _("Article number"),
    names(
        "our code, our ref, our reference, our part number, our part no, our item, our item no, our article, "
        "our article no, our article number, our sku, own code, internal code, internal reference, internal ref, "
        "internal part number, default_code, stock code, stock no, erp code, codice interno, cod interno, ns codice, "
        "ns cod, nostro codice, ns articolo, ns rif, riferimento interno, código interno, cód interno, "
        "referência interna, ref interna, nosso código, nossa referência, nossa ref, n/ ref, n/ código"
    ),
    required=False,
)
PRICE = Column(
    "price",
    _("Price"),
    names(
        "prices, unit price, list price, net price, sales price, selling price, sell price, price each, new price, "
        "net, nett, nett price, your price, discounted price, sale price, netto, imponibile, prezzo scontato, "
        "prezzo riservato, prezzo aggiornato, vlr unitário, prc venda, prc unit, preço líq, prz, prz unit, pr unit, p unit, v unit, vl unitário, vl unit, líquido, "
        "preço com desconto, preço à vista, preço atualizado, "
        "fixed price, regular price, variant price, price_list_rate, lst_price, selling rate, standard selling rate, "
        "prezzo, prezzi, prezzo unitario, prezzo unit, prezzo listino, prezzo netto, prezzo vendita, nuovo prezzo, "
        "prezzo nuovo, prezzo fisso, preço, preços, preço unitário, preço unit, preço tabela, preço lista, "
        "preço líquido, preço venda, novo preço, preço novo, preço fixo, valor unitário, valor unit, vlr unit"
    ),
    is_numeric=True,
    vague_headers=names(
        "listino, importo, valor, amount, rate, standard rate, list, price list, public price, "
        "base price, standard price, current price, our price, customer price, dealer price, "
        "distributor price, reseller price, trade, trade price, retail price, wholesale price, "
        "listino prezzi, tariffa, prezzo base, prezzo pubblico, prezzo rivenditore, "
        "importo unitario, valor venda, preço base, preço revenda, tabela"
    ),
    last_resorts=("pvp", "rrp", "msrp", "pv"),
)
CURRENCY = Column(
    "currency",
    _("Currency"),
    names("curr, ccy, crcy, currency code, currency_id, valuta, divisa, moeda"),
    required=False,
)
MIN_QUANTITY = Column(
    "min_quantity",
    _("From quantity"),
    names(
        "min qty, minimum quantity, minimum qty, min order qty, minimum order quantity, moq, from quantity, "
        "from qty, quantity from, qty from, quantity break, qty break, quantità minima, quantità min, qtà minima, "
        "qtà min, lotto minimo, scaglione, "
        "min quantity, min order, minimum order, break, break qty, break quantity, price break, scale quantity, "
        "scale qty, tier, ordine minimo, minimo d'ordine, fascia, "
        "escalão, faixa, pedido mínimo, encomenda mínima, quantidade desde, qtd desde, "
        "lote mínimo, quantidade mínima, quantidade mín, qtd mínima, qtd mín, qtde mínima, qtde mín"
    ),
    required=False,
    is_numeric=True,
    vague_headers=(*_QUANTITIES, *names("from, desde, a partire da, a partir de")),
    last_resorts=names("pieces, pcs, pezzi, peças"),
)
LEAD_TIME = Column(
    "lead_time_days",
    _("Lead time"),
    names(
        "lead time, delivery time, delivery, tempo di consegna, tempi di consegna, giorni di consegna, consegna, "
        "prazo de entrega, prazo, entrega, delivery lead time, customer lead time, lead time calculation, sale_delay, "
        "delivery days, lead days, planned deliv time, gg consegna, termine di consegna, termini di consegna, tempo de entrega, "
        "dias de entrega, lt, settimane consegna, delivery weeks, semanas de entrega"
    ),
    required=False,
    is_numeric=True,
)
PER = Column(
    "per",
    _("Price per"),
    names(
        "pe, base, moltiplicatore prezzo, price per, priced per, price unit, pricing unit, price basis, basis, price uom, price quantity, price qty, "
        "prezzo per, unità di prezzo, um prezzo, base prezzo, por, preço por, unidade de preço, base de preço"
    ),
    required=False,
)
UNIT = Column(
    "unit",
    _("Unit of measure"),
    names(
        "uom, um, unit of measure, units of measure, unit of measure code, sales unit, selling unit, sales uom, "
        "unit of sale, sold as, sold per, sold by, order unit, un med, un mis, udm, unità, unità di misura, unità di vendita, unid, un, und, "
        "unidade, unidade de medida, unidade de venda"
    ),
    required=False,
    vague_headers=names("uom_id, base unit, base unit of measure, stock uom, default unit of measure"),
)
PACK_SIZE = Column(
    "pack_size",
    _("Pieces in a pack"),
    names(
        "pack, pack size, pack qty, pack quantity, box qty, box quantity, qty per pack, qty per box, pcs per pack, "
        "pcs per box, pieces per pack, pieces per box, pcs/pack, pcs/box, pcs per set, pieces per set, conf, "
        "confezione, pz/conf, pezzi per confezione, qtà confezione, qtà conf, embalagem, qtd embalagem, "
        "quantidade por embalagem, peças por caixa, un/cx"
    ),
    required=False,
)
DESCRIPTION = Column(
    "description",
    _("Description"),
    names("descrizione, descrição, name, item name, product name, nome, denominazione"),
    required=False,
)

PRICE_LIST = (CODE, PRICE, CURRENCY, MIN_QUANTITY, LEAD_TIME, PER, DESCRIPTION)
ROLES = (CODE, PRICE, MIN_QUANTITY, LEAD_TIME, PER, UNIT, PACK_SIZE, CURRENCY, ARTICLE)  # what one can choose

# Columns of an ERP's export. They give no figure, but say which rows count and how.
AVAILABILITY = Column("availability", "", names("disponibilità, disponibilidade"), False)
LIST_NAME = Column(
    "price_list", "", names("listino, listino prezzi, lista de preços, tabela de preços"), False
)
SELLING = Column("selling", "", (), False)
CUSTOMER = Column("customer", "", names("cliente"), False)
VALID_TO = Column(
    "valid_to",
    "",
    names(
        "valid upto, valid until, end date, ending date, date_end, valido fino a, data fine, válido até, data fim"
    ),
    False,
)
TAX = Column(
    "tax",
    "",
    names(
        "vat, vat rate, tax rate, taxes, customer taxes, sales taxes, iva, aliquota, aliquota iva, taxa iva"
    ),
    False,
)
SIDE_COLUMNS = (LIST_NAME, SELLING, CUSTOMER, VALID_TO, TAX, DESCRIPTION)
YES, NO = names("yes, y, true, 1, x, si, sim, s, vero"), names("no, n, false, 0, nao, falso")
