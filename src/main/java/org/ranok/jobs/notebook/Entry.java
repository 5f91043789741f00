package org.ranok.jobs.notebook;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ranok.language.compile.CompileResult;
import org.ranok.language.compile.Symbol;
import org.ranok.language.compile.SymbolTable;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Statement;
import org.ranok.language.syntax.Statement.Keyword;

/**
 * One statement of a notebook that is being edited. The arguments of a script count as one.
 *
 * @param number its identity, which tells it from another entry with the same text
 * @param usesSystem whether its value may depend on the R-system
 * @param system the RSYSTEM statement in force for it, or null for the default
 * @param above the comments and blank lines before it
 * @param beside the comment after it on its line
 */
record Entry(
    int number,
    Keyword keyword,
    String text,
    Names names,
    boolean usesSystem,
    @Nullable Entry system,
    String above,
    String beside) {
  /** This is the number of the entry that has just been typed. */
  static final int TYPED = -1;

  /** A name of a value, or of a function with parameters: the two do not hide each other. */
  record Name(String text, boolean hasParameters) {}

  /** What a statement defines and reads, as the compiler found. */
  record Names(List<Name> defined, Set<Name> read) {
    static final Names NONE = new Names(List.of(), Set.of());

    /** Returns the names of each of a script's statements. */
    static List<Names> of(CompileResult compiled) {
      List<Names> all =
          compiled.statements().stream()
              .map(statement -> new Names(new ArrayList<>(), new HashSet<>()))
              .toList();
      for (Symbol symbol : compiled.symbols().symbols()) {
        if (symbol.statementIndex() >= 0
            && (symbol.kind() != Symbol.Kind.ARGUMENT || symbol.isIn(compiled.source()))) {
          all.get(symbol.statementIndex())
              .defined
              .add(new Name(symbol.name(), symbol.hasParameters()));
        }
      }
      for (SymbolTable.Reference use : compiled.symbols().references()) {
        addRead(use, all.get(use.statementIndex()).read);
      }
      return all;
    }

    /** Records a use, also as it is spelled, since a later definition of that would capture it. */
    private static void addRead(SymbolTable.Reference use, Set<Name> read) {
      Symbol symbol = use.symbol();
      if (symbol == null) {
        read.add(new Name(use.name().text(), use.builtin() != null && !use.builtin().isConstant()));
      } else if (symbol.kind() != Symbol.Kind.LOCAL) {
        read.add(new Name(symbol.name(), symbol.hasParameters()));
        read.add(new Name(use.name().text(), symbol.hasParameters()));
      }
    }

    Names plus(Names other) {
      return new Names(
          Stream.concat(defined.stream(), other.defined.stream()).toList(),
          Stream.concat(read.stream(), other.read.stream()).collect(Collectors.toSet()));
    }
  }

  /** Makes the entry of one statement, or of several arguments in a row. */
  static Entry of(int number, List<Statement> group, Names names, @Nullable Entry system) {
    Statement first = group.get(0);
    String written = first.span().through(group.get(group.size() - 1).span()).text();
    Keyword keyword = keywordOf(first);
    boolean lacksKeyword =
        first instanceof Statement.Named
            || (first instanceof Statement.Result result && !hasKeyword(result));
    boolean usesSystem =
        formulasOf(group).stream()
            .flatMap(formula -> formula.descendants().stream())
            .anyMatch(Entry::mayUseSystem);
    return new Entry(
        number,
        keyword,
        lacksKeyword ? keyword + " " + written : written,
        names,
        usesSystem,
        system,
        "",
        "");
  }

  static List<Expr> formulasOf(List<Statement> group) {
    List<Expr> formulas = new ArrayList<>();
    for (Statement statement : group) {
      if (statement instanceof Statement.Definition definition) {
        formulas.add(definition.body());
      } else if (statement instanceof Statement.Result result) {
        formulas.add(result.body());
      } else if (statement instanceof Statement.Coordinate coordinate) {
        formulas.addAll(coordinate.range());
      } else if (statement instanceof Statement.Setting setting) {
        formulas.addAll(setting.arguments());
      }
    }
    return formulas;
  }

  /** Puts each statement in a group of its own, except that adjacent arguments share one. */
  static List<List<Statement>> grouped(List<Statement> statements) {
    List<List<Statement>> groups = new ArrayList<>();
    Statement previous = null;
    for (Statement statement : statements) {
      if (!(statement instanceof Statement.Coordinate
          && previous instanceof Statement.Coordinate)) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(statement);
      previous = statement;
    }
    return groups;
  }

  Entry under(@Nullable Entry other) {
    return new Entry(number, keyword, text, names, usesSystem, other, above, beside);
  }

  Entry commented(String newAbove, String newBeside) {
    return new Entry(number, keyword, text, names, usesSystem, system, newAbove, newBeside);
  }

  /** Returns the entry's comments as whole lines, so that they can outlive it. */
  String commentLines() {
    return above + (beside.isEmpty() ? "" : beside.strip() + "\n");
  }

  boolean isDefinition() {
    return keyword == Keyword.CONSTANT || keyword == Keyword.FUNCTION || keyword == Keyword.CURVE;
  }

  /** Tells whether it reads an earlier version of a name that it defines, as f = f + 1 does. */
  boolean buildsOnItself() {
    return !Collections.disjoint(names.defined, names.read);
  }

  /** Tells whether typing this entry removes the other from the script. */
  boolean replaces(Entry other) {
    return isDefinition()
        ? other.isDefinition() && other.names.defined.equals(names.defined) && !buildsOnItself()
        : other.keyword == keyword && keyword != Keyword.INCLUDE && keyword != Keyword.RSYSTEM;
  }

  private static Keyword keywordOf(Statement statement) {
    if (statement instanceof Statement.Definition definition) {
      return definition.kind();
    }
    if (statement instanceof Statement.Setting setting) {
      return setting.keyword();
    }
    if (statement instanceof Statement.Coordinate) {
      return Keyword.ARGUMENT;
    }
    return statement instanceof Statement.Result ? Keyword.RETURN : Keyword.INCLUDE;
  }

  private static boolean hasKeyword(Statement.Result result) {
    return result.span().start() < result.body().span().start()
        && Character.isLetter(result.span().text().charAt(0));
  }

  private static boolean mayUseSystem(Expr part) {
    if (part instanceof Expr.Chain chain) {
      return chain.links().stream()
          .map(Expr.Link::operator)
          .anyMatch(op -> op.compares() || op == Expr.Operator.AND || op == Expr.Operator.OR);
    }
    return part instanceof Expr.Call || part instanceof Expr.Loop;
  }
}
