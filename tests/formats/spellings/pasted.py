"""Writers of pasted code and markup."""

import json
import math

import numpy as np
import pandas as pd

from tests.formats.spellings.samples import ANY, writer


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


@writer(ANY)
def printed_lines(s):
    forms = ["Edge {0}-{1} weight {2}", "{0} --{2}-- {1}", "{0} -({2})-> {1}", "from {0} to {1} costs {2}"]
    return s.lines(s.pick(*forms, "{0} -> {1} (weight: {2})", "u={0} v={1} w={2}", "edge({0}, {1}, {2})."))


@writer(ANY)
def indented_lists(s):
    item = s.pick("  {}: {}", "\t{} {}", "    - {}: {}")
    return "".join(f"{u}:\n" + s.lines(item, row) for u, row in s.lists().items())
