package org.cortado.processes.ufo.formula;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.cortado.processes.ufo.python.PythonFault;

/**
 * Python's cmath, and the functions that every UFO library defines. Real arguments give exactly
 * real results where they can, since a restriction looks for exact zeros and ones.
 */
final class ComplexFunctions {
  private ComplexFunctions() {}

  static Complex real(double value) {
    return Complex.ofCartesian(value, 0);
  }

  static boolean isZero(Complex z) {
    return z.real() == 0 && z.imag() == 0;
  }

  static Complex divide(Complex a, Complex b) {
    if (isZero(b)) {
      throw new PythonFault("it divides by zero");
    }
    return b.imag() == 0 ? a.divide(b.real()) : a.divide(b);
  }

  static Complex power(Complex base, Complex exponent) {
    double n = exponent.real();
    boolean whole = exponent.imag() == 0 && n == Math.rint(n);
    if (isZero(base) && n < 0) {
      throw new PythonFault("it divides by zero");
    } else if (exponent.imag() == 0 && base.imag() == 0 && (whole || base.real() >= 0)) {
      return real(Math.pow(base.real(), n));
    } else if (whole && Math.abs(n) <= 100) {
      Complex product = Complex.ONE;
      for (int i = 0; i < Math.abs(n); i++) {
        product = product.multiply(base);
      }
      return n < 0 ? divide(Complex.ONE, product) : product;
    }
    return aboveCut(base).pow(exponent);
  }

  static Complex call(String name, List<Complex> arguments) {
    if (arguments.size() == 1) {
      return call(name, aboveCut(arguments.get(0)));
    } else if (arguments.size() != 2) {
      throw unknown(name);
    }
    Complex a = arguments.get(0);
    Complex b = arguments.get(1);
    return switch (name) {
      case "complex" -> Complex.ofCartesian(a.real() - b.imag(), a.imag() + b.real());
      case "pow" -> power(a, b);
      case "log" -> divide(call("log", a), call("log", b));
      case "atan2" -> real(Math.atan2(a.real(), b.real()));
      case "max" -> a.real() >= b.real() ? a : b;
      case "min" -> a.real() <= b.real() ? a : b;
      default -> throw unknown(name);
    };
  }

  private static Complex call(String name, Complex z) {
    boolean real = z.imag() == 0;
    double x = z.real();
    return switch (name) {
      case "complex", "float" -> z;
      case "complexconjugate", "conjugate" -> z.conj();
      case "re", "real" -> real(x);
      case "im", "imag" -> real(z.imag());
      case "abs", "fabs" -> real(z.abs());
      case "phase", "arg" -> real(z.arg());
      case "sqrt" -> real && x >= 0 ? real(Math.sqrt(x)) : z.sqrt();
      case "exp" -> z.exp();
      case "log" -> real && x > 0 ? real(Math.log(x)) : z.log();
      case "log10" -> real && x > 0 ? real(Math.log10(x)) : z.log10();
      case "reglog" -> isZero(z) ? z : call("log", z);
      case "sin" -> real ? real(Math.sin(x)) : z.sin();
      case "cos" -> real ? real(Math.cos(x)) : z.cos();
      case "tan" -> real ? real(Math.tan(x)) : z.tan();
      case "asin" -> real && Math.abs(x) <= 1 ? real(Math.asin(x)) : z.asin();
      case "acos" -> real && Math.abs(x) <= 1 ? real(Math.acos(x)) : z.acos();
      case "atan" -> real ? real(Math.atan(x)) : z.atan();
      case "sinh" -> z.sinh();
      case "cosh" -> z.cosh();
      case "tanh" -> z.tanh();
      case "asinh" -> z.asinh();
      case "acosh" -> z.acosh();
      case "atanh" -> z.atanh();
      case "sec" -> divide(Complex.ONE, call("cos", z));
      case "csc" -> divide(Complex.ONE, call("sin", z));
      case "cot" -> divide(Complex.ONE, call("tan", z));
      case "asec" -> call("acos", aboveCut(divide(Complex.ONE, z)));
      case "acsc" -> call("asin", aboveCut(divide(Complex.ONE, z)));
      default -> throw unknown(name);
    };
  }

  /** A real number lies above a branch cut, whichever sign its zero has picked up. */
  private static Complex aboveCut(Complex z) {
    return z.imag() == 0 ? real(z.real()) : z;
  }

  static PythonFault unknown(String name) {
    return new PythonFault(
        "the function "
            + PythonFault.quoted(name)
            + " is not given as a formula, and Fortran or Python code is not run");
  }
}
