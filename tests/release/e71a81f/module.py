r"""A script written against release e71a81f. It uses every public name and opens every pickle.

>>> limits = cutseq.Limits(period=10**6, precision=4096, digits=1000, steps=5000, threads=1)
>>> show(limits, "period precision digits steps threads")
period 1000000
precision 4096
digits 1000
steps 5000
threads 1
>>> limits == cutseq.Limits(10**6, 4096, 1000, 5000, 1), type(cutseq.__version__)
(True, <class 'str'>)

>>> x = cutseq.expand(Fraction(5, 14), None, None, only=None, code=(-1, 0), convergents=True,
...     hermite=True, critical=True, reduction=True, resolver="paper", limits=limits)
>>> show(x, "theta shift ocf labelled acf farey mgcf cutting corners preperiod period code")
theta Number('5/14')
shift 0
ocf ContinuedFraction('[0; 2, 1, 4]')
labelled ContinuedFraction('[0; 2, 1c, 4]')
acf Word('F R^2 F R F R^4 F')
farey Word('D^2 R D^4')
mgcf Word('J R^2 C R^4 J')
cutting Word('J L^2 C1 L^4 J')
corners [Formula('5/14 + i*sqrt(3)/14')]
preperiod None
period None
code Code('minus[1; 2, 3, 2, 2, 2]')
>>> show(x, "convergents hermite reduction complete undecided")
convergents [Fraction(0, 1), Fraction(1, 2), Fraction(1, 3), Fraction(5, 14)]
hermite [Fraction(0, 1), Fraction(1, 3), Fraction(5, 14)]
reduction Word('J L^2 C2 L^4 J')
complete True
undecided None
>>> show(x.critical[3], "letter t_squared convergent")
letter 'C'
t_squared Number('3/196')
convergent Matrix(a=1, b=3, c=1, d=2)
>>> show(x.code, "text latex runs period truncated")
text 'minus[1; 2, 3, 2, 2, 2]'
latex '\\mathrm{minus}[1; 2, 3, 2, 2, 2]'
runs ((1, 1), (2, 1), (3, 1), (2, 3))
period 0
truncated False
>>> show(x.corners[0], "text latex")
text '5/14 + i*sqrt(3)/14'
latex '\\frac{5}{14} + \\frac{i\\sqrt{3}}{14}'
>>> x == cutseq.expand("5/14", code="minus", convergents=True, hermite=True, critical=True,
...     reduction=True), "J L^2 C1 L^4 J" in str(x), x._repr_latex_()[0]
(True, True, '$')
>>> show(cutseq.expand(theta="sqrt(13)"), "ocf preperiod period complete")
ocf ContinuedFraction('[3; (1, 1, 1, 1, 6)]')
preperiod 1
period 5
complete True
>>> show(cutseq.expand("pi", terms=3, symbols=4, only=["ocf", "cutting"]), "theta shift")
theta Number('pi')
shift 3
>>> show(cutseq.expand("pi", terms=3, symbols=4, only=["ocf", "cutting"]), "ocf cutting acf")
ocf ContinuedFraction('[3; 7, 15, 1, ...]')
cutting Word('J L^3 ...')
acf None
>>> show(cutseq.expand(Decimal("0.5"), only="mgcf,corners"), "mgcf corners ocf")
mgcf None
corners [Formula('1/2 + i*sqrt(3)/2'), Formula('1/2 + i*sqrt(3)/6')]
ocf None
>>> kinds(cutseq.expand("3.14...", 9), "undecided complete")
['str', 'bool']
>>> cutseq.convert("J (L^2 J R J)", source="cutting"), cutseq.convert("[0; 2, 1, 4]", "mgcf")
(Number('(-1+sqrt(3))/2'), Word('J R^2 C R^4 J'))
>>> cutseq.convert(expansion=x.farey, to="labelled"), cutseq.convert("22/7", "cutting", "theta")
(ContinuedFraction('[0; 2, 1c, 4]'), Word('J L^7 J'))
>>> cutseq.convert("1/2", "cutting"), cutseq.convert("pi", source="ocf")
(None, Number('pi'))
>>> list(cutseq.terms(Fraction(5, 14))), list(islice(cutseq.terms(theta="pi", limits=limits), 5))
([0, 2, 1, 4], [3, 7, 15, 1, 292])
>>> list(cutseq.terms("5/14", labelled=True))[2], [(one.name, int(one)) for one in cutseq.Label]
((1, <Label.CORNER: 3>), [('NONE', 0), ('HIT', 1), ('MISS', 2), ('CORNER', 3)])
>>> (list(cutseq.resolve([2, 1, 4])), list(cutseq.resolve(terms=x.ocf, resolver="paper",
...     limits=limits)))
([0, 3, 0], [0, 3, 0])
>>> type(cutseq.resolve(x.ocf.terms)).__name__
'memoryview'

>>> a = cutseq.approximate("pi", max_denominator=100, only=None, limits=limits)
>>> show(a, "hermite best undecided")
hermite [Approximation(q=1, p=(3,)), Approximation(q=7, p=(22,))]
best Fraction(311, 99)
undecided None
>>> show(cutseq.approximate(["log2(3)", "log2(5)"], max_denominator="1e2").hermite[-1], "q p")
q 53
p (84, 123)
>>> show(cutseq.approximate("pi", max_denominator=100, only="best"), "hermite best")
hermite []
best Fraction(311, 99)
>>> show(cutseq.approximate("e", "pi", max_denominator=1), "best")
best None

>>> g = cutseq.geodesic("sqrt(5)", "sqrt(7)", 8, domain=None, mgcf=True, limits=limits)
>>> show(g, "matrix head foot backward forward along_edges")
matrix Matrix(a=3, b=-7, c=1, d=-2)
head Formula('1-sqrt(5)')
foot Formula('(7-sqrt(7))/3')
backward Word('L J R^4 J L ...')
forward Word('R J L^2 J R^3 ...')
along_edges False
>>> show(g, "left right mgcf start sequence undecided")
left None
right None
mgcf Word('R J R^2 J R^3 ...')
start Matrix(a=1, b=0, c=0, d=1)
sequence Formula('... R J L^4 J R | R J L^2 J R^3 ...')
undecided None
>>> show(cutseq.geodesic(head=math.inf, foot="5/14", classes=True), "head foot classes")
head Formula('inf')
foot Formula('5/14')
classes 6
>>> str(cutseq.geodesic("-5/2", "5/2", classes=True).encodings[0])
'(R) J L^2 J R^4 J L^2 J (R)'
>>> edge = cutseq.geodesic("inf", "1/2", symbols=None)
>>> edge.along_edges, edge.forward, edge.left.forward, edge.right.backward, edge.left.matrix
(True, None, Word('J R^2 J'), Word(''), Matrix(a=1, b=-1, c=0, d=1))
>>> show(cutseq.geodesic(math.inf, "a/6", domain="hecke:4"), "matrix backward forward")
matrix Formula('[1, 0; 0, 1]')
backward Word('')
forward Word('J L^3 J')

>>> c = cutseq.closed((1, 1, -1), invariants=True, equivalent_to=[-1, 1, 1], classes=True,
...     limits=limits)
>>> show(c, "form discriminant moved_by cutting corners")
form Form(a=1, b=1, c=-1)
discriminant 5
moved_by Matrix(a=1, b=0, c=0, d=1)
cutting Word('J L J R')
corners 0
>>> show(c, "vertices along_edges left right classes matrix")
vertices None
along_edges False
left None
right None
classes 1
matrix Matrix(a=1, b=1, c=1, d=2)
>>> show(c, "katok encodings minus lorenz rademacher")
katok [-1, 1]
encodings [Formula('(J L J R) (J L J R)')]
minus Formula('(3)')
lorenz Word('R L')
rademacher 0
>>> show(c, "reciprocal markov pell negative_pell equivalent by")
reciprocal True
markov Number('sqrt(5)')
pell Pell(t=3, u=1)
negative_pell Pell(t=1, u=1)
equivalent True
by Matrix(a=1, b=1, c=-1, d=0)
>>> c.length.decimal(5), c.pell.t, c.pell.u, c.form.a, c.form.b, c.form.c, str(c.form)
(Decimal('1.92484'), 3, 1, 1, 1, -1, '(1, 1, -1)')
>>> c.matrix.a, c.matrix.b, c.matrix.c, c.matrix.d, str(c.matrix), c.matrix._repr_latex_()
(1, 1, 1, 2, '[1, 1; 1, 2]', '$\\begin{pmatrix} 1 & 1 \\\\ 1 & 2 \\end{pmatrix}$')
>>> c.form == (1, 1, -1), c.matrix == cutseq.Matrix(*c.matrix), c.matrix[1:], cutseq.Form(1, 0, -2)
(True, True, (1, 1, 2), Form(a=1, b=0, c=-2))
>>> show(cutseq.closed(matrix=[[2, 1], [1, 1]], brief=True), "cutting matrix length")
cutting Word('R J L J')
matrix None
length None
>>> show(cutseq.closed(word=cutseq.Word("J L J R")), "form")
form Form(a=1, b=1, c=-1)
>>> show(cutseq.closed(form="x^2 - 3y^2", domain="hecke:3"), "moved_by cutting corners")
moved_by Formula('[1, 0; 0, 1]')
cutting Word('R C2 R')
corners 1
>>> show(cutseq.closed(form="x^2 - 3y^2", domain="hecke:3"), "vertices matrix katok")
vertices [Formula('1/2 + i*sqrt(3)/2')]
matrix Formula('[2, 3; 1, 2]')
katok None

>>> yes = cutseq.admissible("J L^2 J R", domain=None, vertical=True, limits=limits)
>>> (bool(yes), yes.admissible, yes.initial, yes.interval.lower, yes.interval.upper,
...     str(yes.interval))
(True, True, True, Fraction(5, 14), Fraction(1, 2), 'between(5/14, 1/2)')
>>> kinds(yes, "witness theta offset block certificate"), kinds(yes.witness, "head foot")
(['Witness', 'Number', 'int', 'NoneType', 'NoneType'], ['Fraction', 'Fraction'])
>>> bar = cutseq.admissible(word="a | b", domain=cutseq.domain("torus"))
>>> bar.head_range, bar.foot_range, bar.initial, kinds(bar.witness, "head foot")
(Interval('between(0, 1)'), Interval('between(1, inf)'), None, ['Formula', 'Formula'])
>>> no = cutseq.admissible(cutseq.Word("R JLLJLLJ"))
>>> show(no, "admissible block offset forbidden witness")
admissible False
block Word('J L^2 J L^2 J')
offset 1
forbidden 'whole'
witness None
>>> kinds(no.certificate[0], "letter side vertex coefficients weight")
['int', 'str', 'Formula', 'tuple', 'int']
>>> f = cutseq.followers(j=0, k=1)
>>> f.future, len(f.pasts), f.pasts[0], [bool(one) for one in f.decisions]
(Word('R J L^3 J R^8 J L^4 J R^13 J L'), 2, Word('R J L^3 J R^2 J L^2 J'), [False, True])

>>> b = cutseq.blocks(4, list=True, periodic=True, only=None, domain="modular", threads=1)
>>> show(b, "admissible minimal_forbidden initial periodic zeta")
admissible [3, 6, 12, 20]
minimal_forbidden [0, 3, 0, 4]
initial [1, 2, 2, 4]
periodic [2, 2, 2, 6]
zeta [2, 3, 4, 6]
>>> b.blocks[:4], cutseq.blocks(max_length=3, domain="torus").initial
([Word('L R'), Word('R L'), Word('J^2'), Word('L J L J')], None)
>>> show(cutseq.blocks(6, only="minimal_forbidden"), "admissible minimal_forbidden")
admissible None
minimal_forbidden [0, 3, 0, 4, 0, 2]
>>> show(cutseq.census(max_discriminant=100, threads=1), "by_corners first geodesics")
by_corners {1: 2, 2: 6, 4: 1}
first {1: Form(a=1, b=2, c=-2), 2: Form(a=1, b=4, c=-3), 4: Form(a=1, b=6, c=-4)}
geodesics None
>>> listed = cutseq.census(discriminant=28)
>>> listed.by_corners, listed.first, [(one.form, one.cutting) for one in listed.geodesics]
({2: 2}, None, [(Form(a=1, b=4, c=-3), Word('C2 R C2 R^4')), (Form(a=3, b=2, c=-2), Word('L C1 L^4
 C1'))])
>>> show(listed.geodesics[0], "discriminant moved_by corners classes matrix")
discriminant 28
moved_by Matrix(a=1, b=0, c=0, d=1)
corners 2
classes 6
matrix None

>>> d = cutseq.domain(source="hecke:5")
>>> show(d, "name field genus cusps elliptic area index")
name 'hecke:5'
field Number('(1+sqrt(5))/2')
genus 0
cusps 1
elliptic [2, 5]
area Number('3*pi/5')
index None
>>> show(d.sides[0], "letter inverse start end matrix")
letter 'L'
inverse 'R'
start Formula('inf')
end Formula('-a/2 + i*sqrt(3/4-a/4)')
matrix Formula('[1, -a; 0, 1]')
>>> cutseq.domain(d.json) == d, cutseq.domain(pathlib.Path("domains/sage-symbol.txt")).index
(True, 8)
>>> cutseq.domain("domains/gamma0-11.json").genus, cutseq.domain("[0, 1] [1, -2, 1]").field
(1, None)
>>> p = cutseq.plot("5/14", window=(0.2, 0.5), symbols=5, caption=False, limits=limits)
>>> p.svg[:4], "tikzpicture" in p.tikz, p.undecided, str(p) == p._repr_svg_() == p.svg
('<svg', True, None, True)
>>> [one.svg[:4] for one in (cutseq.plot(theta=-2, foot=2), cutseq.plot(word="JLLJLLJ"),
...     cutseq.plot(form=(1, 0, -2), folded=True), cutseq.plot(matrix="2,1,1,1"),
...     cutseq.plot(domain=d, model="disc"), cutseq.plot())]
['<svg', '<svg', '<svg', '<svg', '<svg', '<svg']
>>> v, = cutseq.verify("theorem-3.3", wrong=False)
>>> bool(v), v.id, v.holds, kinds(v, "cases claim scope counterexample")
(True, 'theorem-3.3', True, ['int', 'str', 'str', 'NoneType'])
>>> kinds(cutseq.verify("4.2", wrong=True)[0], "counterexample")
['str']
>>> cutseq.automaton("mgcf-to-acf")[:7], cutseq.automaton(name="raney", matrix=(2, 0, 0, 1))[:7]
('digraph', 'digraph')
>>> cutseq.read("numbers.txt"), cutseq.read(path="numbers.txt", layout="lines")
([Number('5/14'), Number('sqrt(2)')], [Number('5/14'), Number('sqrt(2)')])

>>> n = cutseq.Number(value="(sqrt(2) + sqrt(3))^2")
>>> str(n), n.decimal(places=3), n.fraction(), round(float(n), 9), n._repr_latex_()
('5+2*sqrt(6)', Decimal('9.898'), None, 9.898979486, '$5+2\\sqrt{6}$')
>>> (cutseq.Number("0.1(6)") == Fraction(1, 6), hash(cutseq.Number(3)),
...     cutseq.Number("pi") == cutseq.Number("pi"))
(True, 3, True)
>>> w = cutseq.Word(text="J L^3 (J R)", alphabet="cutting")
>>> show(w, "runs length period truncated")
runs (('J', 1), ('L', 3), ('J', 1), ('R', 1))
length 6
period 2
truncated False
>>> w[1], w[1:3], len(w), "L" in w, w.count("L"), w.index("J", 1, 9), "".join(reversed(w))
('L', Word('L^2'), 6, True, 3, 4, 'RJLLLJ')
>>> (w[:2] + w[2:4], w[:2] < w[:3], w._repr_latex_(), cutseq.Word("L J", d),
...     hash(w) == hash(cutseq.Word(str(w))))
(Word('J L^3'), True, '$\\bar{J} \\bar{L}^{3} \\overline{\\bar{J} \\bar{R}}$', Word('L J'), True)
>>> [cutseq.Word("R", name) for name in ("mgcf", "reduction", "acf", "farey", "lorenz")]
[Word('R'), Word('R'), Word('R'), Word('R'), Word('R')]
>>> o = cutseq.ContinuedFraction(text="[0; 2, 1c, 4]")
>>> (o.a0, list(o.terms), list(o.labels), o.period, o.truncated, len(o), o[-1], o[:2], o.index(1),
...     o.count(4))
(0, [2, 1, 4], [0, 3, 0], 0, False, 4, 4, ContinuedFraction('[0; 2, ...]'), 2, 1)
>>> (cutseq.Formula("x", "y"), cutseq.Interval(Fraction(1), None), cutseq.Code("x", "y", (), 0,
...     False).runs)
(Formula('x'), Interval('between(1, inf)'), ())

>>> error = caught(lambda: cutseq.expand("1 + )"))
>>> type(error), isinstance(error, ValueError), error.position, cutseq.InputError("x", 2).position
(<class 'cutseq.InputError'>, True, 5, 2)
>>> error = caught(lambda: cutseq.expand(0.1))
>>> type(error), isinstance(error, cutseq.InputError), isinstance(error, TypeError)
(<class 'cutseq.FloatError'>, True, True)
>>> type(caught(lambda: cutseq.expand("10^10^10"))), issubclass(cutseq.LimitError, ValueError)
(<class 'cutseq.LimitError'>, True)
>>> (type(caught(lambda: list(cutseq.terms("3.14...")))), issubclass(cutseq.UndecidedError,
...     ArithmeticError))
(<class 'cutseq.UndecidedError'>, True)
>>> [type(one).__name__ for one in (x, x.critical[0], a, a.hermite[0], g, c, c.pell, yes,
...     yes.witness, no.certificate[0], f, b, listed, d, d.sides[0], p, v)]
['Expansion', 'CriticalValue', 'Approximations', 'Approximation', 'Geodesic', 'ClosedGeodesic',
 'Pell', 'Decision', 'Witness', 'Inequality', 'Followers', 'Blocks', 'Census', 'Domain', 'Side',
 'Picture', 'Verification']

The pickles hold what they held, whatever a new call would give.

>>> old = stored("Expansion")
>>> show(old, "theta shift ocf labelled acf farey mgcf cutting")
theta Number('5/14')
shift 0
ocf ContinuedFraction('[0; 2, 1, 4]')
labelled ContinuedFraction('[0; 2, 1c, 4]')
acf Word('F R^2 F R F R^4 F')
farey Word('D^2 R D^4')
mgcf Word('J R^2 C R^4 J')
cutting Word('J L^2 C1 L^4 J')
>>> show(old, "corners preperiod period code convergents hermite reduction complete undecided")
corners [Formula('5/14 + i*sqrt(3)/14')]
preperiod None
period None
code Code('minus[1; 2, 3, 2, 2, 2]')
convergents [Fraction(0, 1), Fraction(1, 2), Fraction(1, 3), Fraction(5, 14)]
hermite [Fraction(0, 1), Fraction(1, 3), Fraction(5, 14)]
reduction Word('J L^2 C2 L^4 J')
complete True
undecided None
>>> len(old.critical), old.critical[-1]
(9, CriticalValue(letter='J', t_squared=Number('1/36652'), convergent=Matrix(a=5, b=14, c=1, d=3)))
>>> stored("CriticalValue")
CriticalValue(letter='C', t_squared=Number('3/196'), convergent=Matrix(a=1, b=3, c=1, d=2))
>>> old = stored("Approximations")
>>> show(old, "hermite best undecided")
hermite [Approximation(q=1, p=(3,)), Approximation(q=7, p=(22,))]
best Fraction(311, 99)
undecided None
>>> stored("Approximation")
Approximation(q=7, p=(22,))
>>> old = stored("Geodesic")
>>> show(old, "matrix head foot backward forward along_edges")
matrix Matrix(a=3, b=-7, c=1, d=-2)
head Formula('1-sqrt(5)')
foot Formula('(7-sqrt(7))/3')
backward Word('L J R^4 J L ...')
forward Word('R J L^2 J R^3 ...')
along_edges False
>>> show(old, "left right mgcf start encodings sequence undecided")
left None
right None
mgcf Word('R J R^2 J R^3 ...')
start Matrix(a=1, b=0, c=0, d=1)
encodings None
sequence Formula('... R J L^4 J R | R J L^2 J R^3 ...')
undecided None
>>> old = stored("ClosedGeodesic")
>>> show(old, "form discriminant moved_by cutting corners")
form Form(a=1, b=1, c=-1)
discriminant 5
moved_by Matrix(a=1, b=0, c=0, d=1)
cutting Word('J L J R')
corners 0
>>> show(old, "vertices along_edges left right classes matrix")
vertices None
along_edges False
left None
right None
classes 1
matrix Matrix(a=1, b=1, c=1, d=2)
>>> show(old, "length katok encodings minus lorenz rademacher")
length Number('1.924847300238413789991035653697...')
katok [-1, 1]
encodings [Formula('(J L J R) (J L J R)')]
minus Formula('(3)')
lorenz Word('R L')
rademacher 0
>>> show(old, "reciprocal markov pell negative_pell equivalent by")
reciprocal True
markov Number('sqrt(5)')
pell Pell(t=3, u=1)
negative_pell Pell(t=1, u=1)
equivalent True
by Matrix(a=1, b=1, c=-1, d=0)
>>> stored("Pell")
Pell(t=3, u=1)
>>> old = stored("Decision")
>>> show(old, "admissible initial interval witness head_range")
admissible False
initial False
interval None
witness None
head_range None
>>> show(old, "foot_range theta block offset forbidden certificate")
foot_range None
theta None
block Word('J L^2 J L^2 J')
offset 1
forbidden 'whole'
certificate [Inequality(letter=1, side='right', vertex=Formula('-1/2 + i*sqrt(3)/2'),
 coefficients=(-2, 1, -2), weight=1), Inequality(letter=3, side='right', vertex=Formula('0'),
 coefficients=(0, 0, -1), weight=12), Inequality(letter=5, side='left', vertex=Formula('1/2 +
 i*sqrt(3)/6'), coefficients=(2, 3, 6), weight=15), Inequality(letter=7, side='right',
 vertex=Formula('23/38 + i*sqrt(3)/38'), coefficients=(-14, -23, -38), weight=2)]
>>> stored("Witness")
Witness(head=Fraction(-3, 1), foot=Fraction(2, 5))
>>> stored("Inequality")
Inequality(letter=1, side='right', vertex=Formula('-1/2 + i*sqrt(3)/2'), coefficients=(-2, 1, -2),
 weight=1)
>>> stored("Interval")
Interval('between(5/14, 1/2)')
>>> old = stored("Followers")
>>> show(old, "future pasts")
future Word('R J L^3 J R^8 J L^4 J R^13 J L')
pasts [Word('R J L^3 J R^2 J L^2 J'), Word('R J L^3 J R^2 J L^2 J R^2 J L^2 J R^2 J L^2 J')]
>>> [one.block for one in old.decisions]
[Word('L^3 J R^2 J L^2 J R J L^3 J R^8 J'), None]
>>> old = stored("Blocks")
>>> show(old, "admissible minimal_forbidden initial periodic zeta blocks")
admissible [3, 6, 12, 20]
minimal_forbidden [0, 3, 0, 4]
initial [1, 2, 2, 4]
periodic [2, 2, 2, 6]
zeta [2, 3, 4, 6]
blocks [Word('L R'), Word('R L'), Word('J^2'), Word('L J L J'), Word('R J R J'), Word('J L J L'),
 Word('J R J R')]
>>> old = stored("Census")
>>> show(old, "by_corners first")
by_corners {2: 2}
first None
>>> [one.cutting for one in old.geodesics]
[Word('C2 R C2 R^4'), Word('L C1 L^4 C1')]
>>> stored("Domain") == d, stored("Domain").sides[0] == d.sides[0]
(True, True)
>>> stored("Side")
Side(letter='L', inverse='R', start=Formula('inf'), end=Formula('-a/2 + i*sqrt(3/4-a/4)'),
 matrix=Formula('[1, -a; 0, 1]'))
>>> len(stored("Picture").svg), len(stored("Picture").tikz), stored("Picture").undecided
(40, 40, None)
>>> old = stored("Verification")
>>> show(old, "id holds cases claim scope counterexample")
id 'theorem-3.3'
holds True
cases 1197
claim 'The MGCF and the cutting sequence, by automata'
scope 'p/q with q <= 60; sqrt(d)/c with d <= 20, c <= 3'
counterexample None
>>> stored("ContinuedFraction")
ContinuedFraction('[0; 2, 1c, 4]')
>>> stored("Word")
Word('J L^3 (J R)')
>>> stored("Code")
Code('minus[1; 2, 3, 2, 2, 2]')
>>> stored("Form")
Form(a=1, b=1, c=-1)
>>> stored("Matrix")
Matrix(a=1, b=1, c=1, d=2)
>>> stored("Formula")
Formula('5/14 + i*sqrt(3)/14')
>>> stored("Label")
<Label.CORNER: 3>
>>> stored("Limits") == limits
True
>>> stored("Number")
Number('5+2*sqrt(6)')
>>> stored("InputError"), vars(stored("InputError"))
(InputError('bad'), {'position': 5})
>>> stored("FloatError"), vars(stored("FloatError"))
(FloatError('bad'), {'position': None})
>>> stored("LimitError"), vars(stored("LimitError"))
(LimitError('far'), {})
>>> stored("UndecidedError"), vars(stored("UndecidedError"))
(UndecidedError('tie'), {})
>>> stored("Word-of-a-domain")
Word('L^1000000000000000000000000000000 J')
>>> stored("Number-certified")
Number('pi+1')
>>> stored("Number-interval")
Number('3.14159...')
>>> stored("Number-rational")
Number('5/14')
>>> stored("Number-length")
Number('1.924847300238413789991035653697...')
>>> stored("Number-cubic")
Number('rootof(x^3-x-1)')
>>> stored("ContinuedFraction-huge")
ContinuedFraction('[0; 1000000000000000000000000000000, (1, 2)]')
>>> old = stored("Geodesic-along-edges")
>>> show(old, "matrix head foot backward forward")
matrix Matrix(a=1, b=0, c=0, d=1)
head None
foot None
backward None
forward None
>>> show(old, "along_edges mgcf start encodings sequence undecided")
along_edges True
mgcf None
start None
encodings None
sequence None
undecided None
>>> old.left.forward, old.right.forward
(Word('J R^2 J'), Word('J L^2 J'))
>>> old = stored("ClosedGeodesic-of-a-domain")
>>> show(old, "form discriminant moved_by cutting corners")
form Form(a=1, b=1, c=-1)
discriminant 5
moved_by Formula('[1, 0; 0, 1]')
cutting Word('A2 A3 A1^2')
corners 0
>>> show(old, "vertices along_edges left right classes matrix")
vertices []
along_edges False
left None
right None
classes None
matrix Formula('[34, 55; 55, 89]')
>>> show(old, "length katok encodings minus lorenz rademacher")
length Number('9.624236501192068949955178268487...')
katok None
encodings None
minus None
lorenz None
rademacher None
>>> show(old, "reciprocal markov pell negative_pell equivalent by")
reciprocal None
markov None
pell None
negative_pell None
equivalent None
by None
>>> old = stored("Decision-admissible")
>>> show(old, "admissible initial interval witness head_range")
admissible True
initial True
interval Interval('between(5/14, 1/2)')
witness Witness(head=Fraction(-3, 1), foot=Fraction(2, 5))
head_range None
>>> show(old, "foot_range theta block offset forbidden certificate")
foot_range None
theta Number('(-174080+800*sqrt(2))/591847')
block None
offset 4
forbidden None
certificate None
"""
import doctest
import math
import os
import pathlib
import pickle
import sys
from decimal import Decimal
from fractions import Fraction
from itertools import islice

import cutseq


def show(value, names):
    """Prints these attributes. A later release may have more."""
    for name in names.split():
        print(name, repr(getattr(value, name)))


def kinds(value, names):
    """For attributes whose values are free, as a witness or a message is."""
    return [type(getattr(value, name)).__name__ for name in names.split()]


def stored(name):
    return pickle.loads(pathlib.Path("pickles", name + ".pickle").read_bytes())


def caught(call):
    try:
        call()
    except Exception as error:
        return error


if __name__ == "__main__":
    os.chdir(pathlib.Path(__file__).parent)
    names = {"math": math, "Decimal": Decimal, "Fraction": Fraction, "islice": islice,
             "cutseq": cutseq}
    failures, tries = doctest.testmod(extraglobs=names, optionflags=doctest.NORMALIZE_WHITESPACE)
    sys.exit(failures > 0 or tries == 0)
