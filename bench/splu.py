"""Times SciPy's SuperLU on a frame of unrolled, unreleased members with fixed bases, read as JSON from standard input.

The matrix is assembled here, apart from Bentang's solver, so the displacements that it prints also check that solver.
"""
import json
import sys
import time

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.linalg import splu

job = json.load(sys.stdin)
model = job["model"]
index = {node["id"]: i for i, node in enumerate(model["nodes"])}
points = np.array([[node["x"], node["y"], node["z"]] for node in model["nodes"]], float)
weight = {load["member"]: load["w1"] for load in model["loads"] if load["type"] == "distributed"}
forces = np.zeros(6 * len(points))
for load in model["loads"]:
    if load["type"] == "nodal":
        forces[6 * index[load["node"]]] += load["fx"]

rows, columns, values = [], [], []
for member in model["members"]:
    ends = [index[member["from"]], index[member["to"]]]
    chord = points[ends[1]] - points[ends[0]]
    L = np.linalg.norm(chord)
    x = chord / L
    z = np.cross(x, [0, 0, 1]) if abs(x[2]) < 1 else np.array([0, -1, 0])
    turn = np.kron(np.eye(4), np.array([x, np.cross(z, x), z]))
    k = np.zeros((12, 12))
    for places, rigidity in ([0, 6], member["E"] * member["A"]), ([3, 9], member["G"] * member["J"]):
        k[np.ix_(places, places)] = rigidity / L * np.array([[1, -1], [-1, 1]])
    for places, inertia, s in ([1, 5, 7, 11], member["Iz"], L), ([2, 4, 8, 10], member["Iy"], -L):
        cubic = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
        k[np.ix_(places, places)] = member["E"] * inertia / L**3 * cubic * np.outer([1, s, 1, s], [1, s, 1, s])
    freedoms = np.concatenate([6 * end + np.arange(6) for end in ends])
    rows.append(np.repeat(freedoms, 12))
    columns.append(np.tile(freedoms, 12))
    values.append((turn.T @ k @ turn).ravel())
    w = weight.get(member["id"], 0) * L
    forces[freedoms] += turn.T @ [0, w / 2, 0, 0, 0, w * L / 12, 0, w / 2, 0, 0, 0, -w * L / 12]

fixed = {index[support["node"]] for support in model["supports"]}
free = [i for i in range(len(forces)) if i // 6 not in fixed]
matrix = coo_matrix((np.concatenate(values), (np.concatenate(rows), np.concatenate(columns)))).tocsc()[free][:, free]
pruned = matrix.copy()
pruned.eliminate_zeros()


def timed(matrix):
    times = []
    for _ in range(job["runs"] + 1):
        started = time.perf_counter()
        factor = splu(matrix, permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0, options={"SymmetricMode": True})
        moved = factor.solve(forces[free])
        times.append(1000 * (time.perf_counter() - started))
    return times[1:], moved


# Stored zeros change its ordering, so it runs with and without them, and the quicker counts.
times, moved = min(timed(matrix), timed(pruned), key=lambda run: np.median(run[0]))
json.dump({"times": times, "ux": moved[free.index(6 * index[job["node"]])]}, sys.stdout)
