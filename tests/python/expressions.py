"""Texts of exact numbers, for the tests of conversion here and in ../sage."""
import cutseq

# Each way to spell a number that the library keeps in its expression.
SPELLINGS = [
    "2pi", "2 pi e", "-2^2*pi", "pi^-2^2", "2^-pi*3", "pi**2", "--pi", "+pi - -1", "pi/2/3",
    "pi-1-2", "e^{1/3}pi", "2^{pi}", "(1+pi)(2+e)", "3!pi", "pi^3!", "sqrt2 pi", "sqrt 2^pi",
    "cbrt5", "sqrt sqrt 2", "1/2 (1 + Sqrt[Pi])", "3 2^(1/3)", "1 000 000pi", "pi*3.141 592 6",
    "1_000*e", "0.1(6)pi", "1e-3pi", "2e", "2e+1+e", "1.5 E-3*pi", ".5pi", "5.*pi", "0x1F*pi",
    "[1; 2, 3]*pi", "[1; (2)]+pi", "pi+{1, 2}", "pi^[0; 2]", "log(3, 2)", "Log[2, 3]", "log2(3)",
    "log10(3)", "ln(2)", "arctan(2)", "ArcSinh[2]", "gamma", "gamma(1/3)", "EulerGamma+catalan",
    "phi*pi", "zeta(3)", "abs(1-pi)", "sqrt((1-pi)^2)", "acot(2)", "acot(0)", "asec(-3)",
    "acsc(-3)", "acoth(-2)", "asech(1/3)", "acsch(-2)", "cot(1)+sec(1)+csc(1)",
    "coth(1)+sech(1)+csch(1)", "cbrt(-2)", "(-2)^(1/3)", "(-2)^(2/3)", "(1-pi)^(-3/5)",
    "root(-pi, 3)", "root(2, pi)", "root(-2, -3/2)", "(-8)^(1/3)*pi", "(-pi)^3", "2cos(pi/7)",
    "rootof(x^3-2)", "rootof(e^3-3e+1, 0.3)", "RootOf(_Z^5-_Z-1)", "CRootOf(x^3-3x+1, 2)",
    "CRootOf((x-1)^2(x^3-2), 2)", "polrootsreal(t^3-3*t+1)[1]", "rootof(x^{3}/2-0.7)",
    "pi*rootof(2x-1)", "pi*rootof(x^2-2, -1)", "1/rootof(x^3-x-1)^2", "π²", "∛2+√3",
    r"\frac{\pi}{\sqrt[3]{2}}"]
INEXACT = ["3.14159...", "[3; 7, 15, ...]", "between(1, 2)", "[1.5 +/- 0.1]", "pi*1.41...", "3.14?"]


def algebraic(source, depth):
    if depth == 0:
        return source.choice([
            f"({source.randint(-9, 9) or 1}/{source.randint(1, 9)})", "phi", "sqrt(7)", "cbrt(-2)",
            f"CRootOf(x^3-4x+1, {source.randrange(3)})", "[1; (2, 3)]", "cos(pi/7)"])
    x, y = algebraic(source, depth - 1), algebraic(source, 0)
    return source.choice([f"({x}+{y})", f"({y}-{x})", f"{x}*{y}", f"{y}/({x})", f"({x})^-2",
                          f"abs({x})", f"cbrt({x})"])


def general(source, depth):
    if depth == 0:
        return source.choice(["pi", "e", "euler", "catalan", "zeta(3)", algebraic(source, 0)])
    x, y = general(source, depth - 1), general(source, source.randrange(depth))
    name = source.choice(["sin", "cos", "atan", "tanh", "asinh", "abs", "cbrt"])
    return source.choice([f"{x}+{y}", f"{x}-{y}", f"({x})({y})", f"-{x}/(1+({y})^2)", f"({x})^-3",
                          f"({x})^({source.randint(-4, 4)}/5)", f"(2+sin({x}))^cos({y})",
                          f"{name}({x})", f"log(2+({x})^2, 3)", f"sqrt(1+({x})^2)"])


def numbers(draw, source, depth, count):
    """So many of them, each with 40 certain places."""
    while count:
        try:
            x = cutseq.Number(draw(source, depth))
        except cutseq.InputError:  # A division by zero.
            continue
        if (digits := x.decimal(40)) and digits.as_tuple().exponent == -40:
            count -= 1
            yield x
