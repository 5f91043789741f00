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

/**
 * Evaluates expressions of the syntax tree to values, and builds their operations in the graph. A
 * call is inlined and a loop is unrolled, so the graph has neither.
 */
final class Expander {
  final Compilation compilation;
  private final Graph graph;
  private final Scope scope;

  Expander(Compilation compilation, Scope scope) {
    this.compilation = compilation;
    this.scope = scope;
    graph = compilation.graph;
  }

  /** Returns an expression's value. After reporting an error, it returns {@link Value#UNKNOWN}. */
  Value value(Expr expr, Context context) {
    compilation.charge(1);
    try {
      return expand(expr, context);
    } catch (CompileError error) {
      compilation.diagnostics.add(error.diagnosticIn(context));
      return Value.UNKNOWN;
    }
  }

  /** Returns the node of a number or a function, or {@link Op#NONE} if the value is unknown. */
  int node(Expr expr, Context context) {
    Value value = value(expr, context);
    try {
      return value instanceof Value.Unknown ? Op.NONE : compilation.node(value, expr.span());
    } catch (CompileError error) {
      compilation.diagnostics.add(error.diagnosticIn(context));
      return Op.NONE;
    }
  }

  /** Returns the number that an expression must be, or NaN if the value is unknown. */
  double number(Expr expr, Context context, Message subject) {
    Value value = value(expr, context);
    try {
      return value instanceof Value.Unknown
          ? Double.NaN
          : compilation.number(value, expr.span(), subject, null);
    } catch (CompileError error) {
      compilation.diagnostics.add(error.diagnosticIn(context));
      return Double.NaN;
    }
  }

  /** Expands the body of a function with these arguments, none of which is unknown. */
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

  private Value expand(Expr expr, Context context) {
    if (expr instanceof Expr.Literal literal) {
      return new Value.Real(graph.constant(literal.value()));
    } else if (expr instanceof Expr.Name name) {
      return scope.value(name, context);
    } else if (expr instanceof Expr.Chain chain) {
      return chain(chain, context);
    } else if (expr instanceof Expr.PowerChain powers) {
      return powerChain(powers, context);
    } else if (expr instanceof Expr.Negation negation) {
      return negation(negation, context);
    } else if (expr instanceof Expr.Call call) {
      return call(call, context);
    } else if (expr instanceof Expr.Loop loop) {
      return Loops.expand(this, loop, scope.callee(loop.name(), context), context);
    } else if (expr instanceof Expr.Quoted quoted) {
      return new Value.File(quoted.text(), quoted.span().source().folder());
    }
    throw new IllegalStateException("no expansion for " + expr.getClass());
  }

  private Value negation(Expr.Negation negation, Context context) {
    int operand = node(negation.operand(), context);
    compilation.setOrigin(context.shown(negation.span()));
    return operand == Op.NONE ? Value.UNKNOWN : new Value.Real(graph.negate(operand));
  }

  private Value chain(Expr.Chain chain, Context context) {
    int left = node(chain.first(), context);
    int result = left;
    List<Value.Comparison> comparisons = new ArrayList<>(0);
    for (Expr.Link link : chain.links()) {
      int right = node(link.operand(), context);
      Operator operator = link.operator();
      compilation.setOrigin(context.shown(link.at()));
      if (result == Op.NONE || right == Op.NONE) {
        result = Op.NONE;
      } else if (operator.compares()) {
        // The chain a < b < c means (b - a) & (c - b).
        int difference =
            operator.isLess() ? graph.subtract(right, left) : graph.subtract(left, right);
        result =
            comparisons.isEmpty()
                ? difference
                : graph.apply(op(Operator.AND, context), result, difference);
        boolean isStrict = operator == Operator.LESS || operator == Operator.GREATER;
        comparisons.add(new Value.Comparison(difference, isStrict));
      } else {
        result = graph.apply(op(operator, context), result, right);
      }
      left = right;
    }
    return result == Op.NONE ? Value.UNKNOWN : new Value.Real(result, List.copyOf(comparisons));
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

  private Value powerChain(Expr.PowerChain powerChain, Context context) {
    List<Expr.PowerOperand> operands = powerChain.operands();
    int[] bases = new int[operands.size()];
    boolean known = true;
    for (int k = 0; k < bases.length; k++) {
      bases[k] = node(operands.get(k).base(), context);
      known &= bases[k] != Op.NONE;
    }
    compilation.setOrigin(context.shown(powerChain.span()));
    if (!known) {
      return Value.UNKNOWN;
    }
    int result = Op.NONE;
    for (int k = bases.length - 1; k >= 0; k--) {
      result = result == Op.NONE ? bases[k] : graph.apply(Powers.POWER, bases[k], result);
      if (operands.get(k).negated()) {
        result = graph.negate(result);
      }
    }
    return new Value.Real(result);
  }

  private Value call(Expr.Call call, Context context) {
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
