"""Matrices as algebra systems and programming languages write them."""

import re

import pytest

from spherepack import InputError

# Read by columns where rows are meant, or the other way, this is another matrix.
H = [[1, 1, 0], [0, 1, 1]]
COLUMN = r"\begin{matrix} 1 \\ 1 \end{matrix}"

SAME_MATRIX = [
    # R
    "> H\n     [,1] [,2]\n[1,]    1    1\n[2,]    0    1\n     [,3]\n[1,]    0\n[2,]    1\n",
    "      [,1] [,2]  [,3]\n[1,]  TRUE TRUE FALSE\n[2,] FALSE TRUE  TRUE\n",
    '2 x 3 sparse Matrix of class "dgCMatrix"\n          \n[1,] 1 1 .\n[2,] . 1 1\n',
    "H <- matrix(c(1,1,0,\n   0,1,1), nrow = 2, byrow = TRUE)",
    "H <- matrix(c(1,0, 1,1, 0,1), ncol=3)",
    "H <- matrix(c(1,0, 1,1, 0,1), 2, 3, byrow=FALSE)",
    "H <- matrix(\n  c(1,0,1,1,0,1),\n  ncol = 3,\n  nrow = 2\n)",
    "structure(c(1L, 0L, 1L, 1L, 0L, 1L), dim = c(2L, 3L))",
    "structure(c(1, 0, 1, 1, 0, 1), dim = 2:3)",
    "H <- rbind(c(1,1,0),\n  c(0,1,1))",
    '"","V1","V2","V3"\n"1",1,1,0\n"2",0,1,1\n',
    # Mathematica
    "In[1]:= h = {{1, 1, 0},\n {0, 1, 1}};",
    "{{1, 1, 0}, {0, 1, 1}} // MatrixForm",
    "(* checks *)\nMatrixForm[{{1, 1, 0}, {0, 1, 1}}]",
    "Out[2]//MatrixForm=\n1 1 0\n0 1 1",
    # Maple
    "H := Matrix([[1,1,0],[0,1,1]]):",
    "H := Matrix(2, 3, [[1,1,0],[0,1,1]], datatype = integer[4]);",
    "H := Matrix(2,3,{(1, 1) = 1, (1, 2) = 1, (2, 2) = 1,\n(2, 3) = 1},datatype = anything,"
    "storage = rectangular,order = Fortran_order,shape = []);",
    "          [1    1    0]\n     H := [           ]\n          [0    1    1]\n",
    "H := <1,1,0; 0,1,1>;",
    "H := <<1|1|0>, <0|1|1>>;",
    "H := <<1,0> | <1,1> | <0,1>>;",
    # Magma and Sage
    "> H := KMatrixSpace(GF(2), 2, 3) ! [1,1,0, 0,1,1];",
    "Matrix(GF(2), 2, 3, [ GF(2) | 1, 1, 0, 0, 1, 1 ])",
    "Matrix(GF(2), 2, 3, \\[ 1, 1, 0, 0, 1, 1 ])",
    "F := GF(2);\nH := Matrix(F, [[1,1,0],[0,1,1]]);",
    "sage: H = MatrixSpace(GF(2), 2, 3)([1,1,0,0,1,1])",
    "H = matrix(GF(2), [(1,1,0), (0,1,1)], sparse=True)",
    # Macaulay2
    "H = matrix(ZZ/2, {{1,1,0},{0,1,1}})",
    "matrix {{1, 1, 0}, {0, 1, 1}}",
    "o2 = | 1 1 0 |\n     | 0 1 1 |\n\n             ZZ 2       ZZ 3\n"
    "o2 : Matrix (--)  <--- (--)\n              2          2\n",
    # Julia
    "julia> H\n2×3 Matrix{Int64}:\n 1  1  0\n 0  1  1\n",
    "Matrix{Int}([1 1 0; 0 1 1])",
    "H = Bool[1 1 0; 0 1 1]",
    "H = BitMatrix ([1 1 0\n 0 1 1])",
    # GAP
    "gap> H := [[1,1,0],[0,1,1]] * Z(2);;",
    "H := Z(2)^0 * [[1,1,0],[0,1,1]];",
    "C := CheckMatCode([[1,1,0],[0,1,1]] * One(GF(2)), GF(2));",
    "[ [ Z(2)^0, Z(2)\\\n^0, 0*Z(\\\n2) ], [ 0*Z(2), Z(2)^0, Z(2)^0 ] ]",
    # C and its kin
    "/* two\n checks */\nstatic const uint8_t H[2][3] =\n{\n  {1, 1, 0},\n  {0, 1, 1},\n};\n",
    "#define N 3\nint H[M][N] = {{1u,1u,0u},{0u,1u,1u}};",
    "int H[2][3] = {1,1,0,0,1,1};",
    "int H[][3] = {1,1,0,0,1,1};",
    "int H[2*3] = {1,1,0,0,1,1};",
    "std::vector<std::vector<int>> H = {{1,1,0},{0,1,1}};",
    "int[][] H = {{1,1,0},{0,1,1}};",
    # Python and MATLAB
    "import numpy as np\nn = 3\nm = 1\nH = np.array(\n  [[1,1,0],\n   [0,1,1]], dtype='int')",
    "Out[3]: array([[1, 1, 0],\n  [0, 1, 1]])",
    "H = np.array([[1,1,0],[0,1,1]], np.uint8)",
    "H = np.array([[1,1,0],[0,1,1]], int)",
    "H = scipy.sparse.csr_matrix(np.array(((1,1,0),(0,1,1))))",
    "BlockCode(check_matrix=[[1,1,0],[0,1,1]])",
    "H = logical([1 1 0; 0 1 1]);",
    "['110', '011']",
    "{110, 011}",
    '{"matrix": ["110", "011"]}',
    # Titles that look like statements
    "Hamming(3,1) over {0, 1}\n[[1,1,0],[0,1,1]]",
    "[7, 4, 3]\n1 1 0\n0 1 1",
    "k = 1\n1 1 0\n0 1 1",
    "Repetition code (see\n1 1 0\n0 1 1",
    "[10, 1, 10] code, cut down\n1 1 0\n0 1 1",
]


@pytest.mark.parametrize("text", SAME_MATRIX)
def test_forms_of_one_matrix(read, text):
    assert read(text) == H


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("Transpose[{{1,1,0},{0,1,1}}]", "'Transpose' stands outside"),
        ("{{1,1,0},{0,1,1}} // Transpose", "'Transpose' stands outside"),
        ("H := TransposedMat([[1,1,0],[0,1,1]]);", "'TransposedMat'"),
        ("H = transpose matrix{{1,1,0},{0,1,1}}", "'transpose'"),
        ("H = transpose matrix {\n{1,1,0},\n{0,1,1}}", "'transpose'"),
        ("H = 1 - np.array([\n[1,1,0],\n[0,1,1]])", "line 1"),
        ("H = P @ np.array([[1,1,0],\n[0,1,1],\n[1,1,1]])", "line 1"),
        ("H = [eye(2), [1 1\n0 1\n]]", "line 1"),
        ("[[1,0] [1,1] [0,1]]", "columns in MATLAB and Julia"),
        ("[[1;0], [1;1], [0;1]]", "columns in MATLAB and Julia"),
        ("[1;0;; 1;1;; 0;1]", ";; ends a column"),
        ("% G\n1 1 1\n% H\n1 1 0\n0 1 1", "2 matrices"),
        ("Generator matrix\n1 1 1\nParity-check matrix\n1 1 0\n0 1 1", "2 matrices"),
        ("H = null([1 1 0; 0 1 1])", "'null'"),
        ("H <- cbind(c(1,0), c(1,1))", "'cbind'"),
        ("H <- t(matrix(c(1,0,1,1), 2, 2))", "'t'"),
        ("H <- matrix(c(1,0,1,1), 2, 2) %*% P", "'*'"),
        ("H <- matrix(c(1,0,1,1,0,1), 2, 3, 1, 1)", "more than two sizes"),
        ("H <- matrix(c(1,0,1,1,0,1), 2, 3, byrow=flag)", "'byrow'"),
        ("H = np.array([1,1,0,0,1,1]).reshape(2, 3)", "'.reshape'"),
        ("H = np.array([[1,1,0],[0,1,1]])[::-1]", "text after it"),
        ("H = np.array([[1,1,0],[0,1,1]])[:, 1:]", "text after it"),
        ("H = np.array([[1,1,0],[0,1,1]])[[1]]", "text after it"),
        ("H = [1 1 0; 0 1 1];\nH(1, 1) = 0;", "line 2"),
        ("The first row is [1 1 0]\n[0 1 1]", "looks like a row"),
        ("[1 1 0]\n[0 1 1]\n1 1 1", "line 3"),
        ("H = np.array([[1,1,0],[0,1,1]]", "brackets do not match"),
        ("Matrix(GF(3), [[1,1,0],[0,1,1]])", "order 3 is not binary: 'Matrix(GF(3)"),
        ("Matrix(GF(2), 3, [1,1,0,0,1,1])", "both sizes"),
        ("Matrix(GF(2), m, n, [1,1,0,0,1,1])", "'m'"),
        ("int H[M][N] = {1,1,0,0,1,1};", "both sizes"),
        ("int H[6] = {1,1,0,0,1,1};", "both sizes"),
        ("Matrix(GF(2), 2, 3, [1,1,0,0,1])", "2 x 3, but 5 entries"),
        ("Matrix(GF(2), 0, 3, [1,1,0])", "size"),
        ("H := <<1,0> | <1>>;", "row 2, column 2"),
        ("Matrix(GF(2), 2, 3, [1,1,0,0,2,1])", "row 2, column 2 is '2'"),
        ("Matrix(GF(2), 99999, 99999, [1,1,0])", "past the limit"),
        ("Matrix(2, 3, {(1, 4) = 1})", "outside 2 x 3"),
        ("Matrix(2, 3, {(1, 1) = 1}, fill = 1)", "'fill'"),
        ("Matrix(3, 3, [[1,1,0],[0,1,1]])", "gives the size 3 x 3"),
        ("int H[2][4] = {{1,1,0},{0,1,1}};", "gives the size 2 x 4"),
        ("array([[1,1,0],[0,1,1]], shape=(3, 3))", "gives the size 3 x 3"),
        ("3×3 Matrix{Int64}:\n 1 1 0\n 0 1 1", "gives the size 3 x 3"),
        ("     [,1] [,2]\n[2,] 1 1\n[3,] 0 1", "gives the size 3 x ?"),
        ("o1 = | 1 1 0 |\n\n     2     3\no1 : Matrix ZZ <--- ZZ", "gives the size 2 x 3"),
        (f"({COLUMN})_{{3 \\times 1}}", "gives the size 3 x 1"),
        ('  [,1]\n[1,] 1\n [ reached getOption("max.print") -- omitted 1 row ]', "left out"),
        ("90×90 SparseMatrixCSC{Int64, Int64} with 90 stored entries:\n⎡⠑⢄⎤\n⎣⠀⠑⎦", "left out"),
        (f"H = {COLUMN} - I", "'- I' beside it"),
        (f"\\[ \\left( {COLUMN} \\right)\n\\quad - I \\]", "'- I"),
        (f"H &= {COLUMN} \\\\ & + I", "'+ I' beside it"),
        (f"H = {COLUMN} P", "'P' beside it"),
        (f"$I - {COLUMN}$", "'I -' beside it"),
        (f"H = P\n{COLUMN}", "'P' beside it"),
        (f"Take $H = I +\n{COLUMN}$", "'I +' beside it"),
        (f"\\overline{{{COLUMN}}}", "beside it"),
        (f"{COLUMN}'", "--transpose"),
    ],
)
def test_what_could_change_the_matrix_is_refused(read, text, message):
    with pytest.raises(InputError, match=re.escape(message)):
        read(text)


@pytest.mark.parametrize(
    "text",
    [
        f"The matrix H\n{COLUMN}\nwhere n = 1.",
        f"\\begin{{equation}}\\label{{h}} {COLUMN} \\pmod 2 \\end{{equation}}",
        f"\\begin{{table}}[h]\\centering {COLUMN} \\caption{{Checks}}\\end{{table}}",
        f"$$H = {COLUMN} \\in \\mathbb{{F}}_2^{{2}}, \\quad n = 1$$",
        f"\\( {COLUMN} \\quad n = 1 \\)",
    ],
)
def test_prose_and_markup_may_surround_latex(read, text):
    assert read(text) == [[1], [1]]


SEVERAL = [
    "% generator matrix\nA = [1 1 1];\n\n% the checks\nH = [1 1 0; 0 1 1];\n",
    "A:\n1 1 1\nH:\n110\n011\n",
    "# name: A\n# rows: 1\n# columns: 3\n 1 1 1\n\n\n"
    "# name: H\n# rows: 2\n# columns: 3\n1 1 0\n0 1 1",
    "     [1 0 1]\nA := [0 1 1]\n     [1 1 1]\n\n     [1 1 0]\nH := [     ]\n     [0 1 1]\n",
    "A = [1 1 1]\n    [1 0 0]\nH = [1 1 0]\n    [0 1 1]\n",
    "$A = \\begin{matrix} 1&1&1 \\end{matrix}$\n"
    "$H = \\begin{matrix} 1&1&0 \\\\ 0&1&1 \\end{matrix}$",
    '{"A": [[1, 1, 1]], "H": [[1, 1, 0], [0, 1, 1]]}',
]


@pytest.mark.parametrize("text", SEVERAL)
def test_one_of_several_matrices_is_chosen(read, text):
    with pytest.raises(InputError, match=r"2 matrices \(1: 'A', 2: 'H'\).*--matrix"):
        read(text)
    assert read(text, matrix="H") == read(text, matrix=2) == H
    with pytest.raises(InputError, match="none of its matrices is 'B'"):
        read(text, matrix="B")


def test_a_name_that_the_file_lacks_is_refused(read):
    with pytest.raises(InputError, match="not named 'H'"):
        read("1 1 0\n0 1 1", matrix="H")
