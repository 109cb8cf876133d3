"""Random graphs, and writers that spell one in each form that people bring, choosing the details at random."""

import json
import math
from dataclasses import dataclass
from io import BytesIO
from itertools import combinations
from random import Random

import numpy as np
import pandas as pd
from scipy import sparse

from tests.formats.fixture_files import workbook, zipped

TOWNS = ["Ayr", "Bath", "Cork", "Derby", "Ely", "Fife", "Goole", "Hull", "Ilkley", "Jarrow", "Köln", "Leeds"]
NUMBERS, LETTERS, ANY = ("from 0", "from 1"), ("letters",), ("from 0", "from 1", "letters", "towns", "v1")


@dataclass
class Sample:
    """A connected graph with places. A writer may set `edges` to those that its form implies."""

    names: list[str]
    edges: list[tuple[str, str, float]]
    places: list[tuple[float, float]]
    rng: Random

    @property
    def n(self):
        return len(self.names)

    def pick(self, *choices):
        return self.rng.choice(choices)

    def lines(self, form, rows=None):
        return "".join(form.format(*row) + "\n" for row in (self.edges if rows is None else rows))

    def lists(self):
        """Each vertex with its neighbours and their weights: from both ends, or from one."""
        lists, both = {name: [] for name in self.names}, self.pick(True, True, False)
        for u, v, w in self.edges:
            lists[u].append((v, w))
            if both:
                lists[v].append((u, w))
        return lists

    def matrix(self, none):
        weights = {frozenset((u, v)): w for u, v, w in self.edges}
        return [[0 if u == v else weights.get(frozenset((u, v)), none) for v in self.names] for u in self.names]

    def quoted(self, name, quote="'"):
        return name if name.isdecimal() else quote + name + quote

    def join_all_pairs(self):
        pairs = combinations(zip(self.names, self.places, strict=True), 2)
        self.edges = [(u, v, math.dist(a, b)) for (u, a), (v, b) in pairs]
        return [(name, *place) for name, place in zip(self.names, self.places, strict=True)]


def sample(seed, styles, most=12):
    rng = Random(seed)
    style = rng.choice(styles)
    n = rng.randint(5, min(most, 26) if style == "letters" else most)
    spell = {
        "from 0": str,
        "from 1": lambda i: str(i + 1),
        "letters": lambda i: chr(65 + i),
        "towns": lambda i: TOWNS[i % 12] + "x" * (i // 12),
        "v1": lambda i: f"v{i + 1}",
    }
    names = [spell[style](i) for i in range(n)]
    pairs = {(rng.randrange(v), v) for v in range(1, n)}
    while len(pairs) < n + 2:
        pairs.update(tuple(sorted(rng.sample(range(n), 2))) for _ in range(rng.randint(1, n)))
    scale, order = rng.choice([1, 1, 4]), sorted(pairs)
    if rng.random() < 0.5:
        rng.shuffle(order)
    weights = rng.sample(range(2, 50 + 3 * len(pairs)), len(pairs))
    edges = [(names[u], names[v], w if scale == 1 else w / 4) for (u, v), w in zip(order, weights, strict=True)]
    places = [tuple(rng.randrange(20 * n) if scale == 1 else rng.randrange(8000) / 4 for _ in "xy") for _ in names]
    return Sample(names, edges, places, rng)


WRITERS = {}


def writer(styles):
    def register(write):
        WRITERS[write.__name__] = write, styles
        return write

    return register


def table(rows, separator):
    return "".join(separator.join(map(str, row)) + "\n" for row in rows)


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
def python_dict(s):
    q, lists = s.quoted, s.lists()
    opening, item, closing = s.pick(("{", "{}: {}", "}"), ("[", "({}, {})", "]"), ("{", "{}: {{'weight': {}}}", "}"))
    body = [f"{q(u)}: {opening}{', '.join(item.format(q(v), w) for v, w in row)}{closing}" for u, row in lists.items()]
    if s.pick(True, False, False, False):
        body = [f"({q(u)}, {q(v)}): {w}" for u, v, w in s.edges]
    name = s.pick("", "graph = ", "import heapq\n# Don't touch\nG: dict = ", "const adj = ")
    return name + s.pick("{" + ", ".join(body) + "}", "{\n    " + ",  # roads\n    ".join(body) + ",\n}\n")


@writer(ANY)
def json_forms(s):
    lists, frame = s.lists(), pd.DataFrame(s.edges, columns=["source", "target", "weight"])
    records = [{"from": u, "to": v, "cost": w} for u, v, w in s.edges]
    elements = [{"data": {"id": name}} for name in s.names] + [{"data": row} for row in frame.to_dict("records")]
    value = s.pick(
        {u: dict(row) for u, row in lists.items()},
        lists,
        {u: [{"to": v, "weight": w} for v, w in row] for u, row in lists.items()},
        {"name": "roads", "graph": {u: dict(row) for u, row in lists.items()}},
        {"graphs": [{"nodes": s.names, "edges": records}, {"edges": records[:1]}]},
        {"result": {"data": {"vertices": s.names, "edges": s.edges}}},
        {"labels": s.names, "matrix": s.matrix(None)},
        {"elements": elements},
        elements,
        s.edges,
        *(json.loads(frame.to_json(orient=orient)) for orient in ("columns", "split", "records")),
        frame.to_dict("list"),
        None,
    )
    return frame.to_json(orient="records", lines=True) if value is None else json.dumps(value, indent=s.pick(None, 1))


@writer(("from 0",))
def array_literal(s):
    def rows(form, none, comma=", ", between=",\n"):
        return between.join(form.format(comma.join(map(str, row))) for row in s.matrix(none))

    return s.pick(
        f"#define V {s.n}\n#define INF 99999\nint main() {{\n int graph[V][V] = {{{rows('{{{}}}', 'INF')}}};\n"
        " primMST(graph);\n return 0;\n}",
        f"class Prim {{ public static void main(String[] args) {{\n int g[][] = new int[][] {{{rows('{{ {} }}', 0)}}};"
        "\n}}",
        f"int[][] cost = {{\n{rows('{{{}}}', 'Integer.MAX_VALUE')}\n}};",
        f"vector<vector<int>> adj = {{{rows('{{{}}}', -1)}}};",
        f"import numpy as np\nA = np.array([{rows('[{}]', 'np.inf')}], dtype=float)\nprint(A)",
        "W = [" + rows("[{}]", "float('inf')", between=", ") + "]",
        f"A = [{rows('{}', 0, ' ', '; ')}];",
        f"% costs\nA = [{rows('{}', 'Inf', ' ', chr(10))}]",
        f"A = [\n{rows('{}', 0, between=';' + chr(10))}\n];",
        np.array2string(np.array(s.matrix(0)), s.pick(30, 75), threshold=10**9),
        "array(" + np.array2string(np.array(s.matrix(math.inf)), 40, separator=", ", threshold=10**9) + ")",
        rows("[{}]", 0, between="\n"),
        "int edges[][3] = {" + s.lines("{{{}, {}, {}}},") + "};",
        "List<Edge> edges = Arrays.asList(\n" + s.lines("new Edge({}, {}, {}),").rstrip(",\n") + ");",
        "adj = " + repr(list(s.lists().values())).replace("'", ""),
        "".join(f"{name} = [{' '.join(map(str, each))}];\n" for name, *each in zip("stw", *s.edges, strict=True))
        + "G = graph(s, t, w);",
    )


@writer(ANY)
def calls(s):
    forms = ["g.addEdge({}, {}, {});", "G.add_edge({}, {}, weight={})", "addEdge(adj, {}, {}, {}); // road"]
    forms += ["edges.add(new Edge({}, {}, {}));", "edges.push_back({{{}, {}, {}}});", "edges.append(({}, {}, {}))"]
    forms += ["graph[{}][{}] = {};", "adj[{}].push_back({{{}, {}}});", "graph.AddEdge({}, {}, {});"]
    quote = s.pick("'", '"')
    body = s.lines(s.pick(*forms), [(s.quoted(u, quote), s.quoted(v, quote), w) for u, v, w in s.edges])
    return s.pick(
        body,
        f"class Graph:\n    def add_edge(self, u, v, w):\n        self.edges.append([u, v, w])\n\ng = Graph()\n{body}",
        f"void addEdge(int u, int v, int w) {{\n edges.push_back({{w, {{u, v}}}});\n}}\nint main() {{\n{body}}}\n",
    )


@writer(ANY)
def markup(s):
    rows = s.pick(
        [["From", "To", "Cost"], *s.edges],
        [["", *s.names], *([u, *row] for u, row in zip(s.names, s.matrix("--"), strict=True))],
    )
    if s.pick(True, False):
        rule, bold = [s.pick(":--", "---:", ":-:", "--") for _ in rows[0]], s.pick("{}", "**{}**")
        rows = [[cell and bold.format(cell) for cell in rows[0]], rule, *rows[1:]]
        text = "".join(f"| {' | '.join(map(str, row))} |\n" for row in rows)
        return s.pick(text, f"# Exercise 3\n\nFind the tree, by Prim.\n\n{text}\nShow your work.\n")
    cell, end = s.pick("{}", "${}$", "\\textbf{{{}}}"), s.pick(" \\\\\n", " \\\\ \\hline\n")
    text = "".join(" & ".join(cell.format(each) for each in row) + end for row in rows)
    text = text.replace("--", s.pick("--", "\\infty"))
    return s.pick(
        text,
        f"\\begin{{table}}[h] % roads\n\\begin{{tabular}}{{|c|ccc|}}\\toprule\n{text}\\end{{tabular}}\n\\end{{table}}",
    )


@writer(ANY)
def mermaid(s):
    form = s.pick(
        "  {} ---|{}| {}", "{} -- {} --- {};", "{}-->|{}|{}", '{0}(({0})) <-->|"{1}"| {2}[{2}]', "{} -. {} .- {}"
    )
    text = s.pick("graph LR\n", "flowchart TD\n%% roads\n", "graph TD;\n") + s.lines(
        form, [(u, w, v) for u, v, w in s.edges]
    )
    return s.pick(text, f"```mermaid\n{text}style {s.names[0]} fill:#f9f\n```\n")


@writer(("from 0",))
def bare_points(s):
    s.join_all_pairs()
    rows = s.lines(s.pick("{} {}", "{},{}", "{}\t{}", "({}, {})"), s.places)
    counted = [f"{s.n}\n{rows}", f"1\n{s.n}\n{rows}", f"{s.n}\n{rows}0\n"] if "(" not in rows else []
    return s.pick(rows, "x,y\n" + s.lines("{},{}", s.places), f"points = {s.places}", *counted)


@writer(ANY)
def named_points(s):
    rows = s.join_all_pairs()
    s.rng.shuffle(rows)
    return s.pick(
        table(rows, s.pick(" ", ",", "\t")),
        table([s.pick(("id", "x", "y"), ("Name", "X", "Y"), ("city", "x_coord", "y_coord")), *rows], s.pick(" ", ",")),
        table([("y", "x", "label", "demand"), *((y, x, name, 5) for name, x, y in rows)], ","),
        s.lines(s.pick("{} ({}, {})", "{}: ({}, {})", "{}({},{})"), rows),
        json.dumps([{"name": name, "x": x, "y": y} for name, x, y in rows]),
        json.dumps({name: [x, y] for name, x, y in rows}),
    )


@writer(ANY)
def pandas_defaults(s):
    named = pd.DataFrame(s.edges, columns=["source", "target", "weight"])
    square, file = pd.DataFrame(s.matrix(0), s.names, s.names), BytesIO()
    frame = s.pick(named, square, pd.DataFrame(s.edges))
    how = s.pick("csv", "string", "parquet", "excel")
    if how in ("csv", "string"):
        return frame.to_csv() if how == "csv" else frame.to_string()
    frame.rename(columns=str).to_parquet(file) if how == "parquet" else frame.to_excel(file)
    return file.getvalue()


@writer(("from 0",))
def numpy_files(s):
    matrix, file = np.array(s.matrix(0)), BytesIO()
    layout = s.pick("csr", "csc", "coo", "bsr", "dia")
    s.pick(
        lambda: np.save(file, np.asfortranarray(matrix)),
        lambda: np.save(file, np.array(s.edges, float)),
        lambda: np.savez_compressed(file, distances=np.array(s.matrix(math.inf), ">f4")),
        lambda: np.savez(file, **dict(zip("uvw", np.array(s.edges, float).T, strict=True))),
        lambda: sparse.save_npz(file, sparse.coo_array(matrix).asformat(layout)),
    )()
    return file.getvalue()


@writer(("letters", "towns"))
def nodes_and_edges(s):
    ids = {name: 10 + at for at, name in enumerate(s.names)}
    nodes = [s.pick(("Id", "Label", "x", "y"), ("node_id", "name", "lon", "lat"))]
    nodes += [(ids[name], name, x % 90, y % 90) for name, (x, y) in zip(s.names, s.places, strict=True)]
    edges = [("Source", "Target", "Weight"), *((ids[u], ids[v], w) for u, v, w in s.edges)]
    first, second = s.pick(("nodes.csv", "edges.csv"), ("b.txt", "a.txt"), ("data/towns.csv", "data/roads.csv"))
    if s.pick(True, False, False):
        return workbook(Nodes=nodes, Edges=edges)
    return zipped(**{first: table(nodes, s.pick(",", ";")), second: table(edges, s.pick(",", "\t"))})


@writer(("letters", "towns"))
def tgf(s):
    ids = {name: at for at, name in enumerate(s.names, 1)}
    text = (
        s.lines("{1} {0} upon Sea", ids.items())
        + "#\n"
        + s.lines("{} {} {}", [(ids[u], ids[v], w) for u, v, w in s.edges])
    )
    s.names, s.edges = (
        [f"{u} upon Sea" for u in s.names],
        [(f"{u} upon Sea", f"{v} upon Sea", w) for u, v, w in s.edges],
    )
    return text


@writer(("from 1",))
def tntp(s):
    titles = s.pick(
        "\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time", " \tInit node \tTerm node \tCapacity \tLength \tB"
    )
    top = f"<NUMBER OF NODES> {s.n}\n<NUMBER OF LINKS> {2 * len(s.edges)}\n<END OF METADATA>\n\n~{titles}\t;\n"
    return top + s.lines("\t{0}\t{1}\t900\t{2}\t1\t;\n\t{1}\t{0}\t900\t{2}\t1\t;")


@writer(ANY)
def geojson_lines(s):
    places = {name: [at, at % 5] for at, name in enumerate(s.names)}

    def feature(kind, coordinates, **properties):
        return {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}

    named = s.pick(True, False)
    features = [] if named else [feature("Point", place, name=name) for name, place in places.items()]
    for u, v, w in s.edges:
        features.append(
            feature("LineString", [places[u], [1, 1.5], places[v]], km=w, **({"u": u, "v": v} if named else {}))
        )
    return json.dumps({"type": "FeatureCollection", "features": features})


def written(form, seed, most=12):
    """A file in this form, and the graph that it holds."""
    write, styles = WRITERS[form]
    graph = sample(seed, styles, most)
    data = write(graph)
    return data.encode() if isinstance(data, str) else data, graph
