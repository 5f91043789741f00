package org.ranok.jobs.notebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.language.syntax.Statement.Keyword;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/**
 * Puts a typed entry into a script. It takes the place of what it replaces, and then entries move
 * down as little as they must for each to follow the definitions that it reads.
 */
final class Placement {
  private final List<Entry> entries;
  private final int typed;
  private final List<List<Integer>> followers = new ArrayList<>();
  private final int[] waitingFor;

  private Placement(List<Entry> entries, int typed) {
    this.entries = entries;
    this.typed = typed;
    waitingFor = new int[entries.size()];
    entries.forEach(entry -> followers.add(new ArrayList<>()));
  }

  static List<Entry> place(Entry typed, List<Entry> old) {
    List<Entry> entries =
        new ArrayList<>(old.stream().filter(entry -> !typed.replaces(entry)).toList());
    List<Entry> replaced = old.stream().filter(typed::replaces).toList();
    boolean setsScene =
        typed.keyword() == Keyword.ARGUMENT
            || typed.keyword() == Keyword.RECTANGLE
            || typed.keyword() == Keyword.RECTBMP;
    int place = !replaced.isEmpty() ? old.indexOf(replaced.get(0)) : setsScene ? 0 : entries.size();
    entries.add(
        place,
        !replaced.isEmpty() ? inPlaceOf(typed, replaced) : setsScene ? typed.under(null) : typed);
    return new Placement(entries, place).ordered();
  }

  /** It takes their comments over. */
  private static Entry inPlaceOf(Entry typed, List<Entry> replaced) {
    Entry first = replaced.get(0);
    StringBuilder above = new StringBuilder(first.above());
    for (Entry later : replaced.subList(1, replaced.size())) {
      above.append(later.commentLines());
    }
    // Alpha's own constant, for one, cannot stand under the RSYSTEM that reads it.
    boolean takesNewSystem =
        (typed.keyword() == Keyword.FUNCTION || typed.keyword() == Keyword.RETURN)
            && first.keyword() != Keyword.CONSTANT;
    return typed
        .commented(above.toString(), first.beside())
        .under(takesNewSystem ? typed.system() : first.system());
  }

  private List<Entry> ordered() {
    Map<Entry.Name, Integer> definer = new HashMap<>();
    Map<Entry.Name, List<Integer>> readers = new HashMap<>();
    List<Integer> numbers = entries.stream().map(Entry::number).toList();
    for (int i = 0; i < entries.size(); i++) {

      for (Entry.Name name : i == typed ? Set.<Entry.Name>of() : entries.get(i).names().read()) {
        follow(i, definer.get(name));
        readers.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
      }
      Entry system = entries.get(i).system();
      if (system != null && entries.get(i).usesSystem()) {
        readThrough(i, numbers.indexOf(system.number()), readers);
      }
      for (Entry.Name name : entries.get(i).names().defined()) {
        // A new version of a name must not overtake those who read the old one, but the result
        // takes up a typed one.
        follow(i, definer.put(name, i));
        for (int reader : readers.getOrDefault(name, List.of())) {
          follow(i, i == typed && isResult(reader) ? null : reader);
        }
        readers.remove(name);
      }
    }
    entries.get(typed).names().read().forEach(name -> follow(typed, definer.get(name)));

    return sorted();
  }

  /** An entry's RSYSTEM may have to be written again before it, and must then mean the same. */
  private void readThrough(int entry, int system, Map<Entry.Name, List<Integer>> readers) {
    for (Entry.Name name : entries.get(system).names().read()) {
      follow(entry, system);
      List<Integer> ofPresent = readers.getOrDefault(name, List.of());
      if (ofPresent.contains(system)) {
        ofPresent.add(entry);
      }
    }
  }

  private boolean isResult(int entry) {
    return entries.get(entry).keyword() == Keyword.RETURN;
  }

  private void follow(int later, @Nullable Integer earlier) {
    if (earlier != null && earlier != later) {
      followers.get(earlier).add(later);
      waitingFor[later]++;
    }
  }

  private List<Entry> sorted() {
    PriorityQueue<Integer> ready =
        new PriorityQueue<>(Comparator.comparingInt(i -> isResult(i) ? entries.size() : i));
    IntStream.range(0, entries.size()).filter(i -> waitingFor[i] == 0).forEach(ready::add);
    List<Entry> sorted = new ArrayList<>();
    while (!ready.isEmpty()) {
      int next = ready.remove();
      sorted.add(entries.get(next));
      for (int follower : followers.get(next)) {
        if (--waitingFor[follower] == 0) {
          ready.add(follower);
        }
      }
    }
    if (sorted.size() < entries.size()) {
      Entry entry = entries.get(typed);
      throw new InputException(
          Message.of(
              "notebook.placement.would-make-depend-itself",
              entry.isDefinition() ? entry.names().defined().get(0).text() : entry.keyword()));
    }
    return sorted;
  }
}
