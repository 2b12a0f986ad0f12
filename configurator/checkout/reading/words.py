"""The words of a request in English, Italian and Portuguese, in lower case and without accents or dots."""

import re
from functools import lru_cache

from configurator.intake import headers
from configurator.intake.numbers import SPELLED_NUMBERS
from configurator.intake.packs import Counted, read_pack


@lru_cache(maxsize=4096)
def plain(word: str) -> str:
    """
    >>> plain("Q.tà"), plain("N.º"), plain("peças")
    ('qta', 'no', 'pecas')
    """
    return re.sub(r"[.'’]", "", headers.plain(word.replace("°", "o"))) or word


def words_in(text: str) -> list[str]:
    return [plain(word) for word in re.findall(r"(?i)q[.'’]?t[àaáy]\b|p/n\b|[^\W\d_]+", text)]


def word_set(text: str) -> frozenset[str]:
    return frozenset(text.split())


QUANTITY = word_set(
    "quantity quantities qty qtys qnty qt qta qte quantita quantitativo quant qtd qtde qtdade qde qtdd "
    "quantidade quantidades"
)
NUMBER_SIGNS = word_set("n no nr nro num numero")
TIMES = word_set("x × *")
AND = word_set("and plus also e ed piu anche mais tambem & +")
OF = word_set("of di del della delle dello dei de da do das dos")
EACH = word_set("each ciascuno ciascuna ciascun cadauno cadauna ognuno ognuna cada")
PER = word_set("per por ogni cada each every /")
ALTERNATIVES = word_set(
    "or instead replace replaces replacing replacement alternative alternatively equivalent not "
    "o oppure invece posto sostituzione sostituire sostituisce alternativa equivalente non "
    "ou vez substituir substitui substituicao nao"
)
COMPARISONS = ALTERNATIVES | word_set(
    "like as same similar ex was old come simile era vecchio como igual antigo"
)
PAST = word_set(
    "bought purchased previously acquistato acquistati acquistate scorso comprei compramos passado"
)
SOME = word_set(
    "couple few several dozen dozens hundreds thousands alcune alcuni qualche dozzina decina decine quindicina "
    "ventina trentina quarantina cinquantina centinaio centinaia migliaio alguns algumas duzia dezena dezenas "
    "centena centenas"
)
# What parts are built into. A number after one of these may name it, and a quantity per one is not the total.
ASSEMBLIES = word_set(
    "machine drawer cabinet axis station unit assembly vehicle side tray module system cell "
    "macchina cassetto armadio asse stazione gruppo veicolo lato modulo impianto "
    "maquina gaveta armario eixo estacao veiculo lado equipamento"
)
# A number after one of these may be a reference.
REFERENCES = ASSEMBLIES | word_set(
    "ref rif cod code codice codigo art article articolo artigo part id lot lotto lote step phase fase rev "
    "option opzione opcao version versione versao variant line linea linha"
)
PERIODS = word_set("year annum yr month week day anno mese settimana giorno ano mes semana dia")
PERIODIC = word_set(
    "yearly annually annual monthly weekly annui annue annuali mensili anuais mensais anualmente mensalmente"
)
# A number after one of these, or before one of the next, may correct a quantity or add to it.
CORRECTIONS = AND | word_set(", actually rather then need anzi poi servono alias depois precisamos")
FURTHER = word_set("spare spares more extra later ricambio ricambi scorta reserva reservas sobressalentes")
# A number before one of these counts single products.
PRODUCTS = word_set(
    "rail rails slide slides runner runners guide guides axis axes actuator actuators table tables "
    "guida binario binari asse assi attuatore attuatori tavola tavole slitta slitte "
    "guia guias calha calhas corredica corredicas trilho trilhos eixo eixos atuador atuadores mesa mesas"
)
ADJECTIVES = word_set(
    "telescopic linear heavy duty full complete drawer precision curved more further additional new "
    "telescopica telescopiche telescopico telescopici lineare lineari completa complete completo completi "
    "telescopicas telescopicos lineares completos completas curva curve curvas"
)
# What may stand between a quantity and its code.
LINKS = (
    OF
    | PRODUCTS
    | ADJECTIVES
    | word_set(
        "the your model type code part item article ref p pn vs vostro vostra vostre modello mod tipo codice "
        "cod art articolo rif sigla vosso vossa modelo codigo artigo referencia"
    )
)
# Everyday words, which are neither an option of a code nor the name of some other product.
EVERYDAY = word_set(
    "a an i we us me you it is are be to in on at for with as by if our this that these those following below "
    "please pls kindly thanks thank quote quotation offer price prices need needed needs require required want "
    "would like could can send order total about approx all asap only them per net new rev "
    "il lo la le gli un una uno ci mi vi ne si con su al ai alla favore cortesemente grazie prego quotare "
    "offerta preventivo prezzo serve servono servirebbero occorrono vorrei vorremmo richiesta richiesti "
    "richieste chiediamo abbiamo bisogno seguenti seguente circa totale sono tipo "
    "o os um uma nos na no em com sem para por ao sao obrigado obrigada cotar cotacao orcamento preco preciso "
    "precisamos necessitamos gostaria queremos solicito solicitamos pedida seguintes seguinte cerca"
)
MONTHS = word_set(
    "january february march april may june july august september october november december "
    "jan feb mar apr jun jul aug sep sept oct nov dec gennaio febbraio marzo aprile maggio giugno luglio agosto "
    "settembre ottobre novembre dicembre gen mag giu lug ago ott dic janeiro fevereiro marco abril maio junho "
    "julho setembro outubro novembro dezembro fev abr mai dez"
)
CURRENCIES = word_set("€ $ £ eur euro euros usd gbp brl chf reais")
# A number before one of these is no quantity.
MEASURES = (
    CURRENCIES
    | MONTHS
    | word_set(
        'mm cm m mt in inch inches ft " ″ kg kgs g t lb lbs n kn dan nm kw w v rpm hz s sec min h c % o st nd rd '
        "th am pm hours days day weeks week wk wks months years cycles working business metres meters kilos "
        "ore gg giorni settimane settimana mesi anni cicli metri chili horas dias semanas semana meses anos "
        "ciclos metros quilos"
    )
)
# Nor is a number after one of these.
LABELS = (
    MONTHS
    | CURRENCIES
    | word_set(
        "stroke travel length long load weight payload capacity size width height radius l lg week date dated by "
        "before until delivery rfq po enquiry inquiry request quotation offer project job drawing dwg rev "
        "revision page tel phone mobile fax ext vat iso din ral price cost budget zip street road suite "
        "corsa lunghezza lungh carico portata peso taglia larghezza altezza raggio settimana data entro "
        "consegna rdo rda ordine richiesta offerta commessa progetto disegno dis pag pagina telefono cell iva "
        "piva prezzo cap via viale piazza corso curso comprimento carga tamanho largura altura raio semana ate "
        "dia prazo entrega pedido encomenda cotacao projeto obra desenho telefone telemovel tlm cel ramal nif "
        "cnpj cep preco rua av avenida"
    )
)
ARTICLES = word_set("a an un uno una um uma")
NUMBER_WORDS = {**dict.fromkeys(ARTICLES, 1), **SPELLED_NUMBERS}
# These are units in a unit column, but mostly something else in a sentence.
_UNITS_IN_TABLES = NUMBER_SIGNS | word_set("u st pa item items single serie cad cada cadauno cadauna cf")


def unit_word(word: str) -> str:
    """What a number before this word of a sentence counts, in a spelling that `read_pack` knows; or nothing.

    >>> [unit_word(word) for word in ("coppie", "corrediças", "kg", "N")]
    ['coppie', 'pcs', '', '']
    """
    if plain(word) in PRODUCTS:
        return "pcs"
    pack = read_pack(word) if word.isalpha() and plain(word) not in _UNITS_IN_TABLES else None
    is_a_unit = pack and pack.of is not Counted.METRE and pack.count < 100
    return word.lower() if is_a_unit else ""


def is_plain_unit(word: str) -> bool:
    """Not so the name of a product, which may be no unit at all."""
    return bool(unit_word(word)) and plain(word) not in PRODUCTS


def is_unit_cell(text: str) -> bool:
    return not re.search(r"\d", text) and plain(text) not in PRODUCTS and read_pack(text) is not None
