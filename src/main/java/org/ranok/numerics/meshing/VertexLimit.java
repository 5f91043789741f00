package org.ranok.numerics.meshing;

import java.util.concurrent.atomic.AtomicLong;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;

/** Counts vertices as threads find them, to refuse a mesh before it has filled the heap. */
final class VertexLimit {
  private static final int MAX_VERTICES = 5_000_000;

  private final AtomicLong count = new AtomicLong();

  void add(int vertices) {
    if (count.addAndGet(vertices) > MAX_VERTICES) {
      throw new InputException(
          Message.of("meshing.mesh.too-many-triangles", Numbers.count(2 * MAX_VERTICES)));
    }
  }
}
