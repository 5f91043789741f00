package org.ranok.language.compile;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ranok.engine.graph.Graph;
import org.ranok.engine.graph.Op;
import org.ranok.engine.voxel.Sampling;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Diagnostics;
import org.ranok.language.syntax.Parser;
import org.ranok.language.syntax.ScriptException;
import org.ranok.language.syntax.Source;
import org.ranok.language.syntax.Span;
import org.ranok.language.syntax.Statement;
import org.ranok.support.concurrent.Cache;
import org.ranok.support.text.Message;

/**
 * Compiles a script to a graph. It parses the text and takes the statements in order: {@link
 * Declarations} handles those that set the domain, {@link Definitions} those that define names, and
 * {@link Expander} builds the graph of each expression.
 *
 * <p>The first pass only checks the script, and skips {@link DeferredWork} such as solving. A
 * script that has such work is compiled once more when its values are needed.
 */
public final class Compiler {
  /** A script rarely has this many curves and files, and beyond it they are only made again. */
  private static final int MAX_INPUTS = 100_000;

  private final Source source;
  private final CompileOptions options;
  private final Compilation compilation;
  private final ForwardReferences forwardReferences = new ForwardReferences();
  private final Expander expander;
  private final Declarations declarations;
  private final Definitions definitions;
  private final Includes includes;
  private final Overrides overrides;
  private List<Statement> script = List.of();
  private int result = Op.NONE;
  private @Nullable Statement returnStatement;

  private Compiler(Source source, CompileOptions options, Compilation compilation) {
    this.source = source;
    this.options = options;
    this.compilation = compilation;
    Scope scope = new Scope(compilation, forwardReferences);
    expander = new Expander(compilation, scope);
    declarations = new Declarations(expander);
    includes = new Includes(compilation, forwardReferences, source);
    overrides = new Overrides(options.values());
    definitions = new Definitions(expander, scope, overrides, options.keepsNames());
  }

  /** Checks a script. Its errors are part of the result, and are not thrown. */
  public static CompileResult check(Source source, CompileOptions options, Host host) {
    return check(source, options, host, new Cache(MAX_INPUTS));
  }

  static CompileResult check(Source source, CompileOptions options, Host host, Cache inputs) {
    try {
      return compile(source, options, host, inputs, /* defersWork= */ true);
    } catch (DeferredWork.ResultNeeded e) {
      return compile(source, options, host, inputs, /* defersWork= */ false);
    }
  }

  private static CompileResult compile(
      Source source, CompileOptions options, Host host, Cache inputs, boolean defersWork) {
    Compiler compiler = new Compiler(source, options, new Compilation(host, inputs, defersWork));
    // Brackets and calls are expanded by recursion, and a script may nest them deeply.
    CompileResult result = host.workers().onDeepStack(compiler::compileScript);
    // A given name may differ in case from the script's, and only now are all its names known.
    Map<String, Double> respelled = compiler.overrides.respelled(result.symbols());
    return respelled.equals(options.values())
        ? result
        : compile(source, options.withValues(respelled), host, inputs, defersWork);
  }

  private CompileResult solved() {
    return compile(source, options, compilation.host, compilation.inputs, /* defersWork= */ false);
  }

  private CompileResult compileScript() {
    Supplier<Program> program;
    Supplier<CompileResult> solver = null;
    Diagnostics diagnostics = compilation.diagnostics;
    try {
      compilation.setOrigin(new Span(source, 0, 0));
      script = Parser.script(source, diagnostics);
      forwardReferences.add(script);
      compilation.domain.isRectPending = script.stream().anyMatch(Declarations::isRectangle);
      compileFile(script, source);
      checkReturn();
      diagnostics.throwIfErrors();
      program = this::program;
      solver = compilation.deferred.isPending() ? this::solved : null;
    } catch (ScriptException errors) {
      program =
          () -> {
            throw errors;
          };
    }
    return new CompileResult(
        source,
        script,
        compilation.symbols,
        diagnostics.inOrder(),
        overrides.used(compilation.domain.axes()),
        program,
        solver);
  }

  private Program program() {
    Domain domain = compilation.domain;
    overrides.refuseUnused(domain.axes());
    SymbolTable symbols = compilation.symbols;
    int node =
        options.function().isPresent()
            ? Program.find(symbols, options.function().get()).node
            : result;
    return new Program(
        source.name(),
        source.text(),
        compilation.graph,
        node,
        domain.axes(),
        overrides.fixedPoint(domain.axes()),
        new Sampling(domain.rect(), Optional.ofNullable(domain.size), /* isRectGiven= */ false),
        domain.declaredRect != null,
        symbols,
        compilation.diagnostics.inOrder(),
        compilation.origins,
        Optional.of(new Recipe(source, options, compilation.inputs)));
  }

  private void checkReturn() {
    if (returnStatement != null) {
      if (options.function().isEmpty()) {
        Lints.belowReturn(returnStatement, source, compilation.symbols, compilation.diagnostics);
      }
      return;
    }
    // A statement that could not be read may have been meant as the RETURN.
    boolean mayReturn =
        script.stream()
            .anyMatch(each -> each instanceof Statement.Broken broken && broken.mayReturn());
    if (options.needsReturn() && options.function().isEmpty() && !mayReturn) {
      List<Symbol> functions = compilation.symbols.functions();
      String last =
          functions.isEmpty() ? "1 - x^2 - y^2" : functions.get(functions.size() - 1).name();
      int end = source.text().stripTrailing().length();
      compilation.diagnostics.add(
          Diagnostic.error(
                  new Span(source, end, end),
                  Message.of("compile.return.missing"),
                  Message.of("compile.return.missing-hint", last))
              .fixedBy("\nRETURN " + last));
    }
  }

  /** Compiles the script or an included file. Each file begins with α = 0. */
  private void compileFile(List<Statement> statements, Source file) {
    boolean isScript = file.equals(source);
    Source owner = isScript ? null : file;
    int fileStart = definitions.nextOrder;
    if (statements.stream().noneMatch(each -> each instanceof Statement.Coordinate)) {
      definitions.defaultArguments(owner);
    }
    double alpha = 0;
    int axis = 0;
    for (Statement statement : statements) {
      if (isScript) {
        compilation.symbols.beginStatement(alpha);
      }
      Context context = Context.ofStatement(definitions.nextOrder, fileStart, alpha);
      try {
        compilation.charge(1);
        if (statement instanceof Statement.Coordinate coordinate) {
          definitions.argument(
              coordinate, owner, declarations.argument(coordinate, axis++, !isScript, context));
        } else if (statement instanceof Statement.Setting setting
            && setting.keyword() == Statement.Keyword.RSYSTEM) {
          alpha = declarations.alpha(setting, context);
        } else {
          compileStatement(statement, isScript, context);
        }
      } catch (CompileError error) {
        compilation.diagnostics.add(error.diagnosticIn(context));
      } catch (Graph.TooLarge | StackOverflowError e) {
        compilation.diagnostics.error(
            statement.span(),
            e instanceof Graph.TooLarge large
                ? large.message()
                : Message.of("compile.call.too-deep"),
            Message.of("compile.script.too-large-hint"));
        compilation.diagnostics.throwIfErrors();
      }
    }
    if (isScript) {
      compilation.symbols.beginStatement(alpha);
    }
  }

  /** Compiles one statement. The RECTANGLE, RECTBMP and RETURN of an included file are ignored. */
  private void compileStatement(Statement statement, boolean isScript, Context context) {
    if (statement instanceof Statement.Definition definition) {
      definitions.define(definition, context);
    } else if (statement instanceof Statement.Include include) {
      includes.include(include, this::compileFile);
    } else if (statement instanceof Statement.Broken broken) {
      definitions.unknown(broken, context);
    } else if (isScript && statement instanceof Statement.Setting setting) {
      declarations.domain(setting, context);
    } else if (isScript && statement instanceof Statement.Result returning) {
      result = expander.node(returning.body(), context);
      if (returnStatement != null) {
        throw new CompileError(
            statement.span(),
            Message.of("compile.return.repeated", returnStatement.span().line()),
            Message.of("compile.return.repeated-hint"));
      }
      returnStatement = statement;
    }
  }
}
