"""A product's name with its maker's."""


def with_maker(maker: str, name: str) -> str:
    """The maker is named once, even if the name starts with it or with its first word.

    >>> with_maker("Rollon", "Telerace"), with_maker("Rollon", "ROLLON TH 90"), with_maker("Rosa Sistemi", "Rosa TV")
    ('Rollon Telerace', 'Rollon TH 90', 'Rosa Sistemi TV')
    >>> with_maker("Acme", "ACME43-0690"), with_maker("Acme", "Acme")
    ('Acme ACME43-0690', 'Acme')
    """
    return f"{maker} {without_maker(maker, name)}".rstrip()


def without_maker(maker: str, name: str) -> str:
    for start in (maker, maker.partition(" ")[0]):
        if name[: len(start) + 1].rstrip().casefold() == start.casefold():
            return name[len(start) + 1 :]
    return name
