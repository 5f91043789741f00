package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.ranok.language.syntax.Diagnostic;
import org.ranok.language.syntax.Expr;
import org.ranok.language.syntax.Source;
import org.ranok.support.text.Message;
import org.ranok.support.text.Spelling;
import org.ranok.support.text.Text;

/** Makes the error for a name that is not defined, with the likeliest cause as its hint. */
record UnknownNames(
    NameTable<Value> values,
    NameTable<UserFunction> functions,
    ForwardReferences forwardReferences,
    Library library) {
  /** Explains a name without brackets. The case variants are visible names in another case. */
  Diagnostic value(Expr.Name name, Context context, Set<String> caseVariants) {
    String text = name.text();
    Source source = name.span().source();
    Diagnostic misplaced = forwardReferences.explain(name, /* isCall= */ false);
    if (misplaced != null) {
      return misplaced;
    }
    if (caseVariants.size() > 1) {
      List<String> all = List.copyOf(caseVariants);
      return Diagnostic.error(
          name.span(),
          Message.of(
              "compile.name.ambiguous",
              Text.quote(text),
              String.join(", ", all.subList(0, all.size() - 1)),
              all.get(all.size() - 1)),
          Message.of("compile.name.ambiguous-hint"));
    }
    Optional<Builtin> builtin = library.find(text);
    if (builtin.isPresent() || functions.find(text, context.order(), source) != null) {
      return Diagnostic.error(
          name.span(),
          Message.of("compile.call.no-brackets", Text.quote(text)),
          Message.of(
              "compile.call.no-brackets-hint",
              builtin.map(Builtin::signature).orElse(text + "(...)")));
    }
    List<String> known = context.localNames();
    known.addAll(values.recent(context.order(), source));
    known.addAll(List.of("PI", "π"));
    return Spelling.nearest(text, known)
        .map(meant -> misspelt(name, meant))
        .or(() -> product(name, known))
        .orElse(undefined(name, Message.of("compile.name.undefined-hint")));
  }

  Diagnostic function(Expr.Name name, Context context) {
    String text = name.text();
    Source source = name.span().source();
    if (context.local(text) != null
        || values.find(text, context.order(), source) != null
        || library.find(text).filter(Builtin::isConstant).isPresent()) {
      return Diagnostic.error(
              name.span(),
              Message.of("compile.call.not-callable", Text.quote(text)),
              Message.of("compile.call.not-callable-hint", text))
          .fixedBy(name.span().after(), "*");
    }
    Diagnostic misplaced = forwardReferences.explain(name, /* isCall= */ true);
    if (misplaced != null) {
      return misplaced;
    }
    List<String> known = new ArrayList<>(functions.recent(context.order(), source));
    known.addAll(library.names());
    return library
        .explainForeign(name)
        .or(() -> Spelling.nearest(text, known).map(meant -> misspelt(name, meant)))
        .orElse(undefined(name, Message.of("compile.call.undefined-hint", text)));
  }

  private static Diagnostic misspelt(Expr.Name name, String meant) {
    Optional<Message> why = Spelling.lookalike(name.text(), meant);
    if (why.isEmpty()) {
      return undefined(name, Message.of("compile.name.misspelt-hint", meant)).fixedBy(meant);
    }
    Message problem = Message.of("compile.name.lookalike", Text.quote(name.text()), why.get());
    return Diagnostic.error(name.span(), problem, Message.of("compile.name.lookalike-hint", meant))
        .fixedBy(meant);
  }

  /** Recognises two known names that are run together, such as xy for x*y. */
  private static Optional<Diagnostic> product(Expr.Name name, List<String> known) {
    String text = name.text();
    return known.stream()
        .filter(first -> text.startsWith(first) && known.contains(text.substring(first.length())))
        .findFirst()
        .map(first -> first + "*" + text.substring(first.length()))
        .map(
            product ->
                undefined(name, Message.of("compile.name.product-hint", product)).fixedBy(product));
  }

  private static Diagnostic undefined(Expr.Name name, Message hint) {
    return Diagnostic.error(
        name.span(), Message.of("compile.name.undefined", Text.quote(name.text())), hint);
  }
}
