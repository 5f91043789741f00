package org.ranok.language.syntax;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Expr.Operator;
import org.ranok.language.syntax.generated.RanokLexer;
import org.ranok.language.syntax.generated.RanokParser;
import org.ranok.support.text.Message;

/** Turns ANTLR's parse tree, which has a node for every rule, into the abstract syntax tree. */
record AstBuilder(Tokens tokens, Diagnostics diagnostics) {
  List<Statement> statements(RanokParser.ScriptContext script) {
    List<Statement> statements = new ArrayList<>();
    for (RanokParser.StatementContext each : script.statement()) {
      Statement.Keyword keyword = requireNonNull(Tokens.keyword(each.getStart()));
      if (each instanceof RanokParser.DefinitionsContext list) {
        List<RanokParser.DefinitionContext> definitions = list.definition();
        Span keywordSpan = definitions.size() == 1 ? tokens.span(each.getStart()) : null;
        for (RanokParser.DefinitionContext definition : definitions) {
          statements.add(definition(keywordSpan, keyword, definition));
        }
      } else if (each instanceof RanokParser.CoordinatesContext list) {
        for (RanokParser.CoordinateContext one : list.coordinate()) {
          statements.add(
              new Statement.Coordinate(span(one), name(one.name()), plainList(one.arguments())));
        }
      } else if (each instanceof RanokParser.IncludeContext include) {
        statements.add(new Statement.Include(span(each), quoted(include.STRING().getSymbol())));
      } else if (each instanceof RanokParser.ResultContext result) {
        statements.add(new Statement.Result(span(each), expression(result.expression())));
      } else {
        List<Expr> numbers = plainList(each.getRuleContext(RanokParser.ArgumentsContext.class, 0));
        statements.add(new Statement.Setting(span(each), keyword, numbers));
      }
    }
    return statements;
  }

  private Statement definition(
      @Nullable Span keyword, Statement.Keyword kind, RanokParser.DefinitionContext definition) {
    List<Expr.Name> parameters = new ArrayList<>();
    if (definition.parameters() != null) {
      for (RanokParser.NameContext parameter : definition.parameters().name()) {
        parameters.add(name(parameter));
      }
    }
    return new Statement.Definition(
        span(definition),
        keyword,
        kind,
        name(definition.name()),
        List.copyOf(parameters),
        expression(definition.expression()));
  }

  /** Converts any level of precedence. Its children are operands and operators in turn. */
  private Expr expression(ParserRuleContext level) {
    if (level instanceof RanokParser.PowerContext power) {
      return power(power);
    }
    Expr first = expression((ParserRuleContext) level.getChild(0));
    if (level.getChildCount() == 1) {
      return first;
    }
    List<Expr.Link> links = new ArrayList<>(level.getChildCount() / 2);
    for (int i = 1; i < level.getChildCount(); i += 2) {
      Token sign = ((TerminalNode) level.getChild(i)).getSymbol();
      Expr operand = expression((ParserRuleContext) level.getChild(i + 1));
      links.add(new Expr.Link(operator(sign), tokens.span(sign), operand));
    }
    return new Expr.Chain(span(level), first, List.copyOf(links));
  }

  private Expr power(RanokParser.PowerContext power) {
    if (power.getChildCount() == 1 && power.getChild(0).getChildCount() == 1) {
      return atom((RanokParser.AtomContext) power.getChild(0).getChild(0));
    }
    List<Expr.PowerOperand> operands = new ArrayList<>(1);
    for (int i = 0; i < power.getChildCount(); i += 2) {
      RanokParser.SignedContext signed = (RanokParser.SignedContext) power.getChild(i);
      int signs = signed.getChildCount() - 1;
      boolean negated = false;
      for (int k = 0; k < signs; k++) {
        negated ^= ((TerminalNode) signed.getChild(k)).getSymbol().getType() != RanokLexer.PLUS;
      }
      operands.add(
          new Expr.PowerOperand(negated, atom((RanokParser.AtomContext) signed.getChild(signs))));
    }
    if (operands.size() > 1) {
      return new Expr.PowerChain(span(power), operands);
    }
    Expr.PowerOperand only = operands.get(0);
    return only.negated() ? new Expr.Negation(span(power), only.base()) : only.base();
  }

  private Expr atom(RanokParser.AtomContext atom) {
    if (atom instanceof RanokParser.BracketedContext bracketed) {
      return expression(bracketed.expression());
    }
    if (atom instanceof RanokParser.UseContext use) {
      return use(use);
    }
    return atom instanceof RanokParser.NumberContext ? number(span(atom)) : quoted(atom.getStart());
  }

  private Expr use(RanokParser.UseContext use) {
    Expr.Name name = name(use.name());
    RanokParser.ArgumentsContext arguments = use.arguments();
    if (arguments == null) {
      return name;
    }
    RanokParser.LoopContext loop = arguments.loop();
    if (loop == null) {
      return new Expr.Call(span(use), name, plainList(arguments));
    }
    return new Expr.Loop(
        span(use),
        name,
        expression(arguments.expression(0)),
        name(loop.name()),
        expression(loop.expression(0)),
        expression(loop.expression(1)));
  }

  private List<Expr> plainList(RanokParser.@Nullable ArgumentsContext arguments) {
    List<Expr> expressions = new ArrayList<>();
    if (arguments != null) {
      if (arguments.loop() != null) {
        diagnostics.error(
            span(arguments.loop()),
            Message.of("syntax.loop.misplaced"),
            Message.of("syntax.loop.misplaced-hint"));
      }
      for (RanokParser.ExpressionContext each : arguments.expression()) {
        expressions.add(expression(each));
      }
    }
    return expressions;
  }

  private Expr number(Span span) {
    char[] digits = span.text().toCharArray();
    for (int i = 0; i < digits.length; i++) {
      // The only character beyond ASCII that a number can hold is a dash in its exponent.
      if (digits[i] > 127) {
        digits[i] = '-';
      }
    }
    double value = Double.parseDouble(new String(digits));
    if (Double.isInfinite(value)) {
      diagnostics.error(
          span, Message.of("syntax.number.too-large"), Message.of("syntax.number.too-large-hint"));
    }
    return new Expr.Literal(span, Math.min(value, Double.MAX_VALUE));
  }

  private Expr.Quoted quoted(Token token) {
    String text = tokens.text(token);
    return new Expr.Quoted(tokens.span(token), text.substring(1, text.length() - 1));
  }

  private Expr.Name name(RanokParser.NameContext name) {
    Span span = tokens.span(name.getStart());
    return new Expr.Name(span, withoutLigatures(span.text()));
  }

  /** Spells out ligatures, since text from a PDF has one character for fi, fl and the like. */
  private static String withoutLigatures(String name) {
    String plain = name;
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 'ﬀ' && name.charAt(i) <= 'ﬆ') {
        String sign = name.substring(i, i + 1);
        plain = plain.replace(sign, Normalizer.normalize(sign, Normalizer.Form.NFKC));
      }
    }
    return plain;
  }

  private Span span(ParserRuleContext rule) {
    return tokens.span(rule.getStart(), rule.getStop());
  }

  private static Operator operator(Token sign) {
    return switch (sign.getType()) {
      case RanokLexer.OR -> Operator.OR;
      case RanokLexer.AND -> Operator.AND;
      case RanokLexer.LESS -> Operator.LESS;
      case RanokLexer.AT_MOST -> Operator.AT_MOST;
      case RanokLexer.GREATER -> Operator.GREATER;
      case RanokLexer.AT_LEAST -> Operator.AT_LEAST;
      case RanokLexer.PLUS -> Operator.PLUS;
      case RanokLexer.MINUS -> Operator.MINUS;
      case RanokLexer.TIMES -> Operator.TIMES;
      default -> Operator.DIVIDE;
    };
  }
}
