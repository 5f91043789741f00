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
 * Puts a typed entry into a script, in the place of any that it replaces. A stable topological sort
 * then moves entries down as little as it must for each to follow the definitions it reads.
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
    Keyword keyword = typed.keyword();
    if (!replaced.isEmpty()) {
      return inserted(entries, old.indexOf(replaced.get(0)), inPlaceOf(typed, replaced));
    }
    if (keyword == Keyword.ARGUMENT || keyword == Keyword.RECTANGLE || keyword == Keyword.RECTBMP) {
      return inserted(entries, 0, typed.under(null));
    }
    return inserted(entries, entries.size(), typed);
  }

  /** Inserts the typed entry at a place, and returns all the entries in a valid order. */
  private static List<Entry> inserted(List<Entry> entries, int place, Entry typed) {
    entries.add(place, typed);
    return new Placement(entries, place).ordered();
  }

  /** Returns the typed entry with the comments of the entries that it replaces. */
  private static Entry inPlaceOf(Entry typed, List<Entry> replaced) {
    Entry first = replaced.get(0);
    StringBuilder above = new StringBuilder(first.above());
    for (Entry later : replaced.subList(1, replaced.size())) {
      above.append(later.commentLines());
    }
    // A constant keeps its R-system, since the RSYSTEM statement in force may read it.
    boolean takesNewSystem =
        (typed.keyword() == Keyword.FUNCTION || typed.keyword() == Keyword.RETURN)
            && first.keyword() != Keyword.CONSTANT;
    return typed
        .commented(above.toString(), first.beside())
        .under(takesNewSystem ? typed.system() : first.system());
  }

  /** Records which entry must follow which, and returns them in an order that obeys that. */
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
        followSystem(i, numbers.indexOf(system.number()), readers);
      }
      for (Entry.Name name : entries.get(i).names().defined()) {
        // A new version of a name must stay after the entries that read the old one. The exception
        // is the result, which takes up a version that has just been typed.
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

  /** Orders an entry as a reader of what its RSYSTEM reads, which may be repeated before it. */
  private void followSystem(int entry, int system, Map<Entry.Name, List<Integer>> readers) {
    for (Entry.Name name : entries.get(system).names().read()) {
      follow(entry, system);
      List<Integer> currentReaders = readers.getOrDefault(name, List.of());
      if (currentReaders.contains(system)) {
        currentReaders.add(entry);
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

  /**
   * Sorts by Kahn's algorithm. Of the entries that are ready, the earliest goes first, and the
   * result last. Entries that are left over form a cycle.
   */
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
              "notebook.placement.cycle",
              entry.isDefinition() ? entry.names().defined().get(0).text() : entry.keyword()));
    }
    return sorted;
  }
}
