package org.ranok.jobs.service;

import java.nio.file.Path;
import org.ranok.jobs.render.Exporter;
import org.ranok.jobs.render.RenderOptions;
import org.ranok.support.text.InputException;
import org.ranok.support.text.Message;

/** A file for a scene, in the format that its name gives. */
public record SceneFile(Path file, Exporter exporter, boolean isDerived) {
  /** Refuses a name of another kind. */
  public static SceneFile of(Path file) {
    return new SceneFile(
        file,
        Exporter.of(file)
            .orElseThrow(
                () ->
                    new InputException(
                        Message.of("service.scene-file.cannot-name-must-end", file))),
        /* isDerived= */ false);
  }

  /**
   * The same under a name that the user did not give, which therefore replaces only a file of
   * RANOK's.
   */
  public SceneFile derived() {
    return new SceneFile(file, exporter, /* isDerived= */ true);
  }

  /** Returns the options, if such a file can hold a scene that has them. */
  public RenderOptions checked(RenderOptions options) {
    exporter
        .objection(options)
        .ifPresent(
            why -> {
              throw new InputException(Message.of("service.scene-file.cannot-write", file, why));
            });
    return options;
  }
}
