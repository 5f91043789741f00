package org.ranok.language.compile;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Op;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Parser;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Bundles;
import org.ranok.support.text.Language;

/** A built-in name: how it is written, what it means, and what it builds. */
public final class Builtin {
  static final int ANY = Integer.MAX_VALUE;

  /** What a call means to an editor. */
  public enum Role {
    PLAIN,
    /** Its arguments may be the coordinates of a line's corners. */
    CORNERS,
    /** Its arguments are the coordinates of a Bézier curve's control points. */
    CONTROL_POINTS,
    /** What stands inside it does not lie where its numbers say. */
    TRANSFORM
  }

  /** Builds a call's value. */
  @FunctionalInterface
  interface Body {
    Value of(Invocation call);
  }

  /** The operation by which a list or a loop is folded, in the R-system in force. */
  @FunctionalInterface
  interface Fold {
    Op op(double alpha);
  }

  private final String signature;
  private final String help;
  private final String example;
  private final Body body;
  private List<String> aliases = List.of();
  private int[] counts;
  private @Nullable Fold fold;
  private boolean readsOwnArguments;
  private Role role = Role.PLAIN;
  private String source = "";
  private double number;
  private int wholeArgument = -1;
  private boolean needsSpace;

  /**
   * It takes as many arguments as the signature lists, unless {@link #taking} says otherwise.
   *
   * @param example a formula, then "is" and its value at x = 3, y = 4
   */
  Builtin(String signature, String help, String example, Body body) {
    this.signature = signature;
    this.help = help;
    this.example = example;
    this.body = body;
    counts = new int[] {isConstant() ? 0 : signature.split(",", -1).length};
  }

  static Builtin constant(String name, String help, String example, double number) {
    Builtin builtin =
        new Builtin(name, help, example, call -> call.real(call.graph.constant(number)));
    builtin.number = number;
    return builtin;
  }

  /** One whose body is a formula in RANOK, which sees the arguments as x, y and z. */
  static Builtin written(String signature, String help, String example, String formula) {
    String source = "FUNCTION " + signature + " = " + formula;
    Builtin builtin = new Builtin(signature, help, example, call -> expandWritten(source, call));
    builtin.source = source;
    return builtin;
  }

  /** One that folds its arguments, or the iterations of a loop, from the left. */
  static Builtin folding(String name, String help, String example, Fold fold) {
    Body body =
        call -> {
          Lints.decimalCommaInList(call);
          int result = call.node(0);
          for (int k = 1; k < call.count(); k++) {
            result = call.graph.apply(fold.op(call.context.alpha()), result, call.node(k));
          }
          return call.real(result);
        };
    Builtin builtin = new Builtin(name + "(a, b, ...)", help, example, body).taking(2, ANY);
    builtin.fold = fold;
    return builtin;
  }

  Builtin alias(String... others) {
    aliases = List.of(others);
    return this;
  }

  /**
   * The possible counts of arguments, rising; {@link #ANY} last allows all above the one before.
   */
  Builtin taking(int... possible) {
    counts = possible;
    return this;
  }

  /** For one that binds a name, and so cannot have its arguments evaluated beforehand. */
  Builtin readingOwnArguments() {
    readsOwnArguments = true;
    return this;
  }

  /** For one whose argument of this index must be a whole number. */
  Builtin withWholeArgument(int index) {
    wholeArgument = index;
    return this;
  }

  /** −1 if it has none. */
  int wholeArgument() {
    return wholeArgument;
  }

  /** For one that reads the third argument. */
  Builtin inSpace() {
    needsSpace = true;
    return this;
  }

  boolean needsSpace() {
    return needsSpace;
  }

  Builtin as(Role given) {
    role = given;
    return this;
  }

  public Role role() {
    return role;
  }

  public String name() {
    return isConstant() ? signature : signature.substring(0, signature.indexOf('('));
  }

  public String signature() {
    return signature;
  }

  public List<String> aliases() {
    return aliases;
  }

  /** The English line stands in its row, and its translations in the bundle builtins. */
  public String help() {
    return Language.current() == Language.ENGLISH
        ? help
        : requireNonNull(Bundles.named("builtins").getProperty(name()), name());
  }

  /** A formula, then "is" and its value at x = 3, y = 4. */
  public String example() {
    return example;
  }

  /** Its definition in RANOK, or nothing if it is not written in RANOK. */
  public String source() {
    return source;
  }

  public boolean isConstant() {
    return signature.indexOf('(') < 0;
  }

  /** A constant's value. */
  double number() {
    return number;
  }

  boolean takes(int count) {
    boolean open = counts[counts.length - 1] == ANY && count > counts[counts.length - 2];
    return open || Arrays.binarySearch(counts, count) >= 0;
  }

  boolean takesFewerThan(int count) {
    return counts[0] < count;
  }

  boolean readsOwnArguments() {
    return readsOwnArguments;
  }

  Body body() {
    return body;
  }

  @Nullable Fold fold() {
    return fold;
  }

  private static Value expandWritten(String source, Invocation call) {
    Statement.Definition definition =
        call.compilation.cached(
            Statement.Definition.class,
            List.of("written", source),
            () ->
                (Statement.Definition)
                    Parser.script(
                            new Source("built-in", source, Path.of("")),
                            call.compilation.diagnostics)
                        .get(0));
    Context context =
        Context.ofBuiltin()
            .with(new Expr.Name(definition.span(), "x"), call.real(call.graph.argument(0)))
            .with(new Expr.Name(definition.span(), "y"), call.real(call.graph.argument(1)))
            .with(
                new Expr.Name(definition.span(), "z"),
                call.real(call.builtin().needsSpace ? call.graph.argument(2) : call.graph.zero()));
    return call.expander.apply(
        new UserFunction(definition, context), definition, call.values(), call.place());
  }
}
