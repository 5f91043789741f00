package org.ranok.support.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Collects the remarks on one file, and summarises omissions so that the list stays short. */
public final class Remarks {
  private static final int MAX_KINDS = 12;
  private static final int MAX_TITLES = 2;

  public final DataPlace file;

  private final Set<Remark> remarks = new LinkedHashSet<>();
  private final Map<String, Long> leftOut = new LinkedHashMap<>();
  private long titles;

  public Remarks(Object file) {
    this.file = DataPlace.of(file);
  }

  public void note(Message message) {
    remarks.add(Remark.note(file.say(message)));
  }

  public void warn(Message message) {
    remarks.add(Remark.warning(file.say(message)));
  }

  /** Counts one item that is left out of the result. It is named by a string or a message. */
  public void leftOut(Object what) {
    String name = what instanceof Message message ? message.text() : Text.quote(what.toString());
    boolean hasRoom = leftOut.size() < MAX_KINDS || leftOut.containsKey(name);
    leftOut.merge(hasRoom ? name : Message.of("text.remarks.others").text(), 1L, Long::sum);
  }

  /** Records a line of text that was skipped as a title, because it holds no data. */
  public void title(DataPlace place, String text) {
    if (++titles <= MAX_TITLES) {
      remarks.add(
          Remark.note(place.say(Message.of("text.remarks.title", Text.quote(text.strip())))));
    }
  }

  /** Returns the names and counts of the items left out, or "" if there were none. */
  public String leftOut() {
    return leftOut.entrySet().stream()
        .map(each -> each.getKey() + " (" + Numbers.count(each.getValue()) + ")")
        .collect(Collectors.joining(", "));
  }

  public List<Remark> all() {
    List<Remark> all = new ArrayList<>(remarks);
    if (titles > MAX_TITLES) {
      all.add(Remark.note(file.say(Message.of("text.remarks.more-titles", titles - MAX_TITLES))));
    }
    if (!leftOut.isEmpty()) {
      all.add(Remark.warning(file.say(Message.of("text.remarks.left-out", leftOut()))));
    }
    return all;
  }
}
