"""Writers of points, and of the files that data tools make."""

import json
import math
from io import BytesIO

import numpy as np
import pandas as pd
from scipy import sparse

from tests.formats.fixture_files import workbook, zipped
from tests.formats.spellings.samples import ANY, table, writer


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
