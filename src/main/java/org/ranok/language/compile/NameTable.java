package org.ranok.language.compile;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Source;

/**
 * The definitions of a script's values, or of its functions with parameters. A name may be defined
 * again, and an expression sees the last definition that was made before its own.
 */
final class NameTable<T> {
  private static final int MAX_CANDIDATES = 2000;

  /** One definition. If it has an {@code owner}, only that file sees it. */
  record Entry<T>(Symbol symbol, int order, @Nullable Source owner, T meaning) {}

  private final Map<String, List<Entry<T>>> byName = new HashMap<>();

  /** This index by lower-case name is built lazily, since most scripts never misspell a name. */
  private final Map<String, List<String>> spellings = new HashMap<>();

  private final List<String> names = new ArrayList<>();
  private int indexedNames;

  void define(Symbol symbol, int order, @Nullable Source owner, T meaning) {
    List<Entry<T>> entries = byName.get(symbol.name());
    if (entries == null) {
      entries = new ArrayList<>(1);
      byName.put(symbol.name(), entries);
      names.add(symbol.name());
    }
    Entry<T> hidden =
        symbol.span().map(span -> find(symbol.name(), order, span.source())).orElse(null);
    symbol.previous = hidden == null ? null : hidden.symbol;
    entries.add(new Entry<>(symbol, order, owner, meaning));
  }

  /** Returns the last definition of exactly this name whose order is less than {@code before}. */
  @Nullable Entry<T> find(String name, int before, Source from) {
    List<Entry<T>> entries = byName.getOrDefault(name, List.of());
    int lo = 0;
    int hi = entries.size();
    while (lo < hi) {
      int middle = (lo + hi) >>> 1;
      if (entries.get(middle).order < before) {
        lo = middle + 1;
      } else {
        hi = middle;
      }
    }
    for (int i = lo - 1; i >= 0; i--) {
      Source owner = entries.get(i).owner;
      if (owner == null || owner.equals(from)) {
        return entries.get(i);
      }
    }
    return null;
  }

  /** Returns the visible names that equal this one if letter case is ignored. */
  List<String> inAnyCase(String name, int before, Source from) {
    for (; indexedNames < names.size(); indexedNames++) {
      spellings
          .computeIfAbsent(lowerCase(names.get(indexedNames)), key -> new ArrayList<>(1))
          .add(names.get(indexedNames));
    }
    return visible(spellings.getOrDefault(lowerCase(name), List.of()), before, from);
  }

  /** Returns the most recent visible names, among which to look for what a typo meant. */
  List<String> recent(int before, Source from) {
    return visible(
        names.subList(Math.max(0, names.size() - MAX_CANDIDATES), names.size()), before, from);
  }

  private List<String> visible(Collection<String> names, int before, Source from) {
    return names.stream().filter(name -> find(name, before, from) != null).toList();
  }

  private static String lowerCase(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
