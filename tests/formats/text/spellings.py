"""One small problem in many spellings, as course notes, forums and manuals have them. All are our own."""

from parambb.model import Q

OBJECTIVE = "max 7x1 + 4x2\n"
ROWS = "3x1 + 2x2 <= 14\n5x1 + 2x2 <= 19\n"
START = OBJECTIVE + ROWS
TYPES = "x1, x2 >= 0 and integer"

INTEGER, BINARY, CONTINUOUS, FREE = (0, None, True), (0, 1, True), (0, None, False), (None, None, False)


def shape(problem):
    """All that a problem says, apart from its names."""
    variables = [(v.cost, v.lower, v.upper, v.integer) for v in problem.variables]
    return problem.maximize, problem.constant, variables, [(r.coefficients, r.lower, r.upper) for r in problem.rows]


def expected(first=INTEGER, second=INTEGER):
    return True, 0, [(7, *first), (4, *second)], [((Q(3), Q(2)), None, 14), ((Q(5), Q(2)), None, 19)]


def blocks(text):
    """The parts of a text between its blank lines."""
    return text.strip("\n").split("\n\n")


LATEX = blocks(r"""
\begin{align}
\text{maximize} \quad & z = 7x_1 + 4x_2 \label{eq:obj} \\
\text{subject to} \quad & 3x_1 + 2x_2 \leq 14, \label{eq:c_1} \\
& 5x_1 + 2x_2 \leq 19, \nonumber \\
& x_1, x_2 \in \mathbb{Z}_{\geq 0}.
\end{align}

\begin{equation*}\begin{aligned}
& \underset{x_1, x_2}{\text{maximize}}
& & 7x_1 + 4x_2 \\
& \text{subject to}
& & 3x_1 + 2x_2 \leq 14, \\
&&& 5x_1 + 2x_2 \leq 19, \\
&&& x_i \in \mathbb{N}, \; i = 1, \ldots, 2.
\end{aligned}\end{equation*}

{\displaystyle {\begin{aligned}{\underset {x,y\in \mathbb {Z} }{\text{maximize}}}\quad &7x+4y\\{\text{subject to}}\quad &3x+2y\leq 14\\&5x+2y\leq 19\\&x,y\geq 0\end{aligned}}}

\begin{alignat*}{3}
\max\ & 7x_1 &{}+{}& 4x_2 \\
\text{s.t. } & 3x_1 &{}+{}& 2x_2 &&\le 14 \tag{1} \\
& 5x_1 &{}+{}& 2x_2 &&\le 19 \tag{2} \\
& \mathrlap{x_1, x_2 \in \Bbb Z^+}
\end{alignat*}

$$\max z = 7x_1+4x_2$$ $$\text{s.t.}\begin{cases} 3x_1+2x_2\le14\\5x_1+2x_2\le19\\x_1,x_2\ge0\text{ and integer}\end{cases}$$

\[ \max Z = 7x_{1}+4x_{2} \]
\[ \left\{ \begin{array}{@{}l@{}} 3x_{1}+2x_{2} \leqslant 14 \\[1ex] 5x_{1}+2x_{2} \leqslant 19 \\ x_{1},x_{2} \in \N \end{array} \right. \]

Maximize $z = 7x_1 + 4x_2$ subject to $3x_1 + 2x_2 \le 14$, $5x_1 + 2x_2 \le 19$ and $x_1, x_2 \in \mathbb{Z}_+$.

\( z^* = \max \left\{ 7x_1 + 4x_2 \mid 3x_1 + 2x_2 \le 14,\; 5x_1 + 2x_2 \le 19,\; (x_1, x_2) \in \mathbb{Z}_+^2 \right\} \)

z_{IP} = \max\big\{7x_1 + 4x_2 \,:\, 3x_1 + 2x_2 \le 14, \, 5x_1 + 2x_2 \le 19, \, \mathbf{x} \in \mathbb{Z}^{n}_{+}\big\}.

\max_{x \in \mathbb{Z}^2_+} 7x_1 + 4x_2 \quad \text{s.t.} \quad 3x_1 + 2x_2 \le 14 \quad 5x_1 + 2x_2 \le 19

\max\limits_{x_1,x_2} \quad 7\,x_1 + 4\,x_2 \\
\mathrm{s.t.} \quad 3 \cdot x_1 + 2 \times x_2 \le 14 \\ % wood
\phantom{\mathrm{s.t.}} \quad \frac{10}{2}x_1 + \tfrac42 x_2 \le 19 \\
x_1 \ge 0 \quad x_2 \ge 0 \\ x_1, x_2 \text{ integer}

\documentclass[12pt]{article}
\usepackage{amsmath, amssymb}
\newcommand{\Z}{\mathbb{Z}}
\begin{document}
\section*{Exercise 2}
\begin{eqnarray*}
\mbox{Maximize } 7x + 4y & & \\
\mbox{subject to } 3x + 2y & \leq & 14 \\
5x + 2y & \leq & 19 \\
x, y & \in & \Z_+
\end{eqnarray*}
\end{document}

\begin{array}{ll}
\operatorname*{maximize} & 7 x_1 + 4 x_2 \\
\textrm{subject to:} & 3 x_1 + 2 x_2 \le 14 & \text{(wood)} \\
& 5 x_1 + 2 x_2 \le 19 & \text{(hours, per week)} \\
& x_j \ge 0, \text{ integer} & \forall j \in \{1, 2\}
\end{array}

\begin{maxi*}|s|{x}{7x_1 + 4x_2}{}{}
\addConstraint{3x_1 + 2x_2}{\leq 14}
\addConstraint{5x_1 + 2x_2}{\leq 19}
\addConstraint{x_1, x_2}{\in \mathbb{N}}
\end{maxi*}

F(x) = 7x_1 + 4x_2 \to \max \\
\begin{cases} 3x_1 + 2x_2 \leqslant 14, \\ 5x_1 + 2x_2 \leqslant 19, \end{cases} \\
x_j \geqslant 0,\ x_j \in \mathbb{Z},\ j = \overline{1,2}

\begin{align*}
\max ~~& 7{x}_{1} \\
& + 4{\lambda_2} \\
s.t. ~~& 3x_1 + 2\lambda_2 \le 14 \\ & 5x_1 + 2\lambda_2 \le 19 \\ & x_1, \lambda_2 \in \mathbb{N}_0
\end{align*}

\begin{matrix} \text{Max} & 7x_1 & + 4x_2 \\ \text{s.t.} & 3x_1 & + 2x_2 & \le 14 \\ & 5x_1 & + 2x_2 & \le 19 \\ & x_1, & x_2 & \in \mathbb Z_{+} \end{matrix}

(IP) \quad \max \; \$7 x_1 + \$4 x_2 \\
\text{s. t.} \; 3x_1 + 2x_2 \le 14 \text{ hours} \\ 5x_1 + 2x_2 \le 19 \text{ m}^2 \\ x \in \mathbb{N} \cup \{0\}

\textbf{Maximize} $7x_1 + 4x_2$
\textbf{subject to}
\begin{itemize}
\item $3x_1 + 2x_2 \le 14$
\item $5x_1 + 2x_2 \le 19$
\item $x_1$, $x_2$ are non-negative integers
\end{itemize}

**Maximize:**
\[ Z = 7x_1 + 4x_2 \]
**Subject to:**
- \( 3x_1 + 2x_2 \leq 14 \) (wood)
- $5x_1 + 2x_2 \leq 19$
- \( x_1, x_2 \geq 0 \) and integers

\text{m\'ax}_{x \text{ enti\`{e}res}} z = 7x_1 + 4x_2 \\ 3x_1+2x_2\le 14 \\ 5x_1+2x_2\le 19

Maximize $7x_1 + 4x_2$
$3x_1 + 2x_2 <= 14$
$5x_1 + 2x_2 <= 19$
$x_1, x_2$ integer

\max_{\substack{x_1 \in \mathbb{Z} \\ x_2 \in \mathbb{Z}}} 7x_1 + 4x_2 \\
\Bigl( 3x_1 + 2x_2 \Bigr) \le 14 \\
\; 5x_1 + 2x_2 \le 19
""")  # noqa: E501

PASTED = blocks("""
max 𝑧 = 7𝑥1 + 4𝑥2
𝑠. 𝑡. 3𝑥1 + 2𝑥2 ≤ 14
5𝑥1 + 2𝑥2 ≤ 19
𝑥1, 𝑥2 ∈ ℤ+

Max Z = 7 x 1 + 4 x 2
s.t. 3 x 1 + 2 x 2 ≤ 14
5 x 1 + 2 x 2 ≤ 19
x 1 ≥ 0 x 2 ≥ 0
x j integer, j = 1, 2

max z = 7x1 + 4x2 s.t. 3x1 + 2x2 ≤ 14 5x1 + 2x2 ≤ 19 x1, x2 ≥ 0 and integer

Maximize 7 x1 + 4 x2 subject to 3 x1 + 2 x2 ≤ 14 5 x1 + 2 x2 ≤ 19 x1, x2 ≥ 0 x1, x2 integer

Maximize Z = 7×1 + 4×2
3×1 + 2×2 ≤ 14
5×1+2×2≤19
×1, ×2 ≥ 0 and integer

Max Z = 7 × 1 + 4 × 2
3 × 1 + 2 × 2 ≤ 14
5 × 1 + 2 × 2 ≤ 19
X1, X2 integer

max 7×x + 4 × y
3×x + 2×y <= 7×2
5×x + 2×y <= 19
x, y integer

**Maximize:** Z = 7x₁ + 4x₂
**Subject to:**
1. 3x₁ + 2x₂ ≤ 14
2. 5x₁ + 2x₂ ≤ 19
3. x₁, x₂ ≥ 0 and **integer**

### Model
**Objective function:** Maximize **Z = 7x + 4y**
---
**Constraints:**
* **Wood:** 3x + 2y ≤ 14
* **Labour:** 5x + 2y ≤ 19
* **Non-negativity:** x, y ≥ 0
* **Integrality:** x, y ∈ ℤ

Maximize *z* = 7*x*₁ + 4*x*₂
3*x*₁ + 2*x*₂ ≤ 14
5*x*₁ + 2*x*₂ ≤ 19
*x*₁, *x*₂ integer

```
max 7x + 4y
3x + 2y <= 14
5x + 2y <= 19
`x`, `y` integer
```

> max 7x + 4y
> 3x + 2y <= 14
> 5x + 2y <= 19
> x, y integer

Maximize 7x<sub>1</sub> + 4x<sub>2</sub><br>3x<sub>1</sub> + 2x<sub>2</sub> &le; 14<br/>
5x<sub>1</sub> + 2x<sub>2</sub> &lt;= 19<br><b>x1, x2 integer</b>

– Maximize 7x + 4y
– 3x + 2y ≤ 14
– 5x + 2y ≤ 19
x, y integer

max 7x + 4y
- 3x + 2y <= 14
- 5x + 2y <= 19
- x >= 0
- y >= 0
all integer

max 7x + 4y
-3x + 2y <= 14
-5x + 2y <= 19
-x, y integer

max 7x + 4y
- 3x + 2y <= 14
- 5x + 2y <= 19
- x ∈ ℤ
- y is an integer

• max 7x + 4y
➢ 3x + 2y <= 14
o\t5x + 2y <= 19
(iii) x, y integer

max 7x + 4y
i. 3x + 2y <= 14
ii) 5x + 2y <= 19
c) x, y integer

max 7x + 4y
3x + 2y <= 14 ①
② 5x + 2y <= 19
x, y integer

max 7x + 4y      (2.1)
3x + 2y <= 14,   (2.2)
5x + 2y <= 19    (2.3a)
x, y integer.    (2.4)

Maximize profit = €7 x + 4€ y
3x + 2y <= £14
5x + 2y <= Rs. 19
x, y integer

Maximize total profit Z = $7T + $4C
3T + 2C ≤ 14 hours of carpentry time
5T + 2C ≤ 19 Painting and varnishing
T, C ≥ 0 non-negativity constraints
T, C integer

max 7x + 4y
3x + 2y <= 14 kg/day, 5x + 2y <= 19 m²; x, y integer

max 7x + 4y
3x + 2y <= 14h (machine 1)
5x + 2y <= 19 man-hours.
x, y integer

max 7x + 4y [profit in $]
3x + 2y <= 14(hours)
5x + 2y <= 19 (2 shifts) (see p. 12)
x, y integer (no half chairs!)

max 7x + 4y
3x + 2y <= 14 ← wood
5x + 2y <= 19 — labour hours
x, y integer

Example 3.1 (Two products)
Solve the following integer program:
Maximize the total profit
Z = 7x + 4y
Subject to the constraints
Maximum wood: 3x + 2y <= 14
(machine hours) 5x + 2y <= 19
where x and y are non-negative integers

Maximize Z = 7X1 + 4X2
3X1 + 2X2 ≤ 14 t ....(1)
5X1 + 2X2 ≤ 19 ------- (ii)
X1, . . . , X2 ≥ 0. They can only take on integer values.

1. Maximize 7x + 4y
2. Subject to:
   a. 3x + 2y ≤ 14 (labor + overhead)
   b. 5x + 2y ≤ 19
   c. x, y ∈ IN
where x = number of chairs,
y: the number of tables

### Maximize
Z = 7x + 4y
### Subject to
3x + 2y ≤ 14
5x + 2y ≤ 19
x, y integer

Zmax = 7x + 4y
{ 3x + 2y <= 14
{ 5x + 2y <= 19
x, y integer

Z = 7x + 4y (maximize)
3x + 2y <= 14
5x + 2y <= 19
x, y integer

Max. Z = 7x + 4y
Subject to,
3x + 2y <= 14
5x + 2y <= 19
and x, y are integers

[MAX] z = 7x + 4y
3x + 2y <= 14; 5x + 2y <= 19; x, y integer

Objective (maximize): 7x + 4y
3x + 2y <= 14; second: 5x + 2y <= 19; x, y integer

We want to maximize 7x + 4y
such that 3x + 2y <= 14 and 5x + 2y <= 19 with x, y integer

max
7
x
1
+
4
x
2
s.t.
3
x
1
+
2
x
2
≤
14
5x1 + 2x2 ≤ 19
x ∈ Z2 +

max 7x1 + 4x2; 3x1 + 2x2 <= 14; 5x1 + 2x2 <= 19; x1, x2 integer

max 7x1 + 4x2; 3x1 + 2x2 <= 14; 5x1 + 2x2 <= 19; all integer
""")

ALL_INTEGER = """
x1, x2 >= 0 (integer values only)
x1, x2 >= 0 (must be whole numbers)
x1, x2 >= 0 [integers]
x1, x2 >= 0(integer)
x1, x2 >= 0, (and integer)
x1, x2 >= 0 (integer constraint)
x1, x2 >= 0 (integrality)
x1, x2 >= 0 (non-negativity and integrality)
x1, x2 >= 0 (x1, x2 ∈ Z)
x1, x2 >= 0 (x1, x2 integer).
x1, x2 >= 0 and are integers.
x1, x2 >= 0 and integer-valued
x1, x2 >= 0 & integer
x1, x2 >= 0 - integer
x1 >= 0, x2 >= 0 and are integers
x1 >= 0, x2 >= 0 and integer
x1 >= 0; x2 >= 0; integers
x1 >= 0, x2 >= 0 integers
x1 >= 0, x2 >= 0 (integers)
x1 >= 0 and x2 >= 0, both integer
x1 >= 0 x2 >= 0 x1, x2 integer
x1 >= 0|x2 >= 0|and are integers
x1, x2 >= 0|(integer values only)
x1, x2 >= 0|and integer
x1, x2 integer >= 0
x1, x2 are integers and >= 0
x1, x2 must take integer values
x1 and x2 are restricted to be non-negative integers
x1 is a non negative integer, x2 is a whole number
x1 integer x2 integer
x1 ∈ Z x2 ∈ Z
x1, x2 = integer
x1, x2 ∈ integers
x1, x2 = 0, 1, 2, ...
x1, x2 ∈ {0, 1, 2, …}
x1, x2 ε Z+
(x1, x2) ∈ Z+ × Z+
x = (x1, x2) ∈ ℤ²₊
x ∈ N^2
x integer
x >= 0 and integer
x1,2 >= 0, integer
xj >= 0 and integer for all j
x_i ∈ Z ∀i
xi integer (i = 1, 2)
xj integer for j = 1..2
xj integer, j = 1 to n
xj integer, 1 <= j <= 2
xj integer, j ∈ {1, ..., n}
xj integer ∀ j ∈ J
xj integer|j = 1, 2
for all j: xj integer
x[j] integer
All variables are non-negative integers
All variables >= 0 and integer
Integer variables: x1, x2
Integer constraints: x1, x2 >= 0
Integer variables|x1 x2
x1, x2 integer (integer number of chairs)
""".strip().split("\n")

ALL_BINARY = """
x1, x2 = 0/1
x1, x2 = 0-1
x1, x2 = 0 – 1
x1, x2 0-1
x1, x2: 0/1
x1, x2 are 0-1 variables
x1, x2 >= 0 (0-1)
x1, x2 >= 0 (0 or 1)
x1, x2 = 0 or 1
x1, x2 = 1 or 0
x1, x2 are either 0 or 1
x1, x2 are zero-one
x1 = 0/1, x2 = 0/1
x1, x2 = {0, 1}
x1, x2 ∈ {0; 1}
x1, x2 € {0,1}
xj = 0, 1
xj = (0, 1), j = 1, 2
xj = 0 or 1 for j = 1,2
xj = 0/1 ∀j
x ∈ {0,1}²
x ∈ {0,1}^n
x ∈ B^2
x binary
x_j in {0,1}, j = 1,...,n
x \\in \\{0,1\\}^{2}
x_1, x_2 \\in {0,1}
x_1, \\dots, x_2 \\in \\left\\{ 0, 1 \\right\\}
0-1 variables: x1, x2
""".strip().split("\n")

LANGUAGES = blocks("""
Máx Z = 7x + 4y
s.a. 3x + 2y ≤ 14
5x + 2y ≤ 19
x, y ≥ 0 y enteras

MAXIMIZAR: Z = 7X1 + 4X2
SUJETO A LAS RESTRICCIONES:
3X1 + 2X2 ≤ 14 (madera)
5X1 + 2X2 ≤ 19 horas
X1 y X2 son enteros no negativos

Función objetivo: Maximizar 7x + 4y
Restricciones:
3x + 2y ≤ 14 y 5x + 2y ≤ 19
con x e y enteras y no negativas

max 7x1 + 4x2
s.a
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
xj ≥ 0 y entero para todo j

Max z = 7x + 4y
sa: 3x + 2y <= 14
5x + 2y <= 19
x entera, y entera

Maximizar Z = 7x1 + 4x2
Sujeito à:
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
x1 e x2 inteiras e não-negativas

max 7a + 4e
s.a.: 3a + 2e ≤ 14
5a + 2e ≤ 19
a, e >= 0 e inteiros

Maximizar L = R$ 7x + R$ 4y
Sujeito às restrições
3x + 2y ≤ 14
5x + 2y ≤ 19
x ≥ 0, y ≥ 0 e são números inteiros

Max z = 7x1 + 4x2
s.c. 3x1 + 2x2 ⩽ 14
5x1 + 2x2 ⩽ 19
x1, x2 entiers positifs ou nuls

maximiser 7x + 4y
sous contraintes
3x + 2y ≤ 14 ;
5x + 2y ≤ 19 ;
avec x et y des entiers naturels

Max 7x + 4y
S/C 3x + 2y ≤ 14
5x + 2y ≤ 19
x, y ≥ 0, entieres

Maximiser 7x + 4y tel que 3x + 2y ≤ 14 et 5x + 2y ≤ 19, x, y ∈ ℕ

Zielfunktion: F(x1, x2) = 7x1 + 4x2 → Max!
u.d.N.
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
x1, x2 ≥ 0, ganzzahlig

z = 7x1 + 4x2 = max!
Nebenbedingungen:
(I) 3x1 + 2x2 ≤ 14
(II) 5x1 + 2x2 ≤ 19
x1 ≥ 0, x2 ≥ 0 und ganzzahlig

Maximiere 7x1 + 4x2
NB: 3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
alle Variablen sind nichtnegative ganze Zahlen

F(X) = 7x1+4x2 → max
при условиях
3x1+2x2≤14,
5x1+2x2≤19,
xj ≥ 0, xj — целые числа (j = 1,2).

Максимизировать Z = 7х1 + 4х2
Ограничения:
3х1 + 2х2 ≤ 14
5х1 + 2х2 ≤ 19
х1, х2 ≥ 0 и целочисленные

L = 7x1 + 4x2 => мах
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
x1 ≥ 0; x2 ≥ 0 - целые

Найти максимум функции F = 7x1 + 4x2 при ограничениях
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
где x1, x2 - целые неотрицательные числа

f(x) = 7x1 + 4x2 -> Max
Với các ràng buộc:
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
xj ≥ 0 và nguyên, j = 1,2

Cực đại hóa z = 7x1 + 4x2
thỏa mãn
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
x1, x2 là các số nguyên không âm

Tìm max f = 7x1 + 4x2
voi dieu kien
3x1 + 2x2 ≤ 14
5x1 + 2x2 ≤ 19
x1, x2 nguyen
""")

LINDO = blocks("""
MAX 7 X1 + 4 X2
ST
3 X1 + 2 X2 < 14
5 X1 + 2 X2 < 19
END
GIN 2

max 7x1 + 4x2 st 3x1 + 2x2 <= 14 5x1 + 2X2 <= 19 end
gin x1
gin X2

TITLE Two products
MAX     7 STD
      + 4 DLX   ! profit; in dollars
SUBJECT TO
! Here are the constraints
WOOD)   3 STD + 2 DLX
        <= 14
HOURS)  5 STD
      + 2 DLX <=   19
END
GIN STD
GIN DLX
GO

BAT
MAX PROFIT) 7 X + 4 Y
S.T.
2)3X+2Y<=14.
3)5X+2Y<=19.00000
END
GIN      X GIN Y
LEAVE

Max 7 X1 + 4 X2
Such That
3 X1 + 2 X2 <= 14
5 X1 + 2 X2 <= 19
GIN X1
GIN X2
END
""")

LINGO = blocks("""
max=7*x1+4*x2;
3*x1+2*x2<=14;
5*x1+2*X2<19;
@gin(x1);@gin(x2);

Model:
TITLE Two products;
! A comment
  on two lines;
[PROFIT] MAX = 7 * STD
   + 4 * DLX;   ! dollars;
[WOOD] 3 * STD + 2 * DLX <= 14;
[_3] 5 * STD <= 19 - 2 * DLX;
STD >= 0; DLX >= 0;
@GIN( STD); @GIN( DLX);
End

MAX = P * X + 4 * Y;
DATA:
 P = 7; CAP = 14;
ENDDATA
3 * X + 2 * Y <= CAP;
5 * X + 2 * Y <= CAP + 5;
@GIN(X); @GIN(Y)

MODEL: MAX = 7 * INT + 4 * FREE; 3 * INT + 2 * FREE <= 14; 5 * INT + 2 * FREE <= 19; @GIN(INT); @GIN(FREE); END
""")

LP_SOLVE = blocks("""
/* Objective function */
max: +7 x +4 y;
/* Constraints */
+3 x +2 y <= 14;
R2: +5 x +2 y <= 19;
int x,y;

MAXIMIZE: 7x1 4x2; // profit
wood: 3x1
  2x2 <= 14;
hours: 5 x1 <= 19 - 2 x2;
x1 >= 0; x2 <= 1e30;
int x1 x2;

max: 7 x[1] + 4 y.a;
3 x[1] + 2 y.a <= 10 4;
19 >= 5 x[1] + 2. y.a;
int x[1];
int y.a;
""")

AMPL = blocks("""
# two products
var x >= 0, integer;
var y, integer, >= 0;
maximize Profit: 7*x + 4*y;
subject to Wood: 3*x + 2*y <= 14;
subj to Hours:
   5*x + 2*y <= 19;

/* parameters */
param p := 7;
param cap;
param more default 5;
param hours = cap + more;
var free integer >= 0 := 1;
var all "tables" >= 0 integer <= Infinity;
maximize z: p * free + 4 * all;
wood: 3 * free + 2 * all, <= cap;
s.t. time: 5 * free + 2 * all <= hours;
solve;
printf "x; #%g\\n", free;
for {i in 1..2} { printf "%d", i; }
data;
param cap := 14;
end;

reset;
option solver cplex;
var x1 integer >= 0; var x2 integer >= 0;
maximize z: 7*x1 + 4*x2;
subject to
c1: 3*x1 + 2*x2 <= 14;
c2: 5*x1 + 2*x2 <= 19;
solve; display z, x1, x2;
""")

TYPED = PASTED + LANGUAGES + [START + line.replace("|", "\n") for line in ALL_INTEGER]
BY_NOTATION = {
    "Typed text": TYPED,
    "LaTeX": LATEX,
    "LINDO": LINDO,
    "LINGO": LINGO,
    "lp_solve": LP_SOLVE,
    "AMPL or MathProg": AMPL,
}
