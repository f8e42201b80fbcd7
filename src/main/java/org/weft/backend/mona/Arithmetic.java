package org.weft.backend.mona;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.weft.backend.lower.Sums;
import org.weft.backend.text.Templates;
import org.weft.backend.text.Text;
import org.weft.logic.Formula;
import org.weft.logic.Quantity;
import org.weft.logic.Sum;

/**
 * One linear constraint on integers in WS1S, as a chain of additions. A number is a finite set:
 * position 0 is its sign, and position k + 1 tells whether digit k of its two's complement differs
 * from the sign.
 */
final class Arithmetic {
  private final Templates templates;
  private final Function<Quantity, String> track;
  private final List<String> steps = new ArrayList<>();

  Arithmetic(Templates templates, Function<Quantity, String> track) {
    this.templates = templates;
    this.track = track;
  }

  /** The members of the set that stands for the number. */
  static List<Integer> members(BigInteger number) {
    BigInteger digits = number.signum() < 0 ? number.not() : number;
    return IntStream.rangeClosed(0, digits.bitLength())
        .filter(p -> p == 0 ? number.signum() < 0 : digits.testBit(p - 1))
        .boxed()
        .toList();
  }

  /** The constraint has neither remainders nor finite cells. */
  Text print(Formula.Linear linear) {
    String left = total(Sums.side(linear.sum(), 1));
    String right = total(Sums.side(linear.sum(), -1));
    String comparison = templates.render("compare" + linear.comparison(), left, right);
    return Text.loose(templates.render("calculation", steps, comparison));
  }

  private String total(Sum sum) {
    List<String> parts = new ArrayList<>();
    for (Sum.Summand summand : sum.summands()) {
      parts.add(times(summand.coefficient(), track.apply(summand.quantity())));
    }
    if (parts.isEmpty() || sum.constant().signum() != 0) {
      parts.add(temporary());
      steps.add(templates.render("constantStep", temporary(), members(sum.constant())));
    }
    return parts.stream().reduce(this::plus).orElseThrow();
  }

  private String times(BigInteger factor, String operand) {
    String product = operand;
    for (int bit = factor.bitLength() - 2; bit >= 0; bit--) {
      product = plus(product, product);
      product = factor.testBit(bit) ? plus(product, operand) : product;
    }
    return product;
  }

  private String plus(String left, String right) {
    String sum = temporary();
    steps.add(templates.render("additionStep", sum, left, right));
    return sum;
  }

  /** The name of the result of the next step. */
  private String temporary() {
    return "t" + steps.size();
  }
}
