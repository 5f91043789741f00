package org.ranok.formats.height;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.ranok.formats.table.Decimals;
import org.ranok.formats.table.Words;
import org.ranok.geometry.height.Heights;
import org.ranok.support.text.DataFileException;
import org.ranok.support.text.DataPlace;
import org.ranok.support.text.Message;
import org.ranok.support.text.Numbers;
import org.ranok.support.text.Remarks;

/**
 * Reads an ESRI ASCII grid. The heights follow the header, from the top row down, in lines of any
 * length.
 */
final class AsciiGrid {
  private AsciiGrid() {}

  static Heights read(String text, Path file, Remarks remarks) {
    GridHeader header = new GridHeader(file, remarks);
    Decimals decimals = new Decimals();
    double[] samples = null;
    int count = 0;
    int number = 0;
    for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
      List<String> words = Words.of(lines.next());
      DataPlace place = DataPlace.of(file).at(DataPlace.Unit.LINE, ++number);
      if (words.isEmpty() || (samples == null && header.offer(words, number))) {
        continue;
      }
      // A height and its separator take two characters, so a false header costs no memory.
      if (samples == null) {
        samples = new double[Math.min(header.cells(), text.length() / 2 + 1)];
      }
      if (count + words.size() > samples.length) {
        throw place.error(
            Message.of("formats.ascii-grid.too-many-heights", header.width(), header.height()));
      }
      for (String word : words) {
        samples[count++] = decimals.parseOrNan(word, place::error);
      }
    }
    int width = header.width();
    int height = header.height();
    if (samples == null || count < header.cells()) {
      throw new DataFileException(
          file,
          Message.of("formats.ascii-grid.cut-short", file, width, height, Numbers.count(count)));
    }
    return NoData.heights(width, height, samples, header.noData(), header.place(), remarks);
  }
}
