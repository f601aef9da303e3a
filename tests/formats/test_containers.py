"""Compressed files, sparse matrices, MAT-files and workbooks."""

import gzip
import io
import struct
import sys
import zipfile
import zlib

import numpy as np
import openpyxl
import pytest
import scipy.io
import scipy.sparse
from hypothesis import given
from hypothesis import strategies as st
from support import HAMMING_7

from spherepack import InputError, read_code
from spherepack.formats import alist, npy
from spherepack.formats.source import Source
from spherepack.system import files

H = np.array(HAMMING_7)
G = [[1, 1, 1]]


def written(write, *arguments, **options):
    write(stream := io.BytesIO(), *arguments, **options)
    return stream.getvalue()


def workbook(**sheets):
    book = openpyxl.Workbook()  # its first sheet stays empty
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return written(book.save)


def zipped(stream, members):
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(name, data)


def edited(data, old, new):
    members = files.unzip(data)
    assert any(old in member for member in members.values())
    return written(zipped, {name: member.replace(old, new) for name, member in members.items()})


def csr(**changes):
    parts = {"format": "csr", "shape": (1, 3), "indptr": [0, 2], "indices": [0, 1], "data": [1, 1]}
    return written(np.savez, **parts | changes)


def strict(data):
    data = edited(data, b"<workbook ", b'<workbook conformance="strict" ')
    for part in (b"spreadsheetml", b"officeDocument"):
        old, new = b"schemas.openxmlformats.org/%s/2006/", b"purl.oclc.org/ooxml/%s/"
        data = edited(data, old % part, new % part)
    return data


def mat_element(kind, *parts):
    data = b"".join(parts)
    return struct.pack("=II", kind, len(data)) + data + bytes(-len(data) % 8)


def mat_variable(kind, *parts):
    return mat_element(14, mat_element(6, struct.pack("=II", kind, 0)), *parts)


def with_a_string(data):
    """MATLAB saves a string as an object without a shape, and its text in a nameless variable."""
    shape = mat_element(5, struct.pack("=ii", 1, 8))
    nameless = mat_variable(9, shape, mat_element(1), mat_element(2, bytes(8)))
    names = (mat_element(1, name) for name in (b"label", b"MCOS", b"string"))
    return data[:128] + mat_variable(17, *names, nameless) + data[128:] + nameless


SAME_MATRIX = {
    "gzipped alist": gzip.compress(alist.write(H).encode()),
    "gzipped npy": gzip.compress(npy.write(H)),
    "dense npz": written(np.savez_compressed, H=H, n=7),
    "sparse npz": written(scipy.sparse.save_npz, scipy.sparse.csr_array(H)),
    "mat": written(scipy.io.savemat, {"H": H.astype(float), "n": 7, "name": "Hamming"}),
    "logical mat": written(scipy.io.savemat, {"H": H.astype(bool)}, do_compression=True),
    "sparse mat": written(scipy.io.savemat, {"H": scipy.sparse.csc_array(H.astype(float))}),
    "mat with a string": with_a_string(written(scipy.io.savemat, {"H": H})),
    "sheet": workbook(one=HAMMING_7),
    "strict sheet": strict(workbook(one=HAMMING_7)),
    "sheet of booleans": workbook(one=H.astype(bool).tolist()),
    "sheet of text": workbook(one=[["".join(map(str, row))] for row in HAMMING_7]),
    "sheet with a title": workbook(one=[["My code"], [], *([None, *row] for row in HAMMING_7)]),
    "sheet with labels": workbook(
        one=[[None, *range(7)], *([i, *r] for i, r in enumerate(HAMMING_7))]
    ),
    "sheet that understates its size": edited(workbook(one=HAMMING_7), b"A1:G3", b"A1:B2"),
    "sheet with a formula": edited(
        workbook(one=[*HAMMING_7[:2], [*HAMMING_7[2][:6], "=G2"]]), b"<v />", b"<v>1</v>"
    ),
    "alist without rows": "\n".join(alist.write(H).split("\n")[:11]),
    "padded reduced alist": "7 3\n3 4\n3 0 0\n2 0 0\n2 3 0\n1 0 0\n1 3 0\n1 2 0\n1 2 3\n",
}


@pytest.mark.parametrize("form", SAME_MATRIX)
def test_forms_of_one_matrix(read, form):
    assert read(SAME_MATRIX[form]) == HAMMING_7


@given(st.sampled_from(["csr", "csc", "coo", "bsr", "dia"]), st.integers(0, 2**32))
def test_every_sparse_layout_that_scipy_saves(layout, seed):
    random = np.random.default_rng(seed)
    block = random.integers(1, 4, 2)
    matrix = (random.random(block * random.integers(1, 5, 2)) < random.random()).astype(int)
    options = {"blocksize": tuple(block)} if layout == "bsr" else {}
    sparse = getattr(scipy.sparse, f"{layout}_array")(matrix, **options)
    members = files.unzip(written(scipy.sparse.save_npz, sparse))
    assert np.array_equal(npy.read_archive(members, Source(print)), matrix)


def test_a_padded_word_may_be_stored_with_a_decimal_point(read):
    book = openpyxl.Workbook()
    book.active.cell(1, 1, 1111).number_format = "0000000"
    assert read(edited(written(book.save), b">1111<", b">1111.0<")) == HAMMING_7[:1]


@pytest.mark.parametrize("row", [b'<row r="2"', b'<row hidden="1" r="2"'])
def test_hidden_rows_are_read_and_noted(read, caplog, row):
    assert read(edited(workbook(one=HAMMING_7), b'<row r="2"', row)) == HAMMING_7
    assert ("hidden rows" in caplog.text) == (b"hidden" in row)


def test_a_mat_file_of_version_4(save):
    data = written(scipy.io.savemat, {"H": H.astype(float)}, format="4")
    assert read_code(save(data, "old.mat")).matrix.tolist() == HAMMING_7


@pytest.mark.parametrize(
    "data",
    [
        written(np.savez, G=G, H=H),
        written(scipy.io.savemat, {"G": G, "H": H}),
        workbook(G=G, H=HAMMING_7),
    ],
    ids=["npz", "mat", "xlsx"],
)
def test_several_matrices_are_listed_and_their_names_count(save, data):
    with pytest.raises(InputError, match="1: 'G', 2: 'H'"):
        read_code(save(data))
    assert read_code(save(data), matrix=2).matrix.tolist() == HAMMING_7
    assert list(read_code(save(data), matrix="G").codewords()) == [(0, 0, 0), (1, 1, 1)]


REFUSED = {
    "gzip file is damaged": SAME_MATRIX["gzipped alist"][:-9],
    "archive is damaged": SAME_MATRIX["sheet"][:-30],
    "MAT-file is cut short": SAME_MATRIX["mat"][:-9],
    "bad type or size": SAME_MATRIX["mat"][:176] + b"\xff" + SAME_MATRIX["mat"][177:],
    "option -v7": b"MATLAB 7.3 MAT-file".ljust(512, b"\0"),
    "no numeric matrix, only code .struct": written(scipy.io.savemat, {"code": {"H": H}}),
    "row 1, column 2 is '1j'": written(scipy.io.savemat, {"H": np.array([[0, 1j]])}),
    "neither .npz nor .xlsx": written(zipped, {"h.txt": "1 1"}),
    "never loaded": written(np.savez, H=np.array([[{}]])),
    "listed twice": csr(indices=[1, 1]),
    "column 0 is outside": csr(indices=[-1, 1]),
    "index pointers": csr(indptr=[0, 5]),
    "column 2 is '2'": csr(data=[1, 2]),
    "past the limit": csr(shape=(1, 10**9)),
    "every sheet is empty": workbook(),
    "line 2: row 2, column 2 is empty": workbook(one=[[1, 1, 0], [0, None, 1]]),
    "row 1, column 3 has no stored result": workbook(one=[[1, 1, "=A1"], [0, 1, "=A2"]]),
    "holds index 3": "3 2\n2 2\n1\n1 3\n2\n",
    "cut short": "3 2\n2 2\n1\n1 2\n",
    "as its weight says": "3 2\n2 2\n1 2 1\n2 2\n1\n1 2\n1\n",
}


@pytest.mark.parametrize("message", REFUSED)
def test_bad_input_names_the_cause(read, message):
    with pytest.raises(InputError, match=message):
        read(REFUSED[message])


def compressed_mat(payload):
    packed = zlib.compress(payload)
    return SAME_MATRIX["mat"][:128] + struct.pack("=II", 15, len(packed)) + packed


@pytest.mark.parametrize(
    "pack", [gzip.compress, compressed_mat, lambda data: written(zipped, {"H.npy": data})]
)
def test_the_size_limit_holds_for_what_a_file_unpacks_to(read, monkeypatch, pack):
    monkeypatch.setattr(files, "MAX_FILE_BYTES", 2**20)
    with pytest.raises(InputError, match="unpacks to is past the limit"):
        read(pack(bytes(2**20 + 1)))


@pytest.mark.parametrize(("form", "library"), [("mat", "scipy.io"), ("sheet", "openpyxl")])
def test_a_missing_library_is_named_by_its_extra(read, monkeypatch, form, library):
    monkeypatch.setitem(sys.modules, library, None)
    with pytest.raises(InputError, match=r"pip install '\.\[formats\]'"):
        read(SAME_MATRIX[form])
