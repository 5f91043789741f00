package org.ranok.repl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ranok.syntax.Statement.Keyword;
import org.ranok.text.InputException;

/**
 * Puts a typed entry into a script. It takes the place of what it replaces, and then entries move
 * down as little as they must for each to follow the definitions that it reads.
 */
final class Placement {
  private final List<Entry> entries;
  private final List<List<Integer>> followers = new ArrayList<>();
  private final int[] waitingFor;

  private Placement(List<Entry> entries) {
    this.entries = entries;
    waitingFor = new int[entries.size()];
    entries.forEach(entry -> followers.add(new ArrayList<>()));
  }

  static List<Entry> place(Entry typed, List<Entry> old) {
    List<Entry> entries = new ArrayList<>();
    int place = -1;
    for (Entry entry : old) {
      if (!typed.replaces(entry)) {
        entries.add(entry);
      } else if (place < 0) {
        place = entries.size();
        // Alpha's own constant, for one, cannot stand under the RSYSTEM that reads it.
        boolean takesNewSystem =
            (typed.keyword() == Keyword.FUNCTION || typed.keyword() == Keyword.RETURN)
                && entry.keyword() != Keyword.CONSTANT;
        entries.add(
            typed
                .commented(entry.above(), "")
                .under(takesNewSystem ? typed.system() : entry.system()));
      }
    }
    if (place < 0) {
      boolean setsScene =
          typed.keyword() == Keyword.ARGUMENT
              || typed.keyword() == Keyword.RECTANGLE
              || typed.keyword() == Keyword.RECTBMP;
      place = setsScene ? 0 : entries.size();
      entries.add(place, setsScene ? typed.under(Entry.RSystem.DEFAULT) : typed);
    }
    return new Placement(entries).ordered(place);
  }

  private List<Entry> ordered(int typed) {
    Map<String, Integer> definer = new HashMap<>();
    Map<String, List<Integer>> readers = new HashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      if (!readsLatest(i, typed)) {
        for (String name : entries.get(i).needs()) {
          follow(i, definer.get(name));
          readers.computeIfAbsent(name, key -> new ArrayList<>()).add(i);
        }
      }
      for (String name : entries.get(i).defines()) {
        // A new version of a name must not overtake those who read the old one.
        follow(i, definer.put(name, i));
        for (int reader : readers.getOrDefault(name, List.of())) {
          follow(i, reader);
        }
        readers.remove(name);
      }
    }
    for (int i = 0; i < entries.size(); i++) {
      if (readsLatest(i, typed)) {
        followLatest(i, definer);
      }
    }
    return sorted(typed);
  }

  private boolean readsLatest(int entry, int typed) {
    return entry == typed || entries.get(entry).keyword() == Keyword.RETURN;
  }

  private void followLatest(int reader, Map<String, Integer> definer) {
    Entry entry = entries.get(reader);
    for (String name : entry.needs()) {
      follow(reader, definer.get(name));
    }
    for (int i = 0; i < entries.size(); i++) {
      Keyword other = entries.get(i).keyword();
      boolean mayDefineIt =
          other == Keyword.INCLUDE
              && entry.keyword() != Keyword.ARGUMENT
              && entry.uses().stream().anyMatch(name -> !definer.containsKey(name));
      if (entry.keyword() == Keyword.RETURN || mayDefineIt) {
        follow(reader, i);
      }
    }
  }

  private void follow(int later, @Nullable Integer earlier) {
    if (earlier != null && earlier != later) {
      followers.get(earlier).add(later);
      waitingFor[later]++;
    }
  }

  private List<Entry> sorted(int typed) {
    PriorityQueue<Integer> ready = new PriorityQueue<>();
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
      throw new InputException(
          "this would make "
              + String.join(", ", entries.get(typed).defines()).replace("(", "")
              + " depend on itself, through a name that is defined from it; give it a new name");
    }
    return sorted;
  }
}
