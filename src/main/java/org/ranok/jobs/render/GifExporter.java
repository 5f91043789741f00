package org.ranok.jobs.render;

import java.util.function.IntFunction;
import org.ranok.formats.GifFile;
import org.ranok.support.concurrent.Progress;
import org.ranok.support.io.OutputFile;

/** Writes a GIF file, which holds one picture or all the frames of an animation. */
public final class GifExporter implements Exporter {

  @Override
  public OutputFile.Content content(Scene scene, Progress progress) {
    return content(1, frame -> scene, progress);
  }

  public OutputFile.Content content(int count, IntFunction<Scene> frames, Progress progress) {
    return out ->
        GifFile.write(
            out,
            count,
            frame -> {
              Scene scene = frames.apply(frame);
              scene.noteMissingLetters();
              return scene.picture();
            },
            progress);
  }
}
