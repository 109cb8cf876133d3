"""Writers of the forms that courses and judges use: adjacency lists, counted sections and matrices."""

from itertools import zip_longest

from tests.formats.spellings.samples import ANY, LETTERS, NUMBERS, table, writer


@writer(ANY)
def adjacency_with_punctuation(s):
    head, item, between = s.pick(
        *((head, "{}({})", between) for head in ("{}: ", "{} -> ", "{} ") for between in (", ", " ")),
        *((head, "({}, {})", between) for head in ("{}: ", "{} -> ", "{}\t") for between in (", ", " ", " -> ")),
        *((head, "{}:{}", between) for head in ("{} ", "{}: ", "{} -> ") for between in (" ", ", ")),
        ("{}\t", "{},{}", "\t"),
        ("{} ", "{},{}", " "),
        ("{}: ", "{} {}", ", "),
        ("{} -> ", "{} {}", "; "),
        ("{}: ", "{} {}", " "),
        ("{} → ", "{} ({})", ", "),
        ("{}: ", "{}={}", ", "),
        ("{}: ", "[{}, {}]", " "),
    )
    lists = list(s.lists().items())
    if s.pick(True, False):
        s.rng.shuffle(lists)
    return "".join(head.format(u) + between.join(item.format(*each) for each in row) + "\n" for u, row in lists)


@writer(ANY)
def adjacency_in_cells(s):
    degree = s.pick(0, 0, 1)
    rows = [[u, *[len(row)] * degree, *(cell for pair in row for cell in pair)] for u, row in s.lists().items()]
    return s.pick("", "", f"{s.n}\n") + table(rows, s.pick(",", ";", "\t", " ", ", "))


@writer(NUMBERS)
def judge(s):
    m, edges = len(s.edges), s.lines("{} {} {}")
    counts = s.pick(f"{s.n} {m}\n", f"{s.n}\n{m}\n", f"{s.n} {m} {s.pick(1, 2, 3)}\n")
    other = (
        f"{' '.join(['3', '2', '1'][: len(counts.split())])}\n".replace(" ", counts.strip("0123456789")[0])
        + "1 2 5\n2 3 6\n"
    )
    return s.pick(
        f"1\n{counts}{edges}",
        f"2\n\n{counts}{edges}\n{other}",
        f"{counts}{edges}{other}0 0\n",
        f"{counts}{edges}0 0 0\n",
        f"{counts}{edges}-1 -1 -1\n",
        f"{s.n}\n{edges}{s.pick('-1 -1 -1', '0 0 0', '-1', '0')}\n",
        f"{edges}-1 -1 -1\n",
        counts + edges,
    )


@writer(ANY)
def vertices_above_edges(s):
    m, edges, names = len(s.edges), s.lines("{} {} {}"), "\n".join(s.names)
    placed = s.lines("{} {} {}", [(name, *place) for name, place in zip(s.names, s.places, strict=True)])
    return s.pick(
        f"{names}\n{edges}",
        f"{s.n}\n{names}\n{m}\n{edges}",
        f"{s.n} {m}\n{names}\n{edges}",
        f"{s.n} {m}\n{' '.join(s.names)}\n{edges}",
        f"{s.n}\n{placed}{m}\n{edges}",
        f"{s.n} {m}\n{placed}{edges}",
        f"Vertices:\n{names}\n\nEdges:\n{edges}",
        f"Nodes: {' '.join(s.names)}\nEdges\n{edges}",
        f"id x y\n{placed}\nfrom to cost\n{edges}",
    )


@writer(NUMBERS)
def coordinates_above_edges(s):
    m, edges, places = len(s.edges), s.lines("{} {} {}"), s.lines("{} {}", s.places)
    return s.pick(f"{s.n} {m}\n{places}{edges}", f"{s.n}\n{places}{m}\n{edges}", f"1\n{s.n}\n{m}\n{places}{edges}")


@writer(("from 0",))
def judge_matrix(s):
    rows = table(s.matrix(s.pick(0, -1, "INF")), s.pick(" ", "\t"))
    return s.pick(
        f"{s.n}\n{rows}0\n", f"1\n{s.n}\n{rows}", f"2\n{s.n}\n{rows}2\n0 1\n1 0\n".replace(" ", rows[1]), rows
    )


@writer(("letters", "towns", "v1"))
def labelled_matrix(s):
    separator, rows = s.pick(",", "\t", ";"), list(zip(s.names, s.matrix(s.pick(0, -1, "-")), strict=True))
    bare = table([row for _, row in rows], " ")
    return s.pick(
        f"{s.n}\n" + "\n".join(s.names) + "\n" + bare,
        "\n".join(s.names) + "\n" + bare,
        f"{s.n}\n" + s.lines("{} {} {}", [(name, *at) for name, at in zip(s.names, s.places, strict=True)]) + bare,
        table([["", *s.names, "Source"], *([u, *row, s.pick("ok", "to check")] for u, row in rows)], separator),
        table([["", *s.names, "Notes"], *([u, *row, s.pick("", "", "2019")] for u, row in rows)], separator),
        table([[*s.names, ""], *([*row, u] for u, row in rows)], separator),
        table([[*row, u] for u, row in rows], separator),
        table([["", *s.names], *([u, *(str(w).translate(WIDE) for w in row)] for u, row in rows)], separator),
    ).replace("v１", "v1")


WIDE = str.maketrans("0123456789", "０１２３４５６７８９")


@writer(ANY)
def wrapped_phylip(s):
    s.join_all_pairs()
    s.edges = [(u, v, round(w, 3) + 1) for u, v, w in s.edges]
    lower, each = s.pick(True, False), s.pick(2, 3)
    text = f"{s.n:5}\n"
    for at, (name, row) in enumerate(zip(s.names, s.matrix(0), strict=True)):
        cells = [f"{w:.4f}" for w in (row[:at] if lower else row)]
        text += f"{name:10} " + "\n  ".join(" ".join(cells[c : c + each]) for c in range(0, len(cells), each)) + "\n"
    return text


@writer(LETTERS)
def joined_letters(s):
    form = s.pick("{}{} = {}", "{}{}={}", "{}{}: {}", "{}{} {}", "{}{},{}", "{}{}\t{}", "w({},{}) = {}", "{}{} = {} km")
    return s.lines(form) if "=" not in form or s.pick(True, False) else s.lines(form).strip().replace("\n", ", ")


@writer(NUMBERS)
def numbered_edges(s):
    first, prefix = s.pick(0, 1), s.pick("", "", "e")
    return table([(f"{prefix}{at}", *edge) for at, edge in enumerate(s.edges, first)], s.pick(" ", ",", "\t"))


@writer(ANY)
def rearranged_tables(s):
    separator, half = s.pick(",", "\t", ";"), (len(s.edges) + 1) // 2
    titles = ("From", "To", "Cost")
    beside = [(*left, *right) for left, right in zip_longest(s.edges[:half], s.edges[half:], fillvalue=("",) * 3)]
    return s.pick(
        table(zip(titles, *s.edges, strict=True), separator),
        table([titles * 2, *beside], separator),
        table([("Edge", "Length"), *((f"{u}-{v}", w) for u, v, w in s.edges)], separator),
    )
