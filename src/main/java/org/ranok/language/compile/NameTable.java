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
 * One kind of a script's names, plain or callable. A name may be defined again, and a formula sees
 * the definitions made before its own.
 */
final class NameTable<T> {
  private static final int MAX_CANDIDATES = 2000;

  /** A definition; with an {@code owner}, it is seen from that file alone. */
  record Entry<T>(Symbol symbol, int order, @Nullable Source owner, T meaning) {}

  private final Map<String, List<Entry<T>>> byName = new HashMap<>();

  /** Built when first needed: most scripts never misspell a name. */
  private final Map<String, List<String>> spellings = new HashMap<>();

  private final List<String> names = new ArrayList<>();
  private int indexedNames;

  void define(Entry<T> entry) {
    List<Entry<T>> entries = byName.get(entry.symbol.name());
    if (entries == null) {
      entries = new ArrayList<>(1);
      byName.put(entry.symbol.name(), entries);
      names.add(entry.symbol.name());
    }
    Entry<T> hidden =
        entry
            .symbol
            .span()
            .map(span -> find(entry.symbol.name(), entry.order, span.source()))
            .orElse(null);
    entry.symbol.previous = hidden == null ? null : hidden.symbol;
    entries.add(entry);
  }

  /** The last definition of exactly this name whose order is less than {@code before}. */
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

  /** The names in sight that equal this one but for letter case. */
  List<String> inAnyCase(String name, int before, Source from) {
    for (; indexedNames < names.size(); indexedNames++) {
      spellings
          .computeIfAbsent(folded(names.get(indexedNames)), key -> new ArrayList<>(1))
          .add(names.get(indexedNames));
    }
    return inSight(spellings.getOrDefault(folded(name), List.of()), before, from);
  }

  /** The latest names in sight: enough to suggest one from. */
  List<String> recent(int before, Source from) {
    return inSight(
        names.subList(Math.max(0, names.size() - MAX_CANDIDATES), names.size()), before, from);
  }

  private List<String> inSight(Collection<String> names, int before, Source from) {
    return names.stream().filter(name -> find(name, before, from) != null).toList();
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
