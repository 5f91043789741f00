package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.List;
import org.ranok.engine.graph.Arithmetic;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.graph.Powers;
import org.ranok.engine.graph.ROperation;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Expr.Operator;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.text.Message;

/** Evaluates formulas into values, building their operations in the graph. */
final class Expander implements Expr.Visitor<Value, Context> {
  final Compilation compilation;
  private final Graph graph;
  private final Scope scope;

  Expander(Compilation compilation, Scope scope) {
    this.compilation = compilation;
    this.scope = scope;
    graph = compilation.graph;
  }

  /** Reports any error, and then gives {@link Value#UNKNOWN}. */
  Value value(Expr expr, Context context) {
    compilation.charge(1);
    try {
      return expr.accept(this, context);
    } catch (CompileError error) {
      compilation.diagnostics.add(error.in(context));
      return Value.UNKNOWN;
    }
  }

  /** The node of a formula that must be a function, or {@link Op#NONE} if it is unknown. */
  int node(Expr expr, Context context) {
    Value value = value(expr, context);
    try {
      return value instanceof Value.Unknown ? Op.NONE : compilation.node(value, expr.span());
    } catch (CompileError error) {
      compilation.diagnostics.add(error.in(context));
      return Op.NONE;
    }
  }

  /** The number that a formula must be, or NaN if it is unknown. */
  double number(Expr expr, Context context, NumberUse use) {
    Value value = value(expr, context);
    try {
      return value instanceof Value.Unknown
          ? Double.NaN
          : compilation.number(value, expr.span(), use);
    } catch (CompileError error) {
      compilation.diagnostics.add(error.in(context));
      return Double.NaN;
    }
  }

  /** The body of a function, for arguments that are all known. */
  Value apply(
      UserFunction function, Statement.Definition definition, List<Value> arguments, Span call) {
    Value result = function.remembered(arguments);
    if (result == null) {
      Context inner = function.context.calledAt(call);
      for (int k = 0; k < arguments.size(); k++) {
        inner = inner.with(definition.parameters().get(k), arguments.get(k));
      }
      result = value(definition.body(), inner);
      function.remember(arguments, result);
    }
    return result;
  }

  @Override
  public Value literal(Expr.Literal literal, Context context) {
    return new Value.Real(graph.constant(literal.value()));
  }

  @Override
  public Value quoted(Expr.Quoted quoted, Context context) {
    return new Value.File(quoted.text(), quoted.span().source().folder());
  }

  @Override
  public Value name(Expr.Name name, Context context) {
    return scope.value(name, context);
  }

  @Override
  public Value loop(Expr.Loop loop, Context context) {
    return Loops.expand(this, loop, scope.callee(loop.name(), context), context);
  }

  @Override
  public Value negation(Expr.Negation negation, Context context) {
    int operand = node(negation.operand(), context);
    compilation.at(context.shown(negation.span()));
    return operand == Op.NONE ? Value.UNKNOWN : new Value.Real(graph.negate(operand));
  }

  @Override
  public Value chain(Expr.Chain chain, Context context) {
    int left = node(chain.first(), context);
    int result = left;
    List<Value.Test> tests = new ArrayList<>(0);
    for (Expr.Link link : chain.links()) {
      int right = node(link.operand(), context);
      Operator operator = link.operator();
      compilation.at(context.shown(link.at()));
      if (result == Op.NONE || right == Op.NONE) {
        result = Op.NONE;
      } else if (operator.compares()) {
        int difference =
            graph.apply(
                Arithmetic.SUBTRACT,
                operator.isLess() ? right : left,
                operator.isLess() ? left : right);
        result =
            tests.isEmpty()
                ? difference
                : graph.apply(op(Operator.AND, context), result, difference);
        tests.add(
            new Value.Test(difference, operator == Operator.LESS || operator == Operator.GREATER));
      } else {
        result = graph.apply(op(operator, context), result, right);
      }
      left = right;
    }
    return result == Op.NONE ? Value.UNKNOWN : new Value.Real(result, List.copyOf(tests));
  }

  private static Op op(Operator operator, Context context) {
    return switch (operator) {
      case AND -> ROperation.alpha(ROperation.Connective.AND, context.alpha());
      case OR -> ROperation.alpha(ROperation.Connective.OR, context.alpha());
      case PLUS -> Arithmetic.ADD;
      case TIMES -> Arithmetic.MULTIPLY;
      case DIVIDE -> Arithmetic.DIVIDE;
      case MINUS, LESS, AT_MOST, GREATER, AT_LEAST -> Arithmetic.SUBTRACT;
    };
  }

  @Override
  public Value powerChain(Expr.PowerChain powerChain, Context context) {
    List<Expr.PowerOperand> operands = powerChain.operands();
    int[] bases = new int[operands.size()];
    boolean known = true;
    for (int k = 0; k < bases.length; k++) {
      bases[k] = node(operands.get(k).base(), context);
      known &= bases[k] != Op.NONE;
    }
    compilation.at(context.shown(powerChain.span()));
    int result = Op.NONE;
    for (int k = bases.length - 1; known && k >= 0; k--) {
      result = result == Op.NONE ? bases[k] : graph.apply(Powers.POWER, bases[k], result);
      result = operands.get(k).negated() ? graph.negate(result) : result;
    }
    return known ? new Value.Real(result) : Value.UNKNOWN;
  }

  @Override
  public Value call(Expr.Call call, Context context) {
    Scope.Callee callee = scope.callee(call.name(), context);
    Builtin builtin = callee.builtin();
    if (builtin != null) {
      return new Invocation(this, builtin, call, context).evaluate();
    }
    List<Value> arguments = new ArrayList<>();
    for (Expr argument : call.arguments()) {
      arguments.add(value(argument, context));
    }
    UserFunction function = callee.function();
    if (function == null || function.definition == null) {
      return Value.UNKNOWN;
    }
    Statement.Definition definition = function.definition;
    int wanted = definition.parameters().size();
    if (arguments.size() != wanted) {
      throw CompileError.wrongCount(
          call.span(),
          call.arguments(),
          wanted,
          Message.of("compile.call.wrong-count", call.name().text(), wanted, arguments.size()),
          Message.of("compile.call.wrong-count-hint", definition.span().line()));
    }
    boolean known = arguments.stream().noneMatch(Value.Unknown.class::isInstance);
    return known ? apply(function, definition, arguments, call.span()) : Value.UNKNOWN;
  }
}
