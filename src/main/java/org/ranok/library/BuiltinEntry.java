package org.ranok.library;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.ranok.engine.graph.Op;
import org.ranok.language.compile.Builtin;
import org.ranok.language.compile.Invocation;
import org.ranok.language.compile.Value;
import org.ranok.language.syntax.DecimalComma;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.support.text.Bundles;
import org.ranok.support.text.Language;
import org.ranok.support.text.Message;
import org.ranok.support.text.Text;

/** One row of the table of built-ins: how it is written, what it means, and what it builds. */
public final class BuiltinEntry implements Builtin {
  /** When this ends the counts in {@link #taking}, any count above the one before it is allowed. */
  static final int ANY = Integer.MAX_VALUE;

  /** What a call means to an editor, which puts handles on the points in a picture. */
  public enum Role {
    PLAIN,
    /** Its arguments may be the coordinates of a line's corners. */
    CORNERS,
    /** Its arguments are the coordinates of a Bézier curve's control points. */
    CONTROL_POINTS,
    /** It moves its operand, so the points inside it are not drawn where their numbers say. */
    TRANSFORM
  }

  private final String signature;
  private final String help;
  private final String example;
  private final Function<Invocation, Value> body;
  private List<String> aliases = List.of();
  private int[] counts;
  private DoubleFunction<Optional<Op>> fold = alpha -> Optional.empty();
  private OptionalDouble constant = OptionalDouble.empty();
  private Optional<Function<Invocation, Value>> printedBody;
  private Role role = Role.PLAIN;
  private String source = "";
  private int wholeArgument = -1;
  private boolean readsOwnArguments;
  private boolean needsSpace;

  /**
   * Makes a row that takes as many arguments as its signature lists.
   *
   * @param example a formula, then "is" and its value at x = 3, y = 4
   */
  BuiltinEntry(String signature, String help, String example, Function<Invocation, Value> body) {
    this.signature = signature;
    this.help = help;
    this.example = example;
    this.body = body;
    printedBody = Optional.of(body);
    counts = new int[] {signature.split(",", -1).length};
  }

  static BuiltinEntry constant(String name, String help, String example, double number) {
    BuiltinEntry entry =
        new BuiltinEntry(name, help, example, call -> call.real(call.graph.constant(number)));
    entry.constant = OptionalDouble.of(number);
    return entry;
  }

  /** Makes a row that combines its arguments or a loop's iterations. The operation depends on α. */
  static BuiltinEntry folding(String name, String help, String example, DoubleFunction<Op> fold) {
    Function<Invocation, Value> body =
        call -> {
          warnOfDecimalComma(call);
          int result = call.node(0);
          for (int k = 1; k < call.count(); k++) {
            result = call.graph.apply(fold.apply(call.alpha()), result, call.node(k));
          }
          return call.real(result);
        };
    BuiltinEntry entry = new BuiltinEntry(name + "(a, b, ...)", help, example, body).taking(2, ANY);
    entry.fold = alpha -> Optional.of(fold.apply(alpha));
    return entry;
  }

  /** Warns of {@code MAX(x, 0,75)}, which is legal because MAX takes any number of values. */
  private static void warnOfDecimalComma(Invocation call) {
    Diagnostic comma =
        call.count() > 2 && !call.isInBuiltin() ? DecimalComma.among(call.arguments()) : null;
    if (comma != null && !call.arguments().stream().allMatch(Expr.Literal.class::isInstance)) {
      String written = comma.span().text();
      call.warn(
          Diagnostic.warning(
                  comma.span(),
                  Message.of("library.list.decimal-comma", Text.quote(written)),
                  Message.of("library.list.decimal-comma-hint", written.replace(',', '.')))
              .fixedBy(written.replace(',', '.')));
    }
  }

  BuiltinEntry alias(String... others) {
    aliases = List.of(others);
    return this;
  }

  /** Sets the possible counts of arguments, in rising order. */
  BuiltinEntry taking(int... possible) {
    counts = possible;
    return this;
  }

  BuiltinEntry readingOwnArguments() {
    readsOwnArguments = true;
    return this;
  }

  /** Marks an argument that must be a whole number, so that a slider keeps it whole. */
  BuiltinEntry withWholeArgument(int index) {
    wholeArgument = index;
    return this;
  }

  BuiltinEntry inSpace() {
    needsSpace = true;
    return this;
  }

  BuiltinEntry as(Role given) {
    role = given;
    return this;
  }

  BuiltinEntry withSource(String definition) {
    source = definition;
    return this;
  }

  /** Gives the arithmetic to print in place of a field, which has no formula of its own. */
  BuiltinEntry printedAs(Function<Invocation, Value> arithmetic) {
    printedBody = Optional.of(arithmetic);
    return this;
  }

  /** Marks a row that depends on a file or on the solver, and so cannot be printed. */
  BuiltinEntry withoutFormula() {
    printedBody = Optional.empty();
    return this;
  }

  /** Returns this row as it is used for printing. If it has no formula, the fallback is called. */
  BuiltinEntry printable(Function<Invocation, Value> fallback) {
    if (printedBody.equals(Optional.of(body))) {
      return this;
    }
    BuiltinEntry copy =
        new BuiltinEntry(signature, help, example, printedBody.orElse(fallback)).taking(counts);
    copy.needsSpace = needsSpace;
    copy.readsOwnArguments = readsOwnArguments;
    return copy;
  }

  @Override
  public String name() {
    return isConstant() ? signature : signature.substring(0, signature.indexOf('('));
  }

  @Override
  public String signature() {
    return signature;
  }

  @Override
  public OptionalDouble constant() {
    return constant;
  }

  @Override
  public boolean takes(int count) {
    boolean isOpen = counts[counts.length - 1] == ANY && count > counts[counts.length - 2];
    return isOpen || Arrays.binarySearch(counts, count) >= 0;
  }

  @Override
  public boolean needsSpace() {
    return needsSpace;
  }

  @Override
  public boolean readsOwnArguments() {
    return readsOwnArguments;
  }

  @Override
  public Optional<Op> fold(double alpha) {
    return fold.apply(alpha);
  }

  @Override
  public Value evaluate(Invocation call) {
    return body.apply(call);
  }

  public Role role() {
    return role;
  }

  public List<String> aliases() {
    return aliases;
  }

  /** Returns the help line. The English stands in the row, and the Russian in ru/builtins. */
  public String help() {
    return Language.current() == Language.ENGLISH
        ? help
        : requireNonNull(Bundles.named("builtins").getProperty(name()), name());
  }

  public String example() {
    return example;
  }

  /** Returns its definition in RANOK, which is empty if it is written in Java. */
  public String source() {
    return source;
  }

  /** Returns the index of the argument that must be whole, or −1. */
  int wholeArgument() {
    return wholeArgument;
  }
}
